// The types of navigations, calls and operators: the join of all that dispatch may choose.
import { COLLECTION, Kind } from '../../runtime/kind.js';
import type { Operation } from '../../runtime/library/operation.js';
import type { Expression, Navigation } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { calleesOf, type Dispatching } from '../dispatch.js';
import type { ProgramHelper, ProgramRule } from '../program.js';
import { ANYTHING, join, joinAll, NEVER, restrict, UNDEFINED, type Type } from '../type.js';
import type { Inference } from './inference.js';

const MODULE: Type = { kinds: Kind.Module };
const STRING: Type = { kinds: Kind.String };

export function navigationType(inference: Inference, node: Navigation, receiver: Type): Type {
  const { program, assumptions, solver } = inference;
  const name = node.name.text;
  const { helpers, features, builtIn, open } = calleesOf(program, node, receiver);
  const [named, unnamed] = [inference.field(name), inference.field(undefined)];
  const owners = join(solver.read(named.owners), solver.read(unnamed.owners));
  let type = open ? ANYTHING : NEVER;
  for (const feature of features) type = join(type, assumptions.feature(feature, receiver, owners));
  if (!helpers.length && !builtIn) return type;

  const types = [type, ...helpers.map((helper) => callHelper(inference, helper, receiver, []))];
  if ((helpers.length || builtIn & Kind.Module) && owners.kinds & receiver.kinds) {
    types.push(solver.read(named.values), solver.read(unnamed.values));
  }
  if (builtIn & Kind.Tuple)
    types.push(receiver.parts ? (receiver.parts.get(name) ?? UNDEFINED) : ANYTHING);
  if (builtIn & Kind.Map) types.push(receiver.value ?? ANYTHING);
  if (builtIn & (Kind.Map | Kind.Module | Kind.Element)) types.push(UNDEFINED);
  if (builtIn & (Kind.Enum | Kind.Type | Kind.Element)) types.push(STRING);
  return joinAll(types);
}

export function callType(
  inference: Inference,
  node: Dispatching,
  receiver: Type,
  args: readonly Type[],
): Type {
  const callees = calleesOf(inference.program, node, receiver);
  const { helpers, rules, operations } = callees;
  if (callees.metaOperations.some(({ writes }) => writes)) {
    assignField(inference, restrict({ kinds: Kind.Element }, receiver.kinds), undefined, NEVER);
  }
  const foreign = callees.native || callees.metaOperations.length > 0;
  return joinAll([
    foreign ? ANYTHING : NEVER,
    ...helpers.map((helper) => callHelper(inference, helper, receiver, args)),
    ...rules.map((rule) => callRule(inference, rule, args)),
    ...operations.map((row) => {
      const self = restrict(receiver, row.receiver);
      const written = node.kind === 'call' ? node.arguments : [];
      followOperation(inference, row, self, args, written);
      return inference.assumptions.operation(row, self, args, written);
    }),
  ]);
}

/** Without a name, any feature or attribute may get the value. */
export function assignField(
  inference: Inference,
  owner: Type,
  name: string | undefined,
  value: Type,
): void {
  const { solver } = inference;
  const field = inference.field(name);
  solver.add(field.owners, owner);
  solver.add(field.values, value);
  solver.add(inference.changedTuples, restrict({ kinds: Kind.Tuple }, owner.kinds));
}

/** Calls the operations and rules of this name, or all of them, with any arguments. */
export function reach(inference: Inference, name: string | undefined): void {
  const { program } = inference;
  const named = (member: ProgramHelper | ProgramRule): boolean =>
    name === undefined || member.name === name;
  for (const helper of program.helpers.filter(named)) {
    const args = helper.node.parameters?.map(() => ANYTHING);
    if (args) callHelper(inference, helper, ANYTHING, args);
  }
  for (const rule of program.rules.filter(named)) {
    const args = (rule.node.parameters ?? rule.sources).map(() => ANYTHING);
    if (rule.kind !== 'matched') callRule(inference, rule, args);
  }
}

/** The text of an argument that is a string literal. */
export function literalText(argument: Expression | undefined): string | undefined {
  const node = argument && withoutParentheses(argument);
  return node?.kind === 'string' ? node.value : undefined;
}

/** What a row of the library does to the rest of the program. */
function followOperation(
  inference: Inference,
  row: Operation,
  self: Type,
  args: readonly Type[],
  written: readonly Expression[],
): void {
  const name = literalText(written[0]);
  switch (row.name) {
    case 'refGetValue':
      for (const helper of inference.program.helpers) {
        if (helper.attribute && (name ?? helper.name) === helper.name) {
          callHelper(inference, helper, self, []);
        }
      }
      return;
    case 'refSetValue':
    case 'refUnsetValue':
      return assignField(inference, self, name, join(args[1] ?? NEVER, UNDEFINED));
    case 'refInvokeOperation':
      if (name === undefined) assignField(inference, self, undefined, ANYTHING);
      return reach(inference, name);
    case 'resolveApply':
      return reach(inference, literalText(written[1]));
    case 'sum':
      return reach(inference, '+');
    case 'sortedBy':
    case 'min':
    case 'max':
      if (self.kinds & COLLECTION) reachComparisons(inference);
      return;
    case 'eSet':
    case 'remap':
      return assignField(inference, { kinds: Kind.Element }, undefined, NEVER);
  }
}

/** Sorting compares by operators that a helper may define. */
export function reachComparisons(inference: Inference): void {
  for (const operator of ['<', '>']) reach(inference, operator);
}

function callHelper(
  inference: Inference,
  helper: ProgramHelper,
  receiver: Type,
  args: readonly Type[],
): Type {
  const { program, assumptions } = inference;
  const { kinds, metaClass } = helper.context;
  const self = assumptions.narrowing.meet(receiver, { kinds, classes: metaClass && [metaClass] });
  if (!self.kinds) return NEVER;
  const chooses = program.dialect.checksParameters;
  const taken = (helper.node.parameters ?? []).map((parameter, i) => {
    const argument = args[i] ?? assumptions.omitted;
    return chooses ? assumptions.selected(argument, parameter) : argument;
  });
  return inference.call(helper, self, taken);
}

function callRule(inference: Inference, rule: ProgramRule, given: readonly Type[]): Type {
  const { program, assumptions } = inference;
  const args = (rule.node.parameters ?? rule.sources).map(
    (_, i) => given[i] ?? assumptions.omitted,
  );
  const chooses =
    rule.kind === 'lazy' && (program.dialect.lazyRulesMatch || rule.subRules.length > 0);
  if (!chooses) return inference.call(rule, MODULE, args);

  const family = program.rules.filter(({ lineage }) => lineage.includes(rule));
  const results = family.map((member) => {
    const taken = member.sources.map(({ name, node }) => {
      const argument = args[rule.sources.findIndex((source) => source.name === name)];
      return argument ? assumptions.selected(argument, node.variable) : ANYTHING;
    });
    return inference.call(member, MODULE, taken);
  });
  return joinAll([...results, assumptions.omitted]);
}
