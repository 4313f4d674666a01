// Puts a batch's jobs on a BullMQ queue and collects their results. A job's id is the digest of its
// work, so a batch that starts again finds its jobs, and one that Redis has forgotten is added again.
// Identical batches thus share their jobs, and any of them may remove one or add it anew at any time.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import {
  jobLost,
  modelTooLarge,
  notShared,
  noWorkers,
  outsideFolder,
} from '../../diagnostics/catalogue/batch.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { AtlError, fail } from '../../diagnostics/error.js';
import { disk, shortPath } from '../../node/disk.js';
import { withStaging } from '../../node/staging.js';
import { piecesOf, readContent } from '../../project/read.js';
import type { BatchOptions, Finish } from '../batch.js';
import { failed, type Files, type Job, type JobResult, type Recipe } from '../job.js';
import { realPathOf, timeOf } from '../plan.js';
import { isUnder } from '../storage.js';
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

/** Only so many jobs, and so much of their models, are in Redis at a time. */
const WINDOW_JOBS = 512;
const WINDOW_MB = 256;
const POLL_MILLISECONDS = 100;
const STORE_MILLISECONDS = 60_000;
const PATIENCE_MILLISECONDS = 5000;
/** How long the results of an interrupted batch wait for it at least. */
const KEEP_SECONDS = 24 * 60 * 60;

export async function runOnQueue(
  recipe: Recipe,
  jobs: readonly Job[],
  options: BatchOptions,
  finish: Finish,
  report: Report,
): Promise<void> {
  const shared = options.shared === undefined ? undefined : resolve(options.shared);
  for (const [, file] of jobs.flatMap((job) => [...job.inputs, ...job.outputs])) {
    if (shared !== undefined && !isUnder(shared, file))
      fail(outsideFolder(shortPath(file), 'the shared folder'));
  }
  const server = new Server(options.redis!, report);
  const queue = new Queue<Message, JobResult>(options.queue ?? DEFAULT_QUEUE, {
    connection: server.connection,
    defaultJobOptions: {
      attempts: 3,
      backoff: { type: 'exponential', delay: 500 },
      removeOnComplete: { age: KEEP_SECONDS },
      removeOnFail: { age: KEEP_SECONDS },
    },
  });
  await server.reach(queue);
  const client = new Client(queue, recipe, shared, finish);
  const lonely = setTimeout(async () => {
    if ((await queue.getWorkersCount().catch(() => 1)) === 0) report(noWorkers(server.host));
  }, PATIENCE_MILLISECONDS);
  let stop!: () => void;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  options.signal?.addEventListener('abort', stop);
  try {
    const waiting = [...jobs].reverse();
    while ((waiting.length > 0 || client.isBusy) && !options.signal?.aborted) {
      client.admit(waiting);
      const results = await Promise.race([
        client.poll().catch((error) => server.complain(error)),
        stopped,
      ]);
      if (results && results.length > 0) client.deliver(results);
      else await sleep(POLL_MILLISECONDS);
    }
    await Promise.race([client.forget().catch((error) => server.complain(error)), stopped]);
  } finally {
    clearTimeout(lonely);
    options.signal?.removeEventListener('abort', stop);
    // `close` would wait for a server that is away.
    (await queue.client).disconnect();
  }
}

class Client {
  private readonly text: string;
  private readonly program: string;
  private readonly open = new Map<string, Message>();
  private readonly repeated = new Set<string>();
  private readonly delivered: string[] = [];
  private readonly added = new Set<string>();
  private megabytes = 0;
  private storedAt = 0;

  constructor(
    private readonly queue: Queue<Message, JobResult>,
    private readonly recipe: Recipe,
    private readonly shared: string | undefined,
    private readonly finish: Finish,
  ) {
    this.text = JSON.stringify(recipe);
    this.program = digestOf(this.text);
  }

  get isBusy(): boolean {
    return this.open.size > 0;
  }

  /** Takes jobs from the end of `waiting` while there is room. */
  admit(waiting: Job[]): void {
    const { program, shared } = this;
    while (waiting.length > 0 && this.open.size < WINDOW_JOBS && this.megabytes < WINDOW_MB) {
      const job = waiting.pop()!;
      try {
        const files = shared === undefined ? carried(job) : undefined;
        const message = { version: JOB_VERSION, program, job, files, shared };
        const times = files ? [] : job.inputs.map(([, file]) => timeOf(file));
        this.open.set(digestOf(JSON.stringify([message, times])), message);
        this.megabytes += sizeInMegabytes(files);
      } catch (error) {
        this.finish(job, failed(error));
      }
    }
  }

  /** Adds the jobs that the queue lacks, and gives the results that are there. */
  async poll(): Promise<[id: string, result: JobResult][]> {
    const { queue } = this;
    await this.forget();
    const redis = await queue.client;
    const key = programKey(queue.name, this.program);
    const store = (): Promise<unknown> => redis.set(key, this.text, { EX: KEEP_SECONDS });
    let stored = Date.now() - this.storedAt < STORE_MILLISECONDS ? undefined : store();

    const results: [string, JobResult][] = [];
    const look = async ([id, message]: [string, Message]): Promise<void> => {
      const state = await queue.getJobState(id);
      if (state === 'unknown') {
        // A server that has forgotten a job may have forgotten its program too.
        if (this.added.has(id)) await (stored ??= store());
        await queue.add('run', message, { jobId: id });
        this.added.add(id);
      }
      const ended =
        state === 'completed' || state === 'failed' ? await queue.getJob(id) : undefined;
      // Another batch may have replaced it with a new job since we saw its state.
      if (ended?.finishedOn === undefined) return;
      if (ended.returnvalue) results.push([id, ended.returnvalue]);
      else if (this.added.has(id))
        results.push([id, failed(new AtlError(jobLost(ended.failedReason)))]);
      // It was lost to an earlier batch, perhaps as its program had expired, and is ours to try.
      else await queue.remove(id).then(() => this.added.add(id));
    };
    await Promise.all([stored, ...Array.from(this.open, look)]);
    if (stored) this.storedAt = Date.now();
    return results;
  }

  deliver(results: readonly [string, JobResult][]): void {
    for (const [id, result] of results) {
      const { job, files } = this.open.get(id)!;
      this.delivered.push(id);
      const absent =
        this.shared === undefined || result.failure
          ? undefined
          : job.outputs.find(([, file]) => timeOf(file) === undefined);
      // The result may be that of an earlier batch, whose outputs have been removed since.
      if (absent && !this.repeated.has(id)) {
        this.repeated.add(id);
        continue;
      }
      this.open.delete(id);
      this.megabytes -= sizeInMegabytes(files);
      this.finish(
        job,
        absent ? failed(new AtlError(notShared(shortPath(absent[1])))) : this.saved(job, result),
      );
    }
  }

  /** A job leaves Redis only after its outputs are on the disk. */
  async forget(): Promise<void> {
    if (this.delivered.length === 0) return;
    await Promise.all(this.delivered.map((id) => this.queue.remove(id)));
    // BullMQ copies each result, with its outputs, to a stream of 10,000 events that nobody reads.
    await this.queue.trimEvents(0);
    this.delivered.length = 0;
  }

  private saved(job: Job, result: JobResult): JobResult {
    const { folder } = this.recipe;
    try {
      withStaging((staging) => {
        for (const [file, content] of result.files ?? []) {
          const isOutput = job.outputs.some(([, output]) => output === file);
          if (!isOutput && !isUnder(realPathOf(folder), realPathOf(resolve(file))))
            fail(outsideFolder(shortPath(file), 'the working folder'));
          staging.write(file, Buffer.from(content, 'base64'));
        }
      });
      return result;
    } catch (error) {
      return { ...result, failure: failed(error).failure };
    }
  }
}

function carried({ inputs }: Job): Files {
  const contents = inputs.map(([, file]) => [file, readContent(disk, shortPath(file))] as const);
  const bytes = inputs.reduce((sum, [, file]) => sum + statSync(file).size, 0);
  if (bytes > MAX_CARRIED_MB * 2 ** 20) fail(modelTooLarge(MAX_CARRIED_MB));
  return contents.map(([file, content]) => [
    file,
    Buffer.concat([...piecesOf(content)]).toString('base64'),
  ]);
}
