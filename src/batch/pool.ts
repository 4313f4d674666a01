// Threads that run jobs. One that overruns its time or memory is ended, and a new one takes its place.
import { rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { jobOutOfMemory, jobTimedOut } from '../diagnostics/catalogue/batch.js';
import { AtlError } from '../diagnostics/error.js';
import { heapMegabytes, STACK_MB } from '../node/room.js';
import { errorCode } from '../node/system-error.js';
import { failed, type Job, type JobResult, type Recipe, type Storage } from './job.js';

export interface Order {
  /** Absent when the thread already has it. */
  readonly recipe?: Recipe;
  readonly job: Job;
  readonly storage: Storage;
}

export type Reply = { readonly temporary: string } | { readonly result: JobResult };

export interface Limits {
  /** How many runs go on at once. */
  readonly jobs: number;
  /** Seconds for each run. */
  readonly timeout?: number;
  /** Megabytes of heap for each run. Without it, the threads share most of the machine's memory. */
  readonly maxMemory?: number;
}

/** Most small runs then end before their objects would be copied. */
const YOUNG_GENERATION_MB = 96;
/** The longest delay that a timer takes. */
const MAX_DELAY = 2 ** 31 - 1;

export class Pool {
  private readonly threads = new Set<Thread>();
  private readonly running = new Set<Promise<JobResult>>();
  private readonly idle: Thread[] = [];

  constructor(private readonly limits: Limits) {}

  /** The caller keeps to `limits.jobs`. It never rejects. */
  async run(recipe: Recipe, job: Job, storage: Storage): Promise<JobResult> {
    const thread = this.idle.pop() ?? new Thread(this.limits);
    this.threads.add(thread);
    const running = thread.run(recipe, job, storage);
    this.running.add(running);
    const result = await running;
    this.running.delete(running);
    if (thread.alive) this.idle.push(thread);
    else this.threads.delete(thread);
    return result;
  }

  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Waits for the runs that are going on. */
  async settled(): Promise<void> {
    while (this.isBusy) await Promise.all(this.running);
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.threads, (thread) => thread.stop()));
  }
}

class Thread {
  alive = true;
  private readonly worker: Worker;
  private recipe: Recipe | undefined;
  private temporaries: string[] = [];
  private cause: unknown = 'its thread ended.';
  private finish: ((result: JobResult) => void) | undefined;

  constructor(private readonly limits: Limits) {
    const heap = limits.maxMemory ?? heapMegabytes(limits.jobs);
    this.worker = new Worker(new URL('./batch.worker.js', import.meta.url), {
      execArgv: [],
      resourceLimits: {
        stackSizeMb: STACK_MB,
        maxOldGenerationSizeMb: heap,
        maxYoungGenerationSizeMb: Math.min(YOUNG_GENERATION_MB, heap / 4),
      },
    });
    this.worker.on('message', (reply: Reply) => {
      if ('result' in reply) this.finish?.(reply.result);
      else this.temporaries.push(reply.temporary);
    });
    this.worker.on('error', (error) => {
      const isFull = errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      this.cause = isFull ? new AtlError(jobOutOfMemory(heap)) : error;
    });
    this.worker.on('exit', () => {
      this.alive = false;
      for (const temporary of this.temporaries) rmSync(temporary, { force: true });
      this.finish?.(failed(this.cause));
    });
  }

  async run(recipe: Recipe, job: Job, storage: Storage): Promise<JobResult> {
    const { timeout } = this.limits;
    const overrun = (): void => {
      this.cause = new AtlError(jobTimedOut(timeout!));
      void this.stop();
    };
    const timer =
      timeout === undefined ? undefined : setTimeout(overrun, Math.min(timeout * 1000, MAX_DELAY));
    this.temporaries = [];
    this.worker.postMessage({
      recipe: recipe === this.recipe ? undefined : recipe,
      job,
      storage,
    } satisfies Order);
    this.recipe = recipe;
    const result = await new Promise<JobResult>((resolve) => (this.finish = resolve));
    clearTimeout(timer);
    return result;
  }

  async stop(): Promise<void> {
    this.alive = false;
    await this.worker.terminate();
  }
}
