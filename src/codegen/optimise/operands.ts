// EMFVM evaluates both sides of `and` and `or`. Where nothing could tell, one side is enough.
import { Access } from '../../analysis/effects.js';
import { Kind } from '../../runtime/kind.js';
import type { Binary, Expression } from '../../syntax/tree.js';
import type { Script } from '../script.js';

/** Each link of a long chain would otherwise look at all the others. */
const LONGEST_LEFT = 2000;

/** The side to evaluate first, and a costly one to skip if the first settles the operator. */
export function shortCircuitOrder(
  script: Script,
  { operator, left, right }: Binary,
): [first: Expression, second: Expression] | undefined {
  const { effects } = script;
  const name = operator.text;
  if (!effects || (name !== 'and' && name !== 'or') || script.redefines(name)) return undefined;
  if ([left, right].some((side) => script.typeOf(side).kinds !== Kind.Boolean)) return undefined;
  if (effects.isCostly(right)) return effects.of(right).skippable ? [left, right] : undefined;
  if (left.end - left.start > LONGEST_LEFT) return undefined;
  const mayWait = effects.isCostly(left) && effects.of(left).skippable;
  return mayWait && effects.of(right).access !== Access.Writes ? [right, left] : undefined;
}
