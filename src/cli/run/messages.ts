// Between the main thread and the one that runs.
import { statSync } from 'node:fs';
import type { Phase } from '../../api/timings.js';
import type { Job } from './job.js';

export interface Orders<Work = Job> {
  readonly job: Work;
  /** Shared: 1 while a line of progress stands on the terminal. */
  readonly progressShown: Int32Array;
}

export type News =
  | { readonly kind: 'phase'; readonly phase: Phase; readonly subject: string }
  | { readonly kind: 'writing'; readonly temporary: string; readonly target: string }
  /** Only with --watch. */
  | { readonly kind: 'reading'; readonly file: string; readonly stamp: string };

/** Changes whenever the file does, also when it comes or goes. */
export function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}
