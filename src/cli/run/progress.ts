// One line on a terminal that says what a long run is doing. The main thread draws it, since the
// one that runs is never idle.
import { writeSync } from 'node:fs';
import type { Phase } from '../../api/timings.js';
import { baseName } from '../../project/paths.js';
import { stderr } from '../output.js';

const DOING = { compile: 'compiling', load: 'loading', run: 'running', save: 'saving' } as const;
const ERASE = '\r\x1b[K';

export class Progress {
  readonly shown = new Int32Array(new SharedArrayBuffer(4));
  doing = 'starting';
  private readonly started = Date.now();
  private readonly timer =
    stderr.isTerminal && process.env['TERM'] !== 'dumb'
      ? setInterval(() => this.draw(), 250)
      : undefined;

  enter(phase: Phase, subject: string): void {
    this.doing = `${DOING[phase]} ${baseName(subject)}`;
  }

  stop(): void {
    clearInterval(this.timer);
    clearProgress(this.shown);
  }

  private draw(): void {
    const seconds = Math.floor((Date.now() - this.started) / 1000);
    if (seconds < 1) return;
    const megabytes = Math.round(process.memoryUsage.rss() / 2 ** 20);
    stderr.write(`${ERASE}${this.doing.slice(0, 55)}: ${seconds} s, ${megabytes} MB`);
    Atomics.store(this.shown, 0, 1);
  }
}

export function clearProgress(shown: Int32Array): void {
  if (Atomics.exchange(shown, 0, 0) === 1) writeSync(2, ERASE);
}
