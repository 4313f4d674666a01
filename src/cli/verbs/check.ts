import { Command, Option } from 'commander';
import { checkFiles, type CheckFlags } from '../check/files.js';
import { formats } from '../check/formats.js';
import {
  dialectOption,
  examples,
  libraryOption,
  mapOption,
  metamodelOption,
  superimposeOption,
} from '../flags.js';
import { stdout } from '../output.js';
import { filesAt } from '../program-files.js';

interface Flags extends CheckFlags {
  readonly format: keyof typeof formats;
  readonly hints: boolean;
  readonly strict?: boolean;
}

export function command(): Command {
  return new Command('check')
    .summary('find mistakes without running')
    .description(
      'Checks ATL files against their metamodels, which are found as for a run. An error fails ' +
        'whenever it is reached. A warning fails, drops data or gives an invalid model for some ' +
        'valid input. Code with a hint runs properly. Exits 1 if there is an error.',
    )
    .argument('[FILE...]', 'modules, queries, libraries, or folders with .atl files', ['.'])
    .addOption(metamodelOption())
    .addOption(libraryOption())
    .addOption(superimposeOption())
    .addOption(dialectOption())
    .addOption(mapOption())
    .option('--syntax-only', 'only parse, which needs no metamodel')
    .addOption(
      new Option('--format <NAME>', 'how to print').choices(Object.keys(formats)).default('pretty'),
    )
    .option('--no-hints', 'leave out the hints')
    .option('--strict', 'exit 1 for a warning too')
    .addHelpText(
      'after',
      examples(
        'atl check Company2Directory.atl',
        'atl check A2B.atl -m A=a.ecore -m B=b.km3 --format json',
        'atl check src/*.atl --format sarif > atl.sarif',
      ),
    )
    .action((paths: string[], flags: Flags) => {
      const files = paths.flatMap(filesAt);
      const findings = checkFiles(files, flags).filter(
        (one) => flags.hints || one.severity !== 'hint',
      );
      stdout.line(formats[flags.format](findings, files.length));
      const fails = ({ severity }: (typeof findings)[number]): boolean =>
        severity === 'error' || (severity === 'warning' && flags.strict === true);
      if (findings.some(fails)) process.exitCode = 1;
    });
}
