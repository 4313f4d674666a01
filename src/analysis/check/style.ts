// Code that runs properly, but could be shorter or plainer.
import {
  needlessFlatten,
  neverCalled,
  selectThenFirst,
  wrongNotation,
} from '../../diagnostics/catalogue/check-expressions.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import { candidates } from '../../runtime/library/lookup.js';
import type { Call } from '../../syntax/tree.js';
import { isUnknown } from '../print-type.js';
import { memberOf } from '../type.js';
import type { Checking } from './checking.js';

export function checkStyle(checking: Checking): void {
  const { program, proven } = checking;
  for (const node of checking.all('call')) {
    const { name, source } = node;
    const type = checking.expected(source);
    if (isUnknown(type) || !checking.expected(node).kinds || program.helpersNamed(name.text).length)
      continue;
    checkNotation(checking, node, type.kinds & ~Kind.Undefined);
    const member = name.text === 'flatten' ? memberOf(proven.typeOf(source)) : undefined;
    if (member?.kinds && !(member.kinds & COLLECTION)) {
      checking.report(node, name, needlessFlatten());
    }
    const selects = source.kind === 'iterator' && source.name.text === 'select';
    if (name.text === 'first' && selects && !program.dialect.lazyCollections) {
      checking.report(node, source.name, selectThenFirst());
    }
  }

  // A call that fails may have been meant for it.
  const hasErrors = checking.hasErrorIn(program.main);
  if (program.main.kind === 'library' || hasErrors) return;
  // What only dead code calls, or a call that fails, has its message there.
  const mentioned = new Set(checking.all('call', 'navigation').map(({ name }) => name.text));
  for (const node of checking.all('helper', 'rule')) {
    if (mentioned.has(node.name.text) || checking.isReached(node)) continue;
    if (node.kind === 'rule' && checking.ruleOf(node)!.subRules.length) continue;
    checking.report(node, node.name, neverCalled(node.kind, node.name.text));
  }
}

function checkNotation(checking: Checking, node: Call, kinds: number): void {
  const rows = candidates(
    checking.program.dialect,
    node.name.text,
    node.arguments.length,
    node.arrow,
  );
  const row = rows.find(({ receiver }) => receiver & kinds);
  if (!row || row.notation || row.java) return;
  const differs = node.arrow ? !(kinds & (COLLECTION | Kind.Map)) : !(row.receiver & ~COLLECTION);
  if (differs && !/^as[A-Z]/.test(row.name)) {
    checking.report(node, node.name, wrongNotation(node.name.text, node.arrow));
  }
}
