// Runs a job on a thread with room, and cleans up after it however it ends.
import { rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { outOfMemory } from '../../diagnostics/catalogue/command.js';
import { AtlError } from '../../diagnostics/error.js';
import { heapMegabytes, STACK_MB } from '../../node/room.js';
import { errorCode } from '../../node/system-error.js';
import { printFailure } from '../reporting.js';
import type { News, Orders } from './messages.js';
import { Progress } from './progress.js';

/** Most of what a run allocates lives on, and a roomy young generation copies it less often. */
const YOUNG_GENERATION_MB = 192;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Thread {
  /** The exit status. */
  readonly status: Promise<number>;
  stop(): Promise<unknown>;
}

/** `script` gets the job in its `workerData`, as `Orders`. */
export function startThread(
  job: { readonly flags: { readonly maxMemory?: number } },
  listen?: (news: News) => void,
  script = new URL('./run.worker.js', import.meta.url),
): Thread {
  const progress = new Progress();
  const temporaries = new Set<string>();
  const heap = job.flags.maxMemory ?? heapMegabytes(1);
  const worker = new Worker(script, {
    workerData: { job, progressShown: progress.shown } satisfies Orders<unknown>,
    // It writes to the descriptors itself, so Node need not set up streams to pipe them.
    stdout: true,
    stderr: true,
    resourceLimits: {
      stackSizeMb: STACK_MB,
      maxOldGenerationSizeMb: heap,
      maxYoungGenerationSizeMb: Math.min(YOUNG_GENERATION_MB, heap / 4),
    },
  });
  worker.on('message', (news: News) => {
    if (news.kind === 'phase') progress.enter(news.phase, news.subject);
    if (news.kind === 'writing') temporaries.add(news.temporary);
    listen?.(news);
  });

  let failure: unknown;
  let signalled: NodeJS.Signals | undefined;
  const interrupt = (signal: NodeJS.Signals): void => {
    signalled = signal;
    // A second signal ends the process at once, should the thread be stuck in a system call.
    for (const each of SIGNALS) process.off(each, interrupt);
    void worker.terminate();
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  worker.on('error', (error) => (failure = error));

  const status = new Promise<number>((resolve) => {
    worker.on('exit', (code) => {
      progress.stop();
      for (const temporary of temporaries) rmSync(temporary, { force: true });
      for (const signal of SIGNALS) process.off(signal, interrupt);
      if (signalled) process.kill(process.pid, signalled);
      if (errorCode(failure) === 'ERR_WORKER_OUT_OF_MEMORY') {
        failure = new AtlError(outOfMemory(heap, progress.doing));
      }
      resolve(failure === undefined ? code : printFailure(failure));
    });
  });
  return { status, stop: () => worker.terminate() };
}
