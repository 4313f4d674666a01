import { realpathSync, statSync } from 'node:fs';
import { availableParallelism, constants } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import type { WorkerSettings } from '../../batch/redis/worker.js';
import {
  jobsOption,
  memoryOption,
  numberOption,
  queueOption,
  redisOption,
  timeoutOption,
} from '../batch/flags.js';
import { examples } from '../flags.js';
import { stderr } from '../output.js';
import { printDiagnostics } from '../reporting.js';

type Flags = Pick<WorkerSettings, 'redis' | 'queue' | 'root' | 'lock' | 'timeout' | 'maxMemory'> & {
  readonly jobs?: number;
};

export function command(): Command {
  return new Command('worker')
    .summary("take the jobs of 'atl batch --redis'")
    .description(
      'Runs the jobs of a queue until it is interrupted; it then ends the jobs that it has.',
    )
    .addOption(redisOption('the Redis server').makeOptionMandatory())
    .addOption(queueOption())
    .option(
      '--root <FOLDER>',
      "the batch's --shared folder on this machine; no other is touched",
      realFolder,
    )
    .addOption(jobsOption())
    .addOption(timeoutOption().default(600))
    .addOption(memoryOption())
    .addOption(
      numberOption(
        '--lock <SECONDS>',
        'how long a job stays with a worker that has vanished',
        false,
      ).default(30),
    )
    .addHelpText(
      'after',
      examples(
        'atl worker --redis redis://localhost',
        'atl worker --redis redis://queue:6379 --root /mnt/models --jobs 8',
      ),
    )
    .action(work);
}

function realFolder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return realpathSync.native(path);
  throw new InvalidArgumentError('There is no such folder.');
}

/** A second signal, of either kind, ends the process at once. */
function firstSignal(): Promise<void> {
  let seen = false;
  return new Promise((resolve) => {
    for (const name of ['SIGINT', 'SIGTERM'] as const) {
      process.on(name, () => {
        if (seen) process.exit(128 + constants.signals[name]);
        seen = true;
        resolve();
      });
    }
  });
}

async function work(flags: Flags): Promise<void> {
  const { startWorker } = await import('../../batch/redis/worker.js');
  const stop = await startWorker({
    ...flags,
    jobs: flags.jobs ?? availableParallelism(),
    report: (warning) => printDiagnostics([warning]),
    started: ({ input }) => stderr.line(`started ${input}`),
    finished: ({ input }, { failure }) =>
      stderr.line(
        failure ? `failed ${input}: ${failure.diagnostics[0].message}` : `finished ${input}`,
      ),
  });
  const interrupted = firstSignal();
  stderr.line('Waiting for jobs.');
  await interrupted;
  await stop();
  // A connection that is still trying to come back would keep the process alive.
  process.exit(0);
}
