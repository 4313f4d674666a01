// Type inference. Every value that an expression has in any run is in its type: declared types
// count only in code that no run reaches.
import type { Expression, Helper, Rule, Variable } from '../syntax/tree.js';
import { Assumptions } from './infer/assumptions.js';
import { Inference } from './infer/inference.js';
import type { Program } from './program.js';
import type { Type } from './type.js';

export interface Types {
  typeOf(expression: Expression): Type;
  typeOfVariable(variable: Variable): Type;
  /** False when no run can get to the helper or rule. */
  isReached(member: Helper | Rule): boolean;
}

/** The work is done at the first question, which the checker often has no need to ask. */
export function infer(program: Program): Types {
  let inference: Inference | undefined;
  const done = (): Types => (inference ??= new Inference(program, new Assumptions(program)));
  return {
    typeOf: (expression) => done().typeOf(expression),
    typeOfVariable: (variable) => done().typeOfVariable(variable),
    isReached: (member) => done().isReached(member),
  };
}
