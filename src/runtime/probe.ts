import type { Location } from '../diagnostics/source.js';
import type { Run } from './run.js';
import type { Value } from './values/value.js';

/** A place in the ATL text that instrumented code tells of. */
export interface Point {
  /**
   * `rule`, `guard` and `helper` are entered and left: a rule for its bindings and `do` block, a
   * guard for each candidate. So is an `action`: a `do` block that runs in a phase of its own.
   * The others are steps; a `branch` is one arm of an `if`.
   */
  readonly kind:
    'rule' | 'action' | 'guard' | 'helper' | 'query' | 'binding' | 'statement' | 'branch';
  /** The rule, helper or query that it is in. */
  readonly owner: string;
  readonly location: Required<Location>;
}

/** The variables in scope, by their ATL names. Valid until the rule or helper is left. */
export type Variables = () => ReadonlyMap<string, Value>;

/**
 * Watches a run of code that was generated with `instrument`: a debugger, a profiler, coverage.
 * Points are given as indexes into the program's `points`.
 */
export interface Probe {
  /** Gives the run, for a query that is to be executed `within` it. */
  start?(run: Run): void;
  enter(point: number, variables: Variables): void;
  step(point: number, variables: Variables): void;
  /** Also when the rule or helper fails. */
  leave(point: number): void;
  /** Called once for a failure, before any rule or helper is left. */
  fail?(error: unknown): void;
}
