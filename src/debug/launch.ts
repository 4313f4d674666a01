import { CommanderError } from 'commander';
import type { Job, RunFlags } from '../cli/run/job.js';
import { command } from '../cli/verbs/run.js';
import { badLaunch } from '../diagnostics/catalogue/debugging.js';
import { fail } from '../diagnostics/error.js';

export interface Launch {
  readonly job: Job;
  readonly stopOnEntry: boolean;
  /** The editor's "run without debugging". */
  readonly noDebug: boolean;
}

const NOT_WHILE_DEBUGGING = ['watch', 'profile', 'timings', 'trace', 'report', 'validate'] as const;

export function readLaunch(configuration: Record<string, unknown> = {}): Launch {
  const { program, args = [], stopOnEntry, noDebug } = configuration;
  if (typeof program !== 'string' || program === '') fail(badLaunch("it has no 'program'"));
  if (!Array.isArray(args) || args.some((word) => typeof word !== 'string')) {
    fail(badLaunch("'args' is not a list of strings"));
  }
  const silent = (): void => undefined;
  const run = command().exitOverride().helpOption(false).action(silent);
  try {
    run
      .configureOutput({ writeOut: silent, writeErr: silent })
      .parse([program, ...args], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    fail(badLaunch(error.message.replace(/^error: |\.$/g, '')));
  }
  const flags = run.opts<RunFlags>();
  const unfit = NOT_WHILE_DEBUGGING.find((flag) => flags[flag]);
  if (unfit) fail(badLaunch(`--${unfit} is for 'atl run' alone`));
  const job = { file: program, task: run.args[1], flags };
  return { job, stopOnEntry: stopOnEntry === true, noDebug: noDebug === true };
}
