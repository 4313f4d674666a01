// One program over many models, on this machine's threads or on the workers of a queue.
import { availableParallelism } from 'node:os';
import { warnOnConsole } from '../api/input.js';
import { badBatchOption, badQueueName, sharedNeedsRedis } from '../diagnostics/catalogue/batch.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { AtlError, fail } from '../diagnostics/error.js';
import type { Job, JobResult, Recipe } from './job.js';
import { isUpToDate, planJobs, timeOf } from './plan.js';
import { Pool } from './pool.js';
import { prepare } from './prepare.js';
import { isQueueName } from './redis/address.js';

export interface BatchOptions {
  /** By name, or alone where only one is meant. One is a pattern; the others may hold `{name}` and `{dir}`. */
  readonly inputs: string | Readonly<Record<string, string>>;
  /** Paths with `{name}` and `{dir}`. */
  readonly outputs?: string | Readonly<Record<string, string>>;
  /** Files or URIs by name. Those left out are found as for a single run. */
  readonly metamodels?: Readonly<Record<string, string>>;
  readonly libraries?: Readonly<Record<string, string>>;
  readonly superimpose?: readonly string[];
  readonly dialect?: 'emfvm' | 'emftvm' | 'guide';
  readonly allowInterModelReferences?: boolean;
  /** URI prefix to folder. */
  readonly map?: Readonly<Record<string, string>>;
  /** The number of threads; by default one for each core. */
  readonly jobs?: number;
  /** Seconds for each run on a thread. */
  readonly timeout?: number;
  /** Megabytes for each run on a thread. */
  readonly maxMemory?: number;
  /** Skips a run whose outputs are newer than its inputs and the program. */
  readonly resume?: boolean;
  /** With this URL, `atl worker` does the runs. */
  readonly redis?: string;
  readonly queue?: string;
  /** A folder that the workers have too. Jobs then carry paths and not models. */
  readonly shared?: string;
  readonly signal?: AbortSignal;
  /** Hears of each run, in the order of the inputs. */
  onRun?(run: BatchRun): void;
  onProgress?(done: number, total: number): void;
  /** For warnings about the program and the queue. Those about a model are in its run. */
  onWarning?(warning: Diagnostic): void;
}

export interface BatchRun {
  /** The absolute path of the file that the pattern matched. */
  readonly input: string;
  readonly outputs: readonly string[];
  readonly status: 'succeeded' | 'failed' | 'skipped';
  /** What `println` and `debug` printed, then a query's value. */
  readonly printed: string;
  readonly warnings: readonly Diagnostic[];
  readonly error?: AtlError;
}

export interface BatchSummary {
  readonly succeeded: number;
  readonly failed: number;
  readonly skipped: number;
  readonly runs: readonly BatchRun[];
}

export type Finish = (job: Job, result: JobResult) => void;

/** Rejects with an AtlError if the batch cannot start. A run that fails is in the summary. */
export async function batch(module: string, options: BatchOptions): Promise<BatchSummary> {
  for (const name of ['jobs', 'timeout', 'maxMemory'] as const) {
    if (!((options[name] ?? 1) > 0)) fail(badBatchOption(name));
  }
  if (options.shared !== undefined && options.redis === undefined) fail(sharedNeedsRedis());
  if (options.queue !== undefined && !isQueueName(options.queue)) fail(badQueueName(options.queue));
  const report = options.onWarning ?? warnOnConsole;
  const { recipe, inputs, outputs } = prepare(module, options, report);
  const programFiles = recipe.files.map(([file]) => file);
  const jobs = planJobs(inputs, outputs, programFiles);
  const changed = Math.max(...programFiles.map((file) => timeOf(file) ?? Infinity));
  const skipped = new Set(options.resume ? jobs.filter((job) => isUpToDate(job, changed)) : []);

  const runs: BatchRun[] = [];
  const ahead = new Map<Job, BatchRun>();
  const finish = (job: Job, result?: JobResult): void => {
    ahead.set(job, runOf(job, result));
    for (let next; (next = ahead.get(jobs[runs.length]!)); runs.push(next)) {
      ahead.delete(jobs[runs.length]!);
      options.onRun?.(next);
    }
    options.onProgress?.(runs.length + ahead.size, jobs.length);
  };
  for (const job of skipped) finish(job);
  const pending = jobs.filter((job) => !skipped.has(job));
  if (options.redis === undefined) await runOnThreads(recipe, pending, options, finish);
  else
    await (await import('./redis/client.js')).runOnQueue(recipe, pending, options, finish, report);
  options.signal?.throwIfAborted();

  const count = (status: BatchRun['status']): number =>
    runs.filter((run) => run.status === status).length;
  return {
    succeeded: count('succeeded'),
    failed: count('failed'),
    skipped: count('skipped'),
    runs,
  };
}

function runOf(job: Job, result: JobResult | undefined): BatchRun {
  const { printed = '', warnings = [], failure } = result ?? {};
  return {
    input: job.input,
    outputs: job.outputs.map(([, file]) => file),
    status: failure ? 'failed' : result ? 'succeeded' : 'skipped',
    printed,
    warnings,
    error: failure && new AtlError(failure.diagnostics, failure.frames),
  };
}

async function runOnThreads(
  recipe: Recipe,
  jobs: readonly Job[],
  options: BatchOptions,
  finish: Finish,
): Promise<void> {
  const { signal, timeout, maxMemory } = options;
  const threads = Math.min(Math.ceil(options.jobs ?? availableParallelism()), jobs.length);
  const pool = new Pool({ jobs: threads, timeout, maxMemory });
  let next = 0;
  const stop = (): Promise<void> => {
    next = Infinity;
    return pool.close();
  };
  const work = async (): Promise<void> => {
    for (let job; !signal?.aborted && (job = jobs[next++]);) {
      const result = await pool.run(recipe, job, { kind: 'disk' });
      if (next !== Infinity) finish(job, result);
    }
  };
  signal?.addEventListener('abort', stop);
  try {
    await Promise.all(Array.from({ length: threads }, work));
  } finally {
    signal?.removeEventListener('abort', stop);
    await stop();
  }
}
