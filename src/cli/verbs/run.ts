import { Command } from 'commander';
import {
  dialectOption,
  examples,
  inputOption,
  interModelOption,
  libraryOption,
  mapOption,
  maxMemoryOption,
  metamodelOption,
  outputOption,
  superimposeOption,
} from '../flags.js';
import type { RunFlags } from '../run/job.js';
import { supervise } from '../run/supervise.js';

export function command(): Command {
  return new Command('run')
    .summary('run a transformation, a query or a project')
    .description(
      'Runs an ATL module or query, a .launch file, an Ant script or a task of atl.json. Metamodels ' +
        'and libraries are found by the tags of the header and beside the module. Where only one ' +
        'name can be meant, NAME= may be left out.',
    )
    .argument(
      '[file]',
      'FILE.atl, FILE.launch, build.xml or atl.json (default: the nearest atl.json)',
    )
    .argument('[task]', 'a target of the Ant script, or a task of atl.json')
    .addOption(metamodelOption())
    .addOption(inputOption())
    .addOption(outputOption())
    .addOption(libraryOption())
    .addOption(superimposeOption())
    .addOption(dialectOption())
    .addOption(interModelOption())
    .addOption(mapOption())
    .option('--validate', 'check the outputs against their metamodels before saving them')
    .option('--watch', 'run again whenever a file that was read changes')
    .option('--profile', 'print the time and the calls of each rule and helper')
    .option('--timings', 'print the milliseconds of each phase as JSON')
    .option('--trace <FILE>', 'write the trace links as JSON')
    .option('--report <FILE>', 'write an HTML page about the run')
    .option('--no-optimize', 'generate plain code; the result is the same')
    .addOption(maxMemoryOption())
    .addHelpText(
      'after',
      examples(
        'atl run Company2Directory.atl -i company.xmi -o directory.xmi',
        'atl run A2B.atl -m A=a.ecore -m B=b.km3 -i IN=a.xmi -o OUT=b.json',
        'atl run Report.atl -m A=a.ecore -i IN:A=a.xmi > report.txt',
        'atl run A2B.launch',
        'atl run build.xml transformAll',
      ),
    )
    .action((file: string | undefined, task: string | undefined, flags: RunFlags) =>
      supervise({ file: file ?? '.', task, flags }),
    );
}
