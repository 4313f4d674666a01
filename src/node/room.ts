// How much stack and heap a thread that runs transformations gets.
import { totalmem } from 'node:os';

/** Holds several hundred thousand ATL calls. Endless recursion takes longer to fill a larger one. */
export const STACK_MB = 128;

/** One thread's share of the machine's memory, or of its container's. */
export function heapMegabytes(threads: number): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  return Math.floor((memory * 0.8) / threads);
}
