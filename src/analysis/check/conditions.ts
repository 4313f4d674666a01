// Loops, their bodies, guards and the conditions of `if`.
import {
  conditionNeverTrue,
  emptyIteration,
  notACollection,
  notBoolean,
  unsortableKey,
} from '../../diagnostics/catalogue/check-expressions.js';
import { missingInSomeTypes } from '../../diagnostics/catalogue/check-names.js';
import { COLLECTION, Kind, NUMBER } from '../../runtime/kind.js';
import type { Expression } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { isBuiltInIterator } from '../infer/frame.js';
import { isUnknown } from '../print-type.js';
import { restrict } from '../type.js';
import type { Checking } from './checking.js';

const ORDERED = NUMBER | Kind.String | Kind.Boolean | Kind.Other;

export function checkConditions(checking: Checking): void {
  const { program } = checking;
  for (const { name, source, body } of checking.all('iterator')) {
    if (!isBuiltInIterator(name.text) || program.helpersNamed(name.text).length) continue;
    checkIterated(checking, source, `'${name.text}'`);
    if (name.text === 'reject') checkLenient(checking, body, "The body of 'reject'");
    else if (name.text === 'sortedBy') checkKey(checking, body);
    else if (!/^(collect|isUnique)/.test(name.text))
      checkStrict(checking, body, `The body of '${name.text}'`);
  }
  for (const { source } of checking.all('iterate')) checkIterated(checking, source, "'iterate'");
  for (const { collection } of checking.all('for-statement'))
    checkIterated(checking, collection, "'for'");
  for (const { foreach } of checking.all('target')) {
    if (foreach) checkIterated(checking, foreach.collection, "'foreach'");
  }
  for (const { guard } of checking.all('rule')) if (guard) checkStrict(checking, guard, 'A guard');
  for (const { condition } of checking.all('if', 'if-statement')) {
    checkLenient(checking, condition, 'A condition');
  }
}

function checkIterated(checking: Checking, source: Expression, use: string): void {
  const type = checking.expected(source);
  if (isUnknown(type)) return;
  const single = restrict(type, ~(COLLECTION | Kind.Undefined | Kind.Other | Kind.Map));
  if (single.kinds) {
    const [text, name] = [checking.quote(source), checking.print(single)];
    const mixed = type.kinds & COLLECTION;
    checking.report(
      source,
      source,
      mixed ? missingInSomeTypes(text, name, use.slice(1, -1)) : notACollection(text, name),
    );
  } else checking.hazards.requireDefined(source, use);
  const node = withoutParentheses(source);
  if (node.kind === 'collection' && !node.members.length)
    checking.report(source, source, emptyIteration());
}

/** The name of the type, when the value is never a Boolean and not just undefined. */
function otherType(checking: Checking, condition: Expression): string | undefined {
  const type = checking.expected(condition);
  return type.kinds & ~Kind.Undefined && !(type.kinds & Kind.Boolean)
    ? checking.print(type)
    : undefined;
}

function checkStrict(checking: Checking, condition: Expression, what: string): void {
  const type = otherType(checking, condition);
  if (type) checking.report(condition, condition, notBoolean(what, type));
  else checking.hazards.requireDefined(condition, 'the test');
}

/** EMFVM takes anything but `true` as false here. */
function checkLenient(checking: Checking, condition: Expression, what: string): void {
  if (checking.program.dialect.shortCircuit) return checkStrict(checking, condition, what);
  const type = otherType(checking, condition);
  if (type) checking.report(condition, condition, conditionNeverTrue(type));
}

function checkKey(checking: Checking, key: Expression): void {
  const type = checking.expected(key);
  if (['<', '>'].some((operator) => checking.program.helpersNamed(operator).length)) return;
  if (type.kinds & ~Kind.Undefined && !(type.kinds & ORDERED)) {
    checking.report(key, key, unsortableKey(checking.print(type)));
  } else checking.hazards.requireDefined(key, "'sortedBy'");
}
