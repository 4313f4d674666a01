import type { Expression } from '../../../syntax/tree.js';
import type { ProgramHelper } from '../../program.js';
import type { Formula } from './formula.js';
import type { Term } from './term.js';

/** An expression with the meaning of its variables. */
export interface Closure {
  readonly node: Expression;
  readonly scope: Scope;
  term?: Term;
}

export interface Scope {
  readonly variables: ReadonlyMap<string, Term | Closure>;
  /** The helpers that are open, so that recursion ends. */
  readonly helpers: readonly ProgramHelper[];
}

/** One of the expressions that may give the value, and when it does. */
export interface Branch extends Closure {
  readonly when: Formula;
}

export const EMPTY_SCOPE: Scope = { variables: new Map(), helpers: [] };

export function extend(scope: Scope, name: string, value: Term | Closure): Scope {
  return { ...scope, variables: new Map(scope.variables).set(name, value) };
}
