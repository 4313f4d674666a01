import { badSuperRule, refiningOnly, unknownSuperRule } from '../../diagnostics/catalogue/link.js';
import type { Name, Rule, Unit } from '../../syntax/tree.js';
import type { ProgramRule } from '../program.js';
import { inherit, type RuleDraft } from './inheritance.js';
import { reportRepeats, type Linking } from './linking.js';

/** The rules in force, in the order of matching, and `all` of them with the replaced ones. */
export function linkRules(linking: Linking): { rules: ProgramRule[]; all: ProgramRule[] } {
  const all: RuleDraft[] = [];
  // A replacing rule takes the place of its namesake, as a Map's key does.
  const inForce = new Map<string, RuleDraft>();
  for (const unit of linking.units) {
    const nodes = unit.members.filter((member) => member.kind === 'rule');
    reportRepeats(linking, unit, 'rule', nodes);
    for (const node of nodes) {
      const rule = draft(unit, node);
      if (!unit.refining) reportRefiningOnly(linking, rule);
      all.push(rule);
      inForce.set(rule.name, rule);
    }
  }
  const rules = [...inForce.values()];
  for (const rule of new Set([...rules, ...all])) {
    for (const name of superRuleNames(linking, rule)) {
      // EMFVM compiles inheritance into each module, so a super-rule is sought there first.
      const local = all.find((other) => other.unit === rule.unit && other.name === name.text);
      const superRule = (!linking.dialect.importsModules && local) || inForce.get(name.text);
      if (superRule) extend(linking, rule, superRule, name, inForce.get(rule.name) === rule);
      else if (name.text)
        linking.report(unknownSuperRule(name.text, inForce.keys()), rule.unit, name);
    }
  }
  inherit(linking, all);
  if (!linking.dialect.stagedMatching) for (const rule of all) checkSourceNames(linking, rule);
  return { rules, all };
}

function draft(unit: Unit, node: Rule): RuleDraft {
  const { modifiers } = node;
  return {
    node,
    unit,
    name: node.name.text,
    kind: node.parameters ? 'called' : modifiers.includes('lazy') ? 'lazy' : 'matched',
    unique: modifiers.includes('unique'),
    abstract: modifiers.includes('abstract'),
    nodefault: modifiers.includes('nodefault'),
    recursive: false,
    superRules: [],
    subRules: [],
    lineage: [],
    sources: [],
    targets: [],
    using: [],
    bindings: [],
    actions: [],
    results: new Set(),
  };
}

function reportRefiningOnly(linking: Linking, { node, unit }: RuleDraft): void {
  if (node.drop) linking.report(refiningOnly("'drop'"), unit, node.drop);
  const tag = node.tags.find(({ name }) => name === 'recursive');
  if (tag && linking.dialect.stagedMatching) linking.report(refiningOnly('@recursive'), unit, tag);
}

function superRuleNames(linking: Linking, { node, unit, name }: RuleDraft): readonly Name[] {
  // To EMFVM the tag is a comment like any other.
  if (!linking.dialect.stagedMatching || node.parameters) return node.superRules;
  const tags = node.tags.filter((tag) => tag.name === 'extends');
  if (tags.length === 0) return node.superRules;
  if (node.superRules.length > 0) {
    linking.report(badSuperRule(name, "has both 'extends' and @extends"), unit, tags[0]!);
    return node.superRules;
  }
  return tags.flatMap(({ value, start, end }) =>
    value.split(',').map((text) => ({ text: text.trim(), start, end })),
  );
}

function extend(
  linking: Linking,
  rule: RuleDraft,
  superRule: RuleDraft,
  name: Name,
  inForce: boolean,
): void {
  const refuse = (reason: string): void =>
    linking.report(badSuperRule(rule.name, reason), rule.unit, name);
  if (descendsFrom(superRule, rule)) refuse('extends itself');
  else if (superRule.kind === 'called') refuse(`extends the called rule '${superRule.name}'`);
  else if (!rule.superRules.includes(superRule)) {
    rule.superRules.push(superRule);
    if (inForce || !linking.dialect.importsModules) superRule.subRules.push(rule);
  }
}

function descendsFrom(rule: ProgramRule, ancestor: ProgramRule): boolean {
  return rule === ancestor || rule.superRules.some((parent) => descendsFrom(parent, ancestor));
}

function checkSourceNames(linking: Linking, rule: ProgramRule): void {
  const root = rule.lineage[0]!;
  const names = root.sources.map(({ name }) => name);
  const stranger = rule.sources.find(({ name }) => name && !names.includes(name));
  if (stranger?.rule !== rule) return;
  const reason = `has a source element '${stranger.name}', which its super-rule '${root.name}' lacks`;
  linking.report(badSuperRule(rule.name, reason), rule.unit, stranger.node.variable.name);
}
