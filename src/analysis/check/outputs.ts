// Features that an output model must have.
import { requiredMayBeUnset, requiredUnbound } from '../../diagnostics/catalogue/check-rules.js';
import type { Feature } from '../../model/meta.js';
import { COLLECTION, Kind } from '../../runtime/kind.js';
import { withoutParentheses } from '../../syntax/walk.js';
import { isUnknown, printClass } from '../print-type.js';
import type { ProgramRule, ProgramTarget } from '../program.js';
import { refinedSource } from '../refining.js';
import { leavesOf } from '../type.js';
import type { Checking } from './checking.js';
import { addBindings } from './fixes.js';
import type { Formula } from './logic/formula.js';
import type { Term } from './logic/term.js';
import { targetsOf } from './resolution.js';
import type { Setting } from './settings.js';

export function checkOutputs(checking: Checking, settings: readonly Setting[]): void {
  const { program } = checking;
  const byFeature = new Map<Feature, Setting[]>();
  for (const setting of settings) {
    const alike = byFeature.get(setting.feature);
    if (alike) alike.push(setting);
    else byFeature.set(setting.feature, [setting]);
  }
  const isSetByOpposite = ({ opposite }: Feature, target: ProgramTarget): boolean =>
    ((opposite && byFeature.get(opposite)) ?? []).some((setting) => {
      const { classes, kinds } = leavesOf(checking.expected(setting.node.value));
      // A value that is not known, or that fails, may be the one.
      if (!kinds) return checking.hasErrorIn(program.main);
      if (!classes || kinds !== (kinds & (Kind.Element | Kind.Undefined))) return true;
      return setting
        .flows()
        .some((flow) =>
          targetsOf(checking, setting, flow).some(({ node }) => node === target.node),
        );
    });
  const isRequired = (feature: Feature, target: ProgramTarget): boolean =>
    feature.lower > 0 &&
    feature.changeable &&
    !feature.derived &&
    (feature.many || feature.defaultValue === undefined) &&
    !checking.assignedNames.has(feature.name) &&
    !(feature.opposite && checking.assignedNames.has(feature.opposite.name)) &&
    !isSetByOpposite(feature, target);

  for (const rule of program.rules.filter(({ abstract }) => !abstract)) {
    for (const target of rule.targets) {
      const isRefined = refinedSource(program, rule, target) !== undefined;
      if (isRefined || !target.metaClass || checking.hasErrorIn(target.node.variable)) continue;
      const required = target.metaClass.features.filter((feature) => isRequired(feature, target));
      checkUnbound(checking, rule, target, required);
      for (const feature of required) {
        const [only, second] = byFeature.get(feature)?.filter((one) => one.target === target) ?? [];
        if (only && !second) checkFilled(checking, only);
      }
    }
  }
}

function checkUnbound(
  checking: Checking,
  rule: ProgramRule,
  target: ProgramTarget,
  required: readonly Feature[],
): void {
  const { node, metaClass } = target;
  const bound = rule.bindings
    .filter((one) => one.target === target)
    .map((one) => one.node.feature.text);
  // A misspelt binding has its own message, and is likely the one that is missing.
  if (bound.some((name) => !metaClass!.feature(name))) return;
  const reverse = node.reverseBindings
    .map(withoutParentheses)
    .flatMap((one) => ('name' in one ? one.name : []));
  const unbound = required.filter(({ name, opposite }) => {
    return (
      !bound.includes(name) &&
      !reverse.some((one) => typeof one === 'object' && one.text === opposite?.name)
    );
  });
  if (!unbound.length) return;
  const diagnostic = requiredUnbound(
    printClass(checking.program, metaClass!),
    unbound.map(({ name }) => name),
  );
  checking.report(node, node.variable, diagnostic, addBindings(checking, node, unbound));
}

function checkFilled(checking: Checking, { node: { value }, label }: Setting): void {
  const type = checking.expected(value);
  const node = withoutParentheses(value);
  const isRuleCall = node.kind === 'call' && checking.program.rule(node.name.text);
  if (isUnknown(type) || isRuleCall || checking.hasErrorIn(value)) return;
  let isUnset: ((term: Term) => Formula) | undefined;
  if (type.kinds & Kind.Undefined) isUnset = (term) => term.is(undefined);
  else if (type.kinds & COLLECTION && !type.filled) {
    // Only where the metamodel tells: what a computed collection has is its author's knowledge.
    isUnset = ({ size }) => size.sizeOf?.feature !== undefined && size.is(0);
  }
  const isEmpty = node.kind === 'collection' && !node.members.length;
  if (isEmpty || (isUnset && checking.hazards.isPossible(value, isUnset))) {
    checking.report(value, value, requiredMayBeUnset(label, checking.quote(value)));
  }
}
