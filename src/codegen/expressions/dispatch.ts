// The most direct form of a call that its callees allow.
import { messageOf, type Callees, type Dispatching } from '../../analysis/dispatch.js';
import type { ProgramHelper } from '../../analysis/program.js';
import type { Type } from '../../analysis/type.js';
import { Kind } from '../../runtime/kind.js';
import type { Operation } from '../../runtime/library/operation.js';
import type { TypeTest } from '../../runtime/signature.js';
import type { Expression } from '../../syntax/tree.js';
import { kindCode } from '../code.js';
import type { Script } from '../script.js';
import { choose, quote } from '../text.js';

/** A call with its operands computed. An argument without a node is a lambda. */
export interface Invocation {
  readonly node: Dispatching;
  readonly receiver: Expression;
  readonly self: string;
  readonly args: readonly { readonly js: string; readonly node?: Expression }[];
}

export function invoke(script: Script, { node, receiver, self, args }: Invocation): string {
  const { name, count, arrow } = messageOf(node);
  const operands = [self, ...args.map(({ js }) => js)].join(', ');
  const message = `${quote(name)}, ${count}, ${arrow}`;
  const dynamic = (): string =>
    `${script.constant(`call_${name}`, `dispatcher.site(${message})`)}.for(${self})(${operands})`;
  const callees = script.callees(node, receiver);
  if (!callees) return dynamic();

  const type = script.typeOf(receiver);
  const sole = soleHelper(callees, type, self);
  const takes = (test: TypeTest, i: number): boolean =>
    !script.dialect.checksParameters ||
    (!!args[i]?.node && fits(script.typeOf(args[i].node), test));
  if (sole?.helper.parameters?.every(takes)) {
    return choose(sole.test, `${script.functionName(sole.helper, 'helper')}(${operands})`, dynamic);
  }
  const [rule] = callees.rules;
  if (rule && type.kinds === Kind.Module && countOf(callees) === 1) {
    return `${script.functionName(rule, 'rule')}(${args.map(({ js }) => js).join(', ')})`;
  }
  const row = soleOperation(callees, type);
  if (!row) return dynamic();
  const kinds = type.kinds & row.receiver;
  const found = `operation(dialect, ${message}, ${kindCode(kinds & -kinds)})`;
  const direct = `${script.constant(name, found)}(run, ${operands})`;
  return choose(testOf(callees, self), direct, dynamic);
}

/** The one helper that answers for every receiver that passes `test`. */
export function soleHelper(
  callees: Callees,
  type: Type,
  self: string,
): { helper: ProgramHelper; test: string | undefined } | undefined {
  const [helper] = callees.helpers;
  if (!helper || countOf(callees) !== 1 || !answersAll(callees)) return undefined;
  if (callees.open && helper.context.metaClass) return undefined;
  return type.kinds & helper.context.kinds ? { helper, test: testOf(callees, self) } : undefined;
}

/** The one row of the library that answers for every receiver, OclUndefined perhaps excepted. */
function soleOperation(callees: Callees, type: Type): Operation | undefined {
  const [row] = callees.operations;
  if (!row || row.ecoreClass || countOf(callees) !== 1 || !answersAll(callees)) return undefined;
  return type.kinds & row.receiver ? row : undefined;
}

function countOf(callees: Callees): number {
  const { helpers, rules, features, operations, metaOperations, native, builtIn } = callees;
  const lists = [helpers, rules, features, operations, metaOperations];
  return lists.reduce((count, { length }) => count + length, native || builtIn ? 2 : 0);
}

function answersAll({ missingKinds, missingClasses }: Callees): boolean {
  return (missingKinds & ~Kind.Undefined) === 0 && missingClasses.length === 0;
}

function testOf({ missingKinds }: Callees, self: string): string | undefined {
  return missingKinds === 0 ? undefined : `${self} !== undefined`;
}

function fits(type: Type, { kinds, metaClass }: TypeTest): boolean {
  if ((type.kinds & ~kinds & ~Kind.Undefined) !== 0) return false;
  return !metaClass || (type.classes?.every((one) => one.conformsTo(metaClass)) ?? false);
}
