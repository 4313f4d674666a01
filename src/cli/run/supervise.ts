// Chooses where a run happens. A thread of its own has a deep stack and a heap that fits the machine,
// and can be outlived, but takes as long to start as a small run takes in all. So a small run is tried
// here first, with its output held back, and is redone there if it turns out to be deep or long.
// So is one whose program fails, since only that thread has the checker, which may know why.
import { statSync } from 'node:fs';
import { Script } from 'node:vm';
import { disk } from '../../node/disk.js';
import { Staging } from '../../node/staging.js';
import { errorCode } from '../../node/system-error.js';
import type { Place, RunDescription } from '../../project/description.js';
import { isStackOverflow, warnings } from '../reporting.js';
import { describeJob, type Job } from './job.js';
import { Run } from './run.js';

/** Up to this many megabytes of input, the run is tried here. */
const SMALL_INPUT = 1;

/** Enough for nearly all runs, and too short to fill this thread's heap, which nothing could report. */
function trialMilliseconds(megabytes: number): number {
  return Math.round(1000 + 250 * megabytes);
}

export async function supervise(job: Job): Promise<void> {
  if (job.flags.watch) return (await import('./watch.js')).watch(job);
  const description = describeJob(job, disk);
  const { maxMemory, profile, report, trace, validate } = job.flags;
  const plain = (maxMemory ?? profile ?? report ?? trace ?? validate) === undefined;
  const megabytes = sizeOf(description) / 2 ** 20;
  const small = plain && megabytes <= SMALL_INPUT;
  let status = small ? tryHere(job, description, trialMilliseconds(megabytes)) : undefined;
  if (status === undefined) {
    warnings.discard();
    status = await (await import('./thread.js')).startThread(job).status;
  }
  // All is written. Node would first take the heap apart.
  process.exit(status);
}

/** The exit status, or undefined if the run needs more room and has left no trace. */
function tryHere(job: Job, description: RunDescription, timeLimit: number): number | undefined {
  const staging = new Staging();
  const held: (() => void)[] = [];
  const run = new Run(job, staging, { emit: (output) => held.push(output) });
  let failure: { error: unknown } | undefined;
  try {
    withTimeLimit(timeLimit, () => run.perform(description));
  } catch (error) {
    failure = { error };
    const code = errorCode(error);
    if (run.running || isStackOverflow(error) || code?.startsWith('ERR_SCRIPT_EXECUTION_')) {
      staging.discard();
      if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.kill(process.pid, 'SIGINT');
      return undefined;
    }
  }
  return run.conclude(() => {
    for (const output of held) output();
    if (failure) throw failure.error;
  });
}

function withTimeLimit(timeout: number, work: () => void): void {
  Reflect.set(globalThis, Symbol.for('atl.trial'), work);
  new Script('globalThis[Symbol.for("atl.trial")]()').runInThisContext({
    timeout,
    breakOnSigint: true,
    displayErrors: false,
  });
}

/** Infinite where a pipe is involved, which cannot be read or written a second time. */
function sizeOf({ steps }: RunDescription): number {
  let total = 0;
  for (const step of steps) {
    if (step.kind === 'load') total += sizeAt(step.from);
    if (step.kind !== 'transform') continue;
    const metamodels = [...step.metamodels.values()];
    for (const place of [{ file: step.module }, ...metamodels]) total += sizeAt(place);
    for (const { from } of step.inputs) total += sizeAt(from);
    if (step.outputs.some(({ to }) => sizeAt(to) === Infinity)) return Infinity;
  }
  return total;
}

function sizeAt(place: Place): number {
  try {
    const status = 'file' in place ? statSync(place.file, { throwIfNoEntry: false }) : undefined;
    return status?.isFIFO() || status?.isSocket() ? Infinity : (status?.size ?? 0);
  } catch {
    // Reading it will say what is wrong.
    return 0;
  }
}
