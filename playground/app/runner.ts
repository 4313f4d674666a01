import { startWorker } from '../views/workers.js';
import type { Project } from './project.js';
import type { Outcome } from './run.js';

export interface RunListener {
  finished(outcome: Outcome): void;
  crashed(reason: string): void;
}

/** Runs in a worker, so that the page stays alive and a run that does not end can be stopped. */
export class Runner {
  private running = false;
  private worker: Worker | undefined;

  constructor(private readonly listener: RunListener) {}

  start(project: Project): void {
    this.stop();
    this.running = true;
    (this.worker ??= this.createWorker()).postMessage(project);
  }

  stop(): void {
    if (!this.running) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.running = false;
  }

  private createWorker(): Worker {
    const worker = startWorker('run');
    worker.addEventListener('message', ({ data }: MessageEvent<Outcome>) => {
      if (worker !== this.worker) return;
      this.running = false;
      this.listener.finished(data);
    });
    worker.addEventListener('error', ({ message }) => {
      this.stop();
      this.listener.crashed(message);
    });
    return worker;
  }
}
