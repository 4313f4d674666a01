// Source and target patterns, inheritance, and rules that compete for an element.
import {
  abstractTarget,
  ambiguousOutputModel,
  lazyGuardIgnored,
  noInputModel,
  noOutputModel,
  ruleNeverMatches,
  rulesConflict,
  rulesMayConflict,
  ruleWithoutTarget,
  subRuleHidden,
  subRulePattern,
  targetsRead,
  uniqueByFirstArgument,
} from '../../diagnostics/catalogue/check-rules.js';
import type { MetaClass } from '../../model/meta.js';
import { Kind } from '../../runtime/kind.js';
import type { ClassType, Expression } from '../../syntax/tree.js';
import { printClass } from '../print-type.js';
import type { ProgramRule, ProgramTarget } from '../program.js';
import { refinedSource } from '../refining.js';
import { instanceOf, join } from '../type.js';
import type { Checking } from './checking.js';
import { not } from './logic/formula.js';
import { Term } from './logic/term.js';
import { modelsOf, modelsWith } from './matching.js';
import { matchesBeforeRunning } from './valid-inputs.js';

const MAX_SUGGESTIONS = 5;

export function checkRules(checking: Checking): void {
  const { program, matching } = checking;
  for (const rule of program.rules) {
    checkShape(checking, rule);
    if (rule.kind === 'matched') {
      for (const { variable, models } of rule.node.sources)
        if (!models.length && isOutputOnly(checking, variable.type)) {
          checking.report(variable, variable.type, noInputModel(checking.quote(variable.type)));
        }
    }
    if (!rule.abstract) for (const target of rule.targets) checkTarget(checking, rule, target);
  }
  for (const { name, source } of checking.all('call')) {
    if (name.text === 'allInstances' && isOutputOnly(checking, source)) {
      checking.report(source, name, targetsRead(checking.quote(source)));
    }
  }
  for (const rule of matching.rules) checkConflicts(checking, rule);
}

function checkShape(checking: Checking, rule: ProgramRule): void {
  const { program } = checking;
  const { node, name } = rule;
  if (node.guard && rule.kind === 'lazy' && !matchesBeforeRunning(program, rule)) {
    checking.report(node, node.guard, lazyGuardIgnored());
  }
  if (rule.unique && rule.sources.length > 1 && !program.dialect.uniqueByAllArguments) {
    checking.report(node, node.name, uniqueByFirstArgument(name));
  }
  const isIdle =
    !rule.targets.length && !rule.actions.length && !rule.subRules.length && !node.drop;
  if (rule.kind === 'matched' && isIdle && !program.refining) {
    checking.report(node, node.name, ruleWithoutTarget(name));
  }
  const [parent] = rule.superRules;
  if (!parent || program.dialect.inheritsEverything) return;
  const names = parent.sources.map((source) => source.name);
  if (node.sources.length < names.length) {
    checking.report(node, node.name, subRulePattern(parent.name, names));
  } else if (parent.node.guard && !parent.abstract && !node.guard) {
    checking.report(node, node.name, subRuleHidden(name, parent.name));
  }
}

function isOutputOnly({ program }: Checking, type: Expression | undefined): type is ClassType {
  if (type?.kind !== 'class-type' || !program.classifier(type)) return false;
  const name = type.metamodel.text;
  return !modelsWith(program, name, 'in').length && modelsWith(program, name, 'out').length > 0;
}

function checkTarget(checking: Checking, rule: ProgramRule, target: ProgramTarget): void {
  const { program, hierarchy } = checking;
  const { type } = target.node.variable;
  if (type?.kind !== 'class-type' || !program.classifier(type)) return;
  const text = checking.quote(type);
  const { metaClass } = target;
  const isSource = refinedSource(program, rule, target) !== undefined;
  if (!metaClass || (metaClass.abstract && !isSource && mayRun(checking, rule))) {
    const concrete = metaClass ? hierarchy.below(metaClass).filter((one) => !one.abstract) : [];
    const names = concrete.slice(0, MAX_SUGGESTIONS).map((one) => printClass(program, one));
    return checking.report(type, type, abstractTarget(text, names));
  }
  const models = modelsOf(program, target);
  if (program.refining) return;
  if (!models.length) checking.report(type, type, noOutputModel(text));
  if (models.length > 1) checking.report(type, type, ambiguousOutputModel(text, models));
}

/** Sub-rules may take all the elements of a rule that is not marked abstract. */
function mayRun({ matching, solver }: Checking, rule: ProgramRule): boolean {
  const sample = rule.subRules.length > 0 && matching.sample(rule);
  return !sample || !solver.isImpossible(matching.applies(rule, sample));
}

/** Against the rules before it. One message is enough to make its author look at the guard. */
function checkConflicts(checking: Checking, rule: ProgramRule): void {
  const { program, hierarchy, matching, solver } = checking;
  const source = rule.sources[0]!;
  const { node } = rule;
  const own = instanceOf(source.metaClass, 'input');
  if (node.guard || rule.superRules.length) {
    const isIllTyped = node.guard && !checking.expected(node.guard).kinds;
    if (isIllTyped || checking.hasErrorIn(node.guard)) return;
    if (solver.isImpossible(matching.passes(rule, matching.sample(rule)!))) {
      return checking.report(node, node.name, ruleNeverMatches(rule.name));
    }
  }
  const models = modelsOf(program, source);
  const taken = hierarchy
    .below(source.metaClass!)
    .filter((one) => matching.candidates([one]).includes(rule));
  for (const other of matching.candidates(taken)) {
    if (program.rules.indexOf(other) >= program.rules.indexOf(rule)) continue;
    if (
      other.lineage.some((one) => rule.lineage.includes(one)) ||
      checking.hasErrorIn(other.node.guard)
    )
      continue;
    const otherModels = modelsOf(program, other.sources[0]!);
    if (!otherModels.some((model) => models.includes(model))) continue;

    const element = new Term(join(own, instanceOf(other.sources[0]!.metaClass, 'input')));
    element.model = new Term({ kinds: Kind.String });
    const [mine, theirs] = [matching.passes(rule, element), matching.passes(other, element)];
    const witness = solver.witness(mine, theirs);
    if (!witness) continue;
    const type = printClass(program, witness.get(element) as MetaClass);
    let diagnostic = rulesMayConflict(other.name, rule.name, type);
    if (models.join() === otherModels.join()) {
      if (solver.isImpossible(mine, not(theirs)))
        diagnostic = rulesConflict(rule.name, other.name, type);
      else if (solver.isImpossible(theirs, not(mine)))
        diagnostic = rulesConflict(other.name, rule.name, type);
    }
    return checking.report(node, node.name, diagnostic);
  }
}
