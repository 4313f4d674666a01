// Arguments and right operands, against what the callee takes.
import {
  declaredTypeDiffers,
  maybeEmpty,
  maybeWrongArgument,
  missingArgument,
  wrongArgument,
} from '../../diagnostics/catalogue/check-expressions.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Operation } from '../../runtime/library/operation.js';
import type { Binary, Call, Expression, Variable } from '../../syntax/tree.js';
import { calleesOf } from '../dispatch.js';
import { declaredType } from '../infer/declared.js';
import { isLogical } from '../infer/narrowing.js';
import { parametersOfRule } from '../infer/rules.js';
import { signatureType } from '../infer/signature.js';
import { isUnknown } from '../print-type.js';
import { ANYTHING, joinAll, restrict, type Type } from '../type.js';
import type { Checking } from './checking.js';
import { contradicts } from './declarations.js';
import { receiverOf } from './members.js';

export function checkArguments(checking: Checking): void {
  for (const node of checking.all('call', 'binary')) {
    const receiver = restrict(checking.expected(receiverOf(node)), ~Kind.Undefined);
    if (!receiver.kinds || isUnknown(receiver)) continue;
    const { helpers, rules, operations, native } = calleesOf(checking.program, node, receiver);
    const written = node.kind === 'call' ? node.arguments : [node.right];
    const signatures = [
      ...helpers.map((h) => h.node.parameters ?? []),
      ...rules.map(parametersOfRule),
    ];
    if (native) continue;
    if (signatures.length && node.kind === 'call' && !operations.length) {
      checkDeclared(checking, node, signatures, helpers.length > 0);
    } else if (!signatures.length && operations.length) {
      written.forEach((argument, i) => checkOperand(checking, node, operations, argument, i));
      if (node.kind === 'call' && node.name.text === 'at') checkPosition(checking, node);
    }
  }
}

function checkDeclared(
  checking: Checking,
  node: Call,
  signatures: readonly (readonly Variable[])[],
  isHelper: boolean,
): void {
  const { program } = checking;
  const name = node.name.text;
  const left = signatures.map((parameters) => parameters[node.arguments.length]);
  if (left.every(Boolean))
    checking.report(node, node.name, missingArgument(name, left[0]!.name.text));

  node.arguments.forEach((argument, i) => {
    const given = checking.expected(argument);
    const declared = joinAll(signatures.map((one) => declaredType(program, one[i]?.type)));
    const [wanted, got] = [checking.print(declared), checking.print(given)];
    const isChecked = isHelper && program.dialect.checksParameters;
    if (
      isChecked &&
      contradicts(checking, { ...declared, member: undefined, parts: undefined }, given)
    ) {
      checking.report(argument, argument, wrongArgument(name, wanted, got));
    } else if (contradicts(checking, declared, given)) {
      const what = `The parameter '${signatures[0]![i]?.name.text}' of '${name}'`;
      checking.report(argument, argument, declaredTypeDiffers(what, wanted, got));
    }
  });
}

function checkOperand(
  checking: Checking,
  node: Call | Binary,
  rows: readonly Operation[],
  argument: Expression,
  position: number,
): void {
  const given = checking.expected(argument);
  const wanted = joinAll(rows.map((row) => parameterType(row, position)));
  if (isUnknown(given) || isUnknown(wanted)) return;
  const name = node.kind === 'call' ? node.name.text : node.operator.text;
  // Java's values pass for several of OCL's.
  const unfit = given.kinds & ~(wanted.kinds | Kind.Undefined | Kind.Other);
  if (unfit) {
    const always = !(given.kinds & ~(unfit | Kind.Undefined)) && !isLogical(node);
    const word = always ? wrongArgument : maybeWrongArgument;
    const words = rows[0]!.parameters[position]!.replace(/^.*?: /, '').replace(
      /^Type \|.*/,
      'a type',
    );
    checking.report(argument, argument, word(name, words, checking.print(restrict(given, unfit))));
  } else if (
    !(wanted.kinds & Kind.Undefined) &&
    !(isLogical(node) && given.kinds === Kind.Undefined)
  ) {
    checking.hazards.requireDefined(argument, `'${name}'`);
  }
}

function parameterType(row: Operation, position: number): Type {
  return signatureType(row.parameters[position]!.replace(/^.*?:/, ''), ANYTHING, []);
}

/** `at(2)` on a feature that may have fewer members. */
function checkPosition(checking: Checking, node: Call): void {
  const [position] = node.arguments;
  if (position?.kind !== 'integer' || !(checking.expected(node.source).kinds & COLLECTION)) return;
  const use = "'at'";
  checking.hazards.report({
    value: node.source,
    isUnfit: ({ feature, size }) =>
      feature !== undefined && size.test((n) => (n as number) < position.value, position.value),
    use,
    at: node.name,
    word: () => maybeEmpty(checking.quote(node), use),
  });
}
