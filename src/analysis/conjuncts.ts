import type { Expression } from '../syntax/tree.js';
import { withoutParentheses } from '../syntax/walk.js';

/** The operands of `a and b and c`, in order. Any other condition is its own one operand. */
export function conjunctsOf(condition: Expression): Expression[] {
  const conjuncts: Expression[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutParentheses(next);
    if (node.kind === 'binary' && node.operator.text === 'and') pending.push(node.right, node.left);
    else conjuncts.push(node);
  }
  return conjuncts;
}
