// Takes jobs from a BullMQ queue. They run on threads, so this one is free to renew their locks.
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'bullmq';
import { foreignJob, modelTooLarge, noRoot } from '../../diagnostics/catalogue/batch.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { AtlError } from '../../diagnostics/error.js';
import { failed, type Job, type JobResult, type Recipe, type Storage } from '../job.js';
import { type Limits, Pool } from '../pool.js';
import {
  DEFAULT_QUEUE,
  digestOf,
  JOB_VERSION,
  MAX_CARRIED_MB,
  type Message,
  programKey,
  Server,
  sizeInMegabytes,
} from './protocol.js';

const REPORT_MILLISECONDS = 5000;

export interface WorkerSettings extends Limits {
  readonly redis: string;
  readonly queue?: string;
  /** The real path of the only folder that jobs may read and write. Without it they touch no file. */
  readonly root?: string;
  /** Seconds after which the job of a worker that has vanished goes to another. */
  readonly lock: number;
  readonly report: Report;
  started(job: Job): void;
  finished(job: Job, result: JobResult): void;
}

/** Resolves when it is connected, to a function that lets the running jobs end and then stops. */
export async function startWorker(settings: WorkerSettings): Promise<() => Promise<void>> {
  const { root, queue = DEFAULT_QUEUE } = settings;
  const server = new Server(settings.redis, settings.report);
  const pool = new Pool(settings);
  let last: { program: string; recipe: Recipe } | undefined;

  async function recipeOf(program: string): Promise<Recipe> {
    if (last?.program === program) return last.recipe;
    const text = await (await worker.client).get(programKey(queue, program));
    // BullMQ tries again, by when the batch has stored it anew.
    if (text === null || digestOf(text) !== program)
      throw new Error('Redis no longer has its program.');
    last = { program, recipe: JSON.parse(text) as Recipe };
    return last.recipe;
  }

  async function perform(message: Message): Promise<JobResult> {
    if (message?.version !== JOB_VERSION) return failed(new AtlError(foreignJob(JOB_VERSION)));
    const { job, shared, files = [] } = message;
    if (shared !== undefined && root === undefined) return failed(new AtlError(noRoot()));
    const storage: Storage =
      shared === undefined
        ? { kind: 'carried', files }
        : { kind: 'shared', folder: shared, root: root! };
    const recipe = await recipeOf(message.program);
    settings.started(job);
    let result = await pool.run(recipe, job, storage);
    if (sizeInMegabytes(result.files) > MAX_CARRIED_MB)
      result = failed(new AtlError(modelTooLarge(MAX_CARRIED_MB)));
    settings.finished(job, result);
    return result;
  }

  const worker: Worker<Message, JobResult> = new Worker(queue, ({ data }) => perform(data), {
    connection: server.connection,
    concurrency: settings.jobs,
    lockDuration: Math.ceil(settings.lock * 1000),
    stalledInterval: Math.ceil(settings.lock * 1000),
    maxStalledCount: 3,
    autorun: false,
  });
  await server.reach(worker);
  worker.run().catch((error) => server.complain(error));
  return async () => {
    const closed = worker.close();
    // A job that was on its way here starts after all, and must not be cut short.
    do {
      await pool.settled();
      // BullMQ would wait for ever to report to a server that is away. Such a job is run again.
      await Promise.race([closed, sleep(REPORT_MILLISECONDS)]);
    } while (pool.isBusy);
    await pool.close();
  };
}
