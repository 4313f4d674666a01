// Runs the library on operands that are constant, and reports what it refuses.
import { AtlError } from '../../diagnostics/error.js';
import { Kind } from '../../runtime/kind.js';
import { accepts, candidates } from '../../runtime/library/lookup.js';
import type { Context } from '../../runtime/library/operation.js';
import { Collection } from '../../runtime/values/collection.js';
import { Real, type Value } from '../../runtime/values/value.js';
import type { Binary, Call, Expression, Unary } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { messageOf } from '../dispatch.js';
import type { Checking } from './checking.js';
import { receiverOf } from './members.js';

type Applied = Call | Binary | Unary;

/** What these refuse in an argument, they refuse on any receiver, so a sample can stand in for it. */
const SAMPLE_RECEIVERS = new Map<string, Value>([
  ['div', 1],
  ['mod', 1],
  ['split', ''],
  ['matches', ''],
  ['regexReplaceAll', ''],
]);
/** Operations that cannot take long or much memory, whatever their operands. */
const CHEAP =
  /^([-+*]|div|mod|at|size|first|last|insertAt|sub(string|Sequence|OrderedSet)|to(Integer|Real|Boolean))$/;

export function checkConstants(checking: Checking): void {
  const { program } = checking;
  // The rows that run here have no effects, and so ask their context for nothing else.
  const context = { dialect: program.dialect } as Context;
  const results = new Map<Expression, Value>();
  const valueOf = (expression: Expression): Value => {
    const node = withoutParentheses(expression);
    if (node.kind === 'real') return new Real(node.value);
    if (node.kind === 'integer' || node.kind === 'string') return node.value;
    if (node.kind !== 'collection') return results.get(node);
    const members = node.members.map(valueOf);
    return members.includes(undefined) ? undefined : Collection.of(Kind[node.collection], members);
  };
  const run = (node: Applied): void => {
    const { name, count = 0, arrow } = messageOf(node);
    const sample = SAMPLE_RECEIVERS.get(name);
    if ((sample === undefined && !CHEAP.test(name)) || program.helpersNamed(name).length) return;
    const args = (node.kind === 'call' ? node.arguments : 'right' in node ? [node.right] : []).map(
      valueOf,
    );
    if (args.includes(undefined)) return;
    const self = sample ?? valueOf(receiverOf(node));
    const row = candidates(program.dialect, name, count, arrow).find((one) => accepts(one, self));
    if (self === undefined || !row || row.effect) return;
    try {
      const result = row.run(context, self as never, ...args);
      if (sample === undefined) results.set(node, result);
    } catch (error) {
      if (!(error instanceof AtlError)) throw error;
      // Operands of the wrong type have a check of their own.
      if (error.code !== 'wrong-operand') checking.report(node, node, error.diagnostics[0]);
    }
  };
  const operandsFirst = (a: Applied, b: Applied): number => a.end - b.end || b.start - a.start;
  for (const node of [...checking.all('call', 'binary', 'unary')].sort(operandsFirst)) run(node);
}
