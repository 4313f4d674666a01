// The value of a binding or assignment against the type and multiplicity of its feature.
import { unknownEnumLiteral } from '../../diagnostics/catalogue/check-names.js';
import {
  boundTwice,
  collectionIntoSingle,
  maybeWrongValue,
  readOnlyFeature,
  readOnlyMaybeSet,
  wrongValue,
} from '../../diagnostics/catalogue/check-rules.js';
import type { DataType, Feature, MetaClass } from '../../model/meta.js';
import { ANY, COLLECTION, Kind } from '../../runtime/kind.js';
import type { Expression } from '../../syntax/tree.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { classifierType } from '../infer/declared.js';
import { classifierTest } from '../link/type-test.js';
import { isUnknown, printClass } from '../print-type.js';
import { leavesOf, restrict } from '../type.js';
import type { Checking } from './checking.js';
import type { Setting } from './settings.js';

export function checkValues(checking: Checking, settings: readonly Setting[]): void {
  for (const setting of settings) {
    const { node, name, feature, label } = setting;
    // Eclipse adds to a list without asking whether it may, and sets nothing for OclUndefined.
    if (!feature.changeable && !feature.many) {
      const word = isAlwaysSet(checking, node.value) ? readOnlyFeature : readOnlyMaybeSet;
      checking.report(node, name, word(label));
    } else if (!checkKinds(checking, setting) && !checkClasses(checking, setting))
      checkCount(checking, setting);
    if (feature.type.kind === 'data-type') checkLiterals(checking, feature.type, node.value);

    const pattern = checking.parentOf(node);
    const first =
      pattern?.kind === 'target' && pattern.bindings.find((one) => one.feature.text === name.text);
    if (first && first !== node && !feature.many) checking.report(node, name, boundTwice(label));
  }
}

function acceptedKinds({ dialect }: Checking['program'], { type }: Feature): number {
  // A Tuple resolves to the target of a match of several elements.
  if (type.kind === 'class')
    return Kind.Element | Kind.Tuple | (dialect.lazyRulesMatch ? Kind.Other : 0);
  if (type.values === 'enum') return Kind.Enum | Kind.String | Kind.Element;
  return type.values === 'object' ? ANY : classifierTest(type).kinds;
}

function describe(checking: Checking, { type }: Feature): string {
  if (type.kind === 'class') return printClass(checking.program, type);
  const values = classifierType(type);
  return values.kinds & (Kind.Enum | Kind.Other) ? type.name : checking.print(values);
}

/** Whether a value is set each time, so that a wrong one always fails. */
function isAlwaysSet(checking: Checking, value: Expression): boolean {
  const type = checking.expected(value);
  return (
    !(leavesOf(type).kinds & Kind.Undefined) && (!(type.kinds & COLLECTION) || type.filled === true)
  );
}

function checkKinds(checking: Checking, { node: { value }, feature, label }: Setting): boolean {
  const leaves = restrict(leavesOf(checking.expected(value)), ~Kind.Undefined);
  const unfit = restrict(leaves, ~acceptedKinds(checking.program, feature));
  if (!unfit.kinds || isUnknown(leaves)) return false;
  const always = unfit.kinds === leaves.kinds && isAlwaysSet(checking, value);
  const word = always ? wrongValue : maybeWrongValue;
  checking.report(value, value, word(label, describe(checking, feature), checking.print(unfit)));
  return true;
}

/** The elements that go in as they are. Those that resolve have a check of their own. */
function checkClasses(checking: Checking, setting: Setting): boolean {
  const {
    node: { value },
    feature,
    label,
    leaves,
    owner,
  } = setting;
  const { hierarchy, solver, program } = checking;
  const isUnfit = (one: MetaClass): boolean => !one.conformsTo(feature.type as MetaClass);
  const isKept = program.refining === 'in-place' && !program.dialect.refiningReplaces;
  const allResolve = leaves.origin === 'input' && owner.origin === 'output';
  if (allResolve || feature.type.kind !== 'class' || !hierarchy.instances(leaves).some(isUnfit))
    return false;
  const flows = setting.flows();
  const direct = flows.filter(
    ({ type }) => isKept || (type.origin && type.origin === owner.origin),
  );
  for (const { term, type, when } of direct) {
    if (!hierarchy.instances(type).some(isUnfit)) continue;
    const witness = solver.witness(when, term.isElementOf(type), term.hasClass(isUnfit));
    if (!witness) continue;
    const allUnfit =
      direct.length === flows.length &&
      direct.every((one) => hierarchy.instances(one.type).every(isUnfit));
    // No engine checks what goes into a list, so the run goes on and writes an invalid model.
    const word =
      allUnfit && !feature.many && isAlwaysSet(checking, value) ? wrongValue : maybeWrongValue;
    const given = printClass(program, witness.get(term) as MetaClass);
    checking.report(value, value, word(label, describe(checking, feature), given));
    return true;
  }
  return false;
}

function checkCount(
  checking: Checking,
  { node: { value }, feature, label, target }: Setting,
): void {
  const type = checking.expected(value);
  // `foreach` hands each of its elements one member.
  if (feature.many || !(type.kinds & COLLECTION) || isUnknown(type) || target?.node.foreach) return;
  if (feature.type.kind === 'data-type' && feature.type.values === 'object') return;
  const { symbols, situations, solver } = checking;
  const { scope, when } = situations.at(value);
  const overflows = symbols.branches(value, scope).some((branch) => {
    const { node } = branch;
    if (!(checking.expected(node).kinds & COLLECTION)) return false;
    const isNested = (member: Expression): boolean =>
      (checking.expected(member).kinds & COLLECTION) !== 0;
    if (node.kind === 'collection' && node.members.length < 2 && !node.members.some(isNested))
      return false;
    const several = symbols.term(node, branch.scope).size.test((size) => (size as number) > 1, 1);
    return solver.witness(when, branch.when, several) !== undefined;
  });
  if (overflows) checking.report(value, value, collectionIntoSingle(label));
}

function checkLiterals(checking: Checking, type: DataType, value: Expression): void {
  if (type.values !== 'enum') return;
  const node = withoutParentheses(value);
  const parts =
    node.kind === 'if' ? [node.then, node.else] : node.kind === 'collection' ? node.members : [];
  for (const part of parts) checkLiterals(checking, type, part);
  if (node.kind !== 'enum' && node.kind !== 'string') return;
  if (type.literals.some(({ name, literal }) => name === node.value || literal.text === node.value))
    return;
  const names = type.literals.map(({ name }) => name);
  checking.misspelt(
    node,
    { ...node, text: node.value },
    names,
    (meant) => unknownEnumLiteral(node.value, type.name, meant, names),
    (meant) => `#${meant}`,
  );
}
