// Whether the source elements in a binding or a `resolveTemp` have a target, and the right one.
import {
  assignmentDoesNotResolve,
  crossModelReference,
  maybeUnresolvedBinding,
  resolvedTooEarly,
  resolvesToWrongClass,
  unknownTargetName,
  unresolvedBinding,
  unresolvedTemp,
} from '../../diagnostics/catalogue/check-rules.js';
import type { MetaClass } from '../../model/meta.js';
import { Kind } from '../../runtime/kind.js';
import type { Call, Node } from '../../syntax/tree.js';
import { printClass } from '../print-type.js';
import type { ProgramRule, ProgramTarget } from '../program.js';
import { admits } from '../type.js';
import type { Checking } from './checking.js';
import { addRule } from './fixes.js';
import { flowsOf, under, type Flow } from './logic/flows.js';
import { defaultTarget, modelsOf } from './matching.js';
import type { Setting } from './settings.js';

export function checkResolution(checking: Checking, settings: readonly Setting[]): void {
  // In refining mode an element that no rule matches stays as it is.
  if (checking.program.refining) return;
  const seen = new Set<Setting['node']>();
  const outputs = checking.program.models.filter(({ direction }) => direction === 'out').length;
  for (const setting of settings) {
    const isReference = setting.feature.type.kind === 'class';
    if (!isReference || seen.has(setting.node) || setting.owner.origin !== 'output') continue;
    seen.add(setting.node);
    if (resolvesWell(checking, setting) && outputs > 1) checkModels(checking, setting);
  }
  for (const node of checking.all('call')) {
    if (node.name.text === 'resolveTemp' && node.arguments.length === 2)
      checkResolveTemp(checking, node);
  }
}

/** False once it has found that an element gets no target, or the wrong one. */
function resolvesWell(checking: Checking, setting: Setting): boolean {
  const { program, matching, hierarchy } = checking;
  const {
    node: { value },
    label,
  } = setting;
  const wanted = setting.feature.type as MetaClass;
  const { leaves } = setting;
  const classes = leaves.origin === 'output' ? [] : hierarchy.instances(leaves);
  const isSafe =
    setting.resolves &&
    matching.areAlwaysMatched(classes) &&
    !matching.resolvingAmiss(classes, wanted).length;
  const flows = isSafe ? [] : setting.flows().filter(({ type }) => type.origin === 'input');
  if (flows.length && !setting.resolves) {
    if (setting.node.operator === '<-')
      checking.report(value, value, assignmentDoesNotResolve(label));
    return false;
  }
  for (const flow of flows) {
    const amiss = matching.resolvingAmiss(hierarchy.instances(flow.type), wanted);
    const rule = resolvingRule(checking, flow, amiss);
    if (!rule) continue;
    const made = printClass(program, defaultTarget(program, rule)!.metaClass!);
    checking.report(
      value,
      value,
      resolvesToWrongClass(label, printClass(program, wanted), rule.name, made),
    );
    return false;
  }
  for (const flow of flows) {
    const left = unmatchedClass(checking, flow);
    if (!left) continue;
    const hasRule = matching.candidates([left]).length > 0;
    const isAlone = !matching.candidates(hierarchy.instances(flow.type)).length;
    const word = isAlone ? unresolvedBinding : maybeUnresolvedBinding;
    const named = (isAlone && flow.type.classes?.find((one) => left.conformsTo(one))) || left;
    const fix = hasRule ? undefined : addRule(checking, value, named, wanted);
    checking.report(value, value, word(label, printClass(program, named)), fix);
    return false;
  }
  return true;
}

/** One of these rules that may run for the element. */
function resolvingRule(
  { matching, solver }: Checking,
  { term, type, when }: Flow,
  rules: readonly ProgramRule[],
): ProgramRule | undefined {
  return rules.find((rule) =>
    solver.witness(when, term.isElementOf(type), matching.applies(rule, term)),
  );
}

/** A class with which the element may get no target. */
function unmatchedClass(checking: Checking, { term, type, when }: Flow): MetaClass | undefined {
  const { matching, hierarchy, solver } = checking;
  if (!matching.isComplete) return undefined;
  return hierarchy
    .instances(type)
    .find(
      (one) => !matching.isAlwaysMatched(one) && solver.witness(matching.leaves(one, term), when),
    );
}

/** The target elements of rules that a flow may stand for. */
export function targetsOf(
  checking: Checking,
  { rule, resolves }: Setting,
  flow: Flow,
): ProgramTarget[] {
  const { program, matching, hierarchy } = checking;
  const { node, type } = flow;
  const resolved =
    resolves && type.origin !== 'output' ? matching.candidates(hierarchy.instances(type)) : [];
  const targets = resolved.flatMap((one) => defaultTarget(program, one) ?? []);
  if (type.origin === 'input') return targets;

  const named =
    node.kind === 'reference' && rule?.targets.find(({ name }) => name === node.name.text);
  if (named) return [named];
  const called = node.kind === 'call' && program.rule(node.name.text);
  const [, name] = node.kind === 'call' && node.name.text === 'resolveTemp' ? node.arguments : [];
  const made = program.rules.flatMap((one) => {
    if (called)
      return one.lineage.includes(called)
        ? one.targets.slice(0, one.kind === 'lazy' ? 1 : undefined)
        : [];
    return name?.kind === 'string'
      ? one.targets.filter((target) => target.name === name.value)
      : one.targets;
  });
  return [...targets, ...made.filter(({ metaClass }) => metaClass && admits(type, metaClass))];
}

function checkModels(checking: Checking, setting: Setting): void {
  const { program } = checking;
  const {
    node: { value },
    target,
    label,
  } = setting;
  const [own, second] = target ? modelsOf(program, target) : [];
  if (!own || second) return;
  for (const flow of setting.flows()) {
    const models = targetsOf(checking, setting, flow).flatMap((one) => modelsOf(program, one));
    if (models.length && !models.includes(own)) {
      return checking.report(value, value, crossModelReference(label, own, models[0]!));
    }
  }
}

function checkResolveTemp(checking: Checking, node: Call): void {
  const { program, situations } = checking;
  const [source, written] = node.arguments;
  const phase = earlyPhase(checking, node);
  if (phase) return checking.report(node, node.name, resolvedTooEarly(phase));
  if (!source || written?.kind !== 'string' || !checking.isWhole) return;
  const name = { ...written, text: written.value };
  const namesIn = (rule: ProgramRule): string[] => [
    ...rule.targets.map((target) => target.name),
    ...rule.using.map((one) => one.node.name.text),
  ];
  const report = (rules: readonly ProgramRule[], culprit?: string): void => {
    const word = (meant?: string): ReturnType<typeof unknownTargetName> =>
      unknownTargetName(culprit, name.text, meant);
    checking.misspelt(node, name, rules.flatMap(namesIn), word, (meant) => `'${meant}'`);
  };
  const matched = program.rules.filter(({ kind }) => kind === 'matched');
  if (!matched.some((rule) => namesIn(rule).includes(name.text))) return report(matched);
  if (isTested(checking, node)) return;

  const { scope, when } = situations.at(source);
  for (const flow of under(when, flowsOf(checking, source, scope))) {
    const { type } = flow;
    const isUntraced = !(type.kinds & (Kind.Element | Kind.Tuple)) || type.origin === 'output';
    if (isUntraced && type.kinds & ~Kind.Undefined && !program.dialect.lazyRulesMatch) {
      return checking.report(node, source, unresolvedTemp(checking.print(type)));
    }
    if (!(type.kinds & Kind.Element) || !type.classes || type.origin !== 'input') continue;

    const rules = checking.matching.candidates(checking.hierarchy.instances(type));
    const without = rules.filter((rule) => !namesIn(rule).includes(name.text));
    const lacking = resolvingRule(checking, flow, without);
    if (lacking) return report([lacking], lacking.name);
    const left = unmatchedClass(checking, flow);
    if (left) return checking.report(node, source, unresolvedTemp(printClass(program, left)));
  }
}

/** An author who tests the result expects it to be undefined at times. */
function isTested(checking: Checking, node: Call): boolean {
  const user = checking.userOf(node);
  return user?.kind === 'call' && user.name.text === 'oclIsUndefined';
}

/** The part of the program that holds the node, if it runs before all matches are known. */
function earlyPhase(checking: Checking, node: Node): string | undefined {
  const { program } = checking;
  const member = checking.memberOf(node);
  if (member?.kind === 'helper') {
    const isEarly = !member.context && !member.parameters && !program.dialect.lazyAttributes;
    return isEarly ? 'a module attribute' : undefined;
  }
  if (member?.modifiers.includes('entrypoint')) return 'the entrypoint';
  const guard = member?.guard;
  return guard && guard.start <= node.start && node.end <= guard.end ? 'a guard' : undefined;
}
