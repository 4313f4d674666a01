import type { Model } from '../model/model.js';
import type { Executable } from './executable.js';
import { Failure } from './failure.js';
import type { TraceLink } from './rules/links.js';
import { runPhases } from './rules/phases.js';
import { Run, type RunOptions } from './run.js';
import { queryText } from './values/print.js';
import type { Value } from './values/value.js';

export type { RunOptions, TraceLink };

export interface RunResult {
  readonly outputs: ReadonlyMap<string, Model>;
  /** A query's value, and how it is printed. */
  readonly value: Value;
  readonly text: string | undefined;
  /** Empty unless `trace` was asked for. */
  readonly links: readonly TraceLink[];
  /** For printing the value in another way. */
  readonly run: Run;
}

/** Runs a program once. A failure of the program is thrown as an AtlError with its call chain. */
export function execute(executable: Executable, options: RunOptions): RunResult {
  const run = new Run(executable, options);
  try {
    return run.traces.marks.during(() => {
      options.probe?.start?.(run);
      const compiled = run.instantiate();
      const value = runPhases(run, compiled, options.parameters ?? []);
      const text = compiled.query && (value === undefined ? 'null' : queryText(run, value));
      const links = run.tracing ? run.traces.all() : [];
      return { outputs: run.space.outputs, value, text, links, run };
    });
  } catch (error) {
    throw Failure.of(error)?.toError(executable) ?? error;
  }
}
