// Code that reads as if it did something else.
import {
  attributeReadTooEarly,
  discardedResult,
  endlessRecursion,
  mixedInequality,
  neverContained,
  neverEqual,
  neverOfType,
  ruleWithoutResult,
  selfIsModule,
} from '../../diagnostics/catalogue/check-expressions.js';
import { COLLECTION, Kind, NUMBER } from '../../runtime/kind.js';
import type { Binary, Call, Expression, Helper, Node, Rule } from '../../syntax/tree.js';
import { childrenOf, withoutParentheses } from '../../syntax/walk.js';
import { calleesOf } from '../dispatch.js';
import { isLogical } from '../infer/narrowing.js';
import { isUnknown, printClass } from '../print-type.js';
import type { Type } from '../type.js';
import { replacing, type Checking } from './checking.js';

const GIVES_NEW_COLLECTION = /^(including|excluding|append|prepend|insertAt|union)$/;

export function checkTraps(checking: Checking): void {
  const { program } = checking;
  for (const node of checking.all('call')) {
    checkResult(checking, node);
    checkClassTest(checking, node);
  }
  for (const node of checking.all('binary')) checkEquality(checking, node);
  for (const node of checking.all('helper', 'rule')) checkRecursion(checking, node);
  for (const node of checking.all('reference')) {
    const member =
      node.name.text === 'self' && program.variables.has(node) && checking.memberOf(node);
    if (member && member.kind === 'helper' && !member.context) {
      checking.report(node, node, selfIsModule(), replacing(node, 'thisModule'));
    }
  }
  if (!program.dialect.lazyAttributes) checkAttributeOrder(checking);
}

function checkResult(checking: Checking, node: Call): void {
  const { program } = checking;
  const name = node.name.text;
  const receiver = checking.expected(node.source);
  const user = checking.userOf(node);
  if (user?.kind === 'expression-statement') {
    const isReturned = program.rules.some(({ results }) => results.has(user.expression));
    const isLost =
      GIVES_NEW_COLLECTION.test(name) && !isReturned && !program.helpersNamed(name).length;
    if (!isLost || !(receiver.kinds & (COLLECTION | Kind.Map))) return;
    const source = checking.quote(node.source);
    const isAttribute =
      node.source.kind === 'navigation' &&
      checking.expected(node.source.source).kinds === Kind.Module;
    const fix = {
      title: 'Assign the result',
      edits: [{ start: user.start, end: user.start, text: `${source} <- ` }],
    };
    return checking.report(
      node,
      node.name,
      discardedResult(name, source),
      isAttribute ? fix : undefined,
    );
  }
  const rule = receiver.kinds === Kind.Module ? program.rule(name) : undefined;
  if (rule?.kind === 'called' && !rule.results.size && isUsed(checking, node)) {
    checking.report(node, node.name, ruleWithoutResult(name, rule.targets[0]?.name ?? 'result'));
  }
}

/** False where a call is made for its effects, as the body of a `collect` statement is. */
function isUsed(checking: Checking, node: Expression): boolean {
  let user = checking.userOf(node);
  while (user?.kind === 'if' || user?.kind === 'iterator' || user?.kind === 'let')
    user = checking.userOf(user);
  return (
    user?.kind !== 'expression-statement' && user?.kind !== 'helper' && user?.kind !== 'variable'
  );
}

function checkClassTest(checking: Checking, node: Call): void {
  const { hierarchy, program } = checking;
  const name = node.name.text;
  const type = checking.expected(node.source);
  if (!type.classes || (type.kinds & ~Kind.Undefined) !== Kind.Element) return;
  if (name === 'refImmediateComposite' && hierarchy.containerOf(type).kinds === Kind.Undefined) {
    const isNavigated = checking.userOf(node)?.kind === 'navigation';
    if (!isNavigated) checking.report(node, node.name, neverContained(checking.print(type)));
  }
  const tested = node.arguments[0] && checking.expected(node.arguments[0]).denotes;
  if (tested?.kind !== 'class' || !/^oclIs(Kind|Type)Of$/.test(name)) return;
  const fitting = name === 'oclIsKindOf' ? hierarchy.below(tested) : [tested];
  // The types that callers happen to pass are no reason to doubt a general test.
  const source = withoutParentheses(node.source);
  const variable = source.kind === 'reference' ? program.variables.get(source) : undefined;
  const owner = typeof variable === 'object' ? checking.parentOf(variable)?.kind : variable;
  if (owner === 'self' || owner === 'helper' || owner === 'rule') return;
  if (hierarchy.instances({ ...type, excluded: undefined }).some((one) => fitting.includes(one)))
    return;
  const words = [
    checking.quote(node.source),
    checking.print(type),
    printClass(program, tested),
  ] as const;
  checking.report(node, node.arguments[0]!, neverOfType(...words));
}

function checkEquality(checking: Checking, node: Binary): void {
  if (node.operator.text !== '=' && node.operator.text !== '<>') return;
  const [left, right] = [checking.expected(node.left), checking.expected(node.right)];
  const family = ({ kinds }: Type): number =>
    (kinds & ~Kind.Undefined) |
    (kinds & NUMBER && NUMBER | Kind.Other) |
    (kinds & COLLECTION && COLLECTION);
  if (isUnknown(left) || isUnknown(right) || !family(left) || !family(right)) return;
  if (!(family(left) & family(right))) {
    const mixesLiterals = (family(left) | family(right)) === (Kind.Enum | Kind.String);
    const advice = mixesLiterals
      ? 'Write the literal as #name, or compare its toString().'
      : undefined;
    return checking.report(
      node,
      node.operator,
      neverEqual(checking.print(left), checking.print(right), advice),
    );
  }
  const mixesNumbers =
    ((left.kinds & NUMBER) ^ (right.kinds & NUMBER)) === NUMBER &&
    left.kinds & NUMBER &&
    right.kinds & NUMBER;
  if (mixesNumbers && node.operator.text === '<>')
    checking.report(node, node.operator, mixedInequality());
  const literal = withoutParentheses(node.right);
  const source = withoutParentheses(node.left);
  if (literal.kind !== 'enum' || source.kind !== 'navigation') return;
  const [feature, other] = checking.hierarchy.features(
    checking.expected(source.source),
    source.name.text,
  );
  if (
    other ||
    feature?.type.kind !== 'data-type' ||
    checking.program.helpersNamed(feature.name).length
  )
    return;
  const texts = feature.type.literals.map((one) => one.literal.text);
  if (!texts.length || texts.includes(literal.value)) return;
  const advice = `Its literals are known by the texts ${texts.join(', ')}.`;
  const word = (): ReturnType<typeof neverEqual> =>
    neverEqual(feature.type.name, `#${literal.value}`, advice);
  checking.misspelt(node, { ...literal, text: literal.value }, texts, word, (meant) => `#${meant}`);
}

function checkRecursion(checking: Checking, member: Helper | Rule): void {
  const { program } = checking;
  const rule = member.kind === 'rule' ? checking.ruleOf(member) : undefined;
  if (rule && (rule.kind === 'matched' || rule.unique || member.kind !== 'rule' || member.guard))
    return;
  const isRecursive = (node: Node): boolean => {
    if ((node.kind !== 'call' && node.kind !== 'navigation') || node.name.text !== member.name.text)
      return false;
    const receiver = checking.expected(node.source);
    const { helpers, rules, features, operations } = calleesOf(program, node, receiver);
    const callees = [...helpers, ...rules];
    if (rule && (rule.subRules.length || program.dialect.lazyRulesMatch)) return false;
    return (
      !features.length && !operations.length && callees.length === 1 && callees[0]!.node === member
    );
  };
  const pending: Node[] = [member];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isRecursive(node)) return checking.report(node, node, endlessRecursion(member.name.text));
    if ('condition' in node) pending.push(node.condition);
    else if ('iterators' in node) pending.push(node.source);
    else if (node.kind === 'for-statement') pending.push(node.collection);
    else if (node.kind === 'binary' && isLogical(node) && program.dialect.shortCircuit)
      pending.push(node.left);
    else if (node.kind !== 'target' || !node.foreach)
      for (const child of childrenOf(node)) pending.push(child);
  }
}

function checkAttributeOrder(checking: Checking): void {
  const attributes = checking.program.helpers.filter(
    ({ attribute, node }) => attribute && !node.context,
  );
  for (const node of checking.all('navigation')) {
    if (checking.expected(node.source).kinds !== Kind.Module) continue;
    const member = checking.memberOf(node);
    const reader = attributes.findIndex((one) => one.node === member);
    if (reader >= 0 && attributes.findIndex(({ name }) => name === node.name.text) > reader) {
      checking.report(node, node.name, attributeReadTooEarly(node.name.text));
    }
  }
}
