import { constants } from 'node:os';
import { Command, Option } from 'commander';
import { batch, type BatchOptions } from '../../batch/batch.js';
import { flagNeedsName } from '../../diagnostics/catalogue/command.js';
import { disk } from '../../node/disk.js';
import { stemOf } from '../../project/paths.js';
import { Display } from '../batch/display.js';
import {
  jobsOption,
  memoryOption,
  queueOption,
  redisOption,
  timeoutOption,
} from '../batch/flags.js';
import {
  byName,
  dialectOption,
  examples,
  inputOption,
  interModelOption,
  libraryOption,
  mapOption,
  metamodelOption,
  outputOption,
  type Pair,
  superimposeOption,
} from '../flags.js';
import { printDiagnostics, UsageError } from '../reporting.js';
import { metamodelsByName } from '../metamodel-flags.js';
import type { RunFlags } from '../run/job.js';

type Passed = 'jobs' | 'timeout' | 'resume' | 'redis' | 'queue' | 'shared';
type Flags = RunFlags & Pick<BatchOptions, Passed> & { readonly format: 'pretty' | 'json' };

export function command(): Command {
  return new Command('batch')
    .summary('run one transformation over many models')
    .description(
      'Runs a module or a query for each file that a pattern matches. In the other paths, {name} is ' +
        "that file's name without extension, and {dir} its folder within the pattern.",
    )
    .argument('<file>', 'the module or query')
    .addOption(metamodelOption())
    .addOption(inputOption().makeOptionMandatory())
    .addOption(outputOption())
    .addOption(libraryOption())
    .addOption(superimposeOption())
    .addOption(dialectOption())
    .addOption(interModelOption())
    .addOption(mapOption())
    .addOption(jobsOption().conflicts('redis'))
    .addOption(timeoutOption().conflicts('redis'))
    .addOption(memoryOption().conflicts('redis'))
    .option('--resume', 'skip the runs whose outputs are up to date')
    .addOption(
      new Option('--format <NAME>', 'the form of the summary')
        .choices(['pretty', 'json'])
        .default('pretty'),
    )
    .addOption(redisOption("leave the runs to 'atl worker' processes"))
    .addOption(queueOption())
    .option('--shared <FOLDER>', 'a folder that the workers have too; jobs then carry paths')
    .addHelpText(
      'after',
      examples(
        "atl batch A2B.atl -i 'IN=models/**/*.xmi' -o 'OUT=out/{dir}/{name}.xmi'",
        "atl batch A2B.atl -i 'models/*.xmi' -o 'out/{name}.xmi' --resume --redis redis://localhost",
      ),
    )
    .action(runBatch);
}

async function runBatch(module: string, flags: Flags): Promise<void> {
  const display = new Display();
  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM'] as const)
    process.once(name, () => interruption.abort(name));
  try {
    const summary = await batch(module, {
      ...flags,
      inputs: modelsOf('-i', flags.in),
      outputs: modelsOf('-o', flags.out),
      metamodels: Object.fromEntries(metamodelsByName(flags.metamodel, module, disk)),
      libraries: Object.fromEntries(byName('-l', flags.lib, stemOf)),
      map: Object.fromEntries(flags.map ?? []),
      signal: interruption.signal,
      onRun: flags.format === 'json' ? undefined : (run) => display.run(run),
      onProgress: (done, total) => display.progress(done, total),
      onWarning(warning) {
        display.clear();
        printDiagnostics([warning]);
      },
    }).finally(() => display.clear());
    if (flags.format === 'json') display.json(summary);
    else display.summary(summary);
    if (summary.failed > 0) process.exitCode = 1;
  } catch (error) {
    if (error !== 'SIGINT' && error !== 'SIGTERM') throw error;
    process.exit(128 + constants.signals[error]);
  }
}

/** The model without a name has the empty one. */
function modelsOf(flag: string, pairs: readonly Pair[] = []): Record<string, string> {
  const [, second] = pairs.filter(({ name }) => name === undefined);
  if (second) throw new UsageError(flagNeedsName(flag, second.value));
  return Object.fromEntries(pairs.map(({ name = '', value }) => [name, value]));
}
