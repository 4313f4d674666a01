// What a rule has once its super-rules are taken into account.
import type { MetaClass } from '../../model/meta.js';
import type { Block, Expression, Variable } from '../../syntax/tree.js';
import { walk, withoutParentheses } from '../../syntax/walk.js';
import type { Owned, ProgramBinding, ProgramRule, ProgramTarget } from '../program.js';
import type { Linking } from './linking.js';

export type RuleDraft = { -readonly [Key in keyof ProgramRule]: ProgramRule[Key] } & {
  superRules: ProgramRule[];
  subRules: ProgramRule[];
};

export function inherit(linking: Linking, rules: readonly RuleDraft[]): void {
  const { dialect } = linking;
  const classOf = ({ type }: Variable): MetaClass | undefined => {
    const classifier = type?.kind === 'class-type' ? linking.classifier(type) : undefined;
    return classifier?.kind === 'class' ? classifier : undefined;
  };
  const element = <Node extends { variable: Variable }>(
    node: Node,
    rule: ProgramRule,
  ): Owned<Node> & { name: string; metaClass: MetaClass | undefined } => ({
    node,
    rule,
    name: node.variable.name.text,
    metaClass: classOf(node.variable),
  });

  for (const rule of rules) {
    const lineage = lineageOf(rule);
    const upwards = dialect.inheritsEverything ? depthFirst(rule) : [...lineage].reverse();
    const sources = lineage.flatMap((r) => r.node.sources.map((node) => element(node, r)));
    const targets = upwards.flatMap((r) => r.node.targets.map((node) => element(node, r)));
    const using = lineage.flatMap((r) => r.node.using.map((node) => ({ node, rule: r })));
    const acting = dialect.inheritsEverything ? lineage : [rule];

    rule.lineage = lineage;
    rule.recursive = dialect.stagedMatching && rule.node.tags.some((t) => t.name === 'recursive');
    rule.sources = [...new Map(sources.map((source) => [source.name, source])).values()];
    rule.targets = targets.filter((t) => targets.find(({ name }) => name === t.name) === t);
    rule.using = dialect.inheritsEverything ? using : childFirst(using, upwards);
    rule.bindings = dialect.inheritsEverything ? allBindings(rule) : ownBindingsFirst(rule);
    rule.actions = acting.flatMap((r) => (r.node.action ? [{ node: r.node.action, rule: r }] : []));
    rule.results = new Set(resultsOf(linking, rule, rule.node.action));
  }
}

function lineageOf(rule: ProgramRule): ProgramRule[] {
  return [...new Set([...rule.superRules.flatMap(lineageOf), rule])];
}

function depthFirst(rule: ProgramRule): ProgramRule[] {
  return [...new Set([rule, ...rule.superRules.flatMap(depthFirst)])];
}

/** EMFVM's order. It cannot compile a variable that needs an inherited one: those go top down. */
function childFirst(using: Owned<Variable>[], upwards: ProgramRule[]): Owned<Variable>[] {
  const needsInherited = using.some(({ node, rule }) => {
    const ancestors = lineageOf(rule).slice(0, -1);
    if (ancestors.length === 0) return false;
    const names = new Set([node.name.text]);
    walk(node, (part) => void (part.kind === 'reference' && names.add(part.name.text)));
    return ancestors.some((r) => r.node.using.some(({ name }) => names.has(name.text)));
  });
  return needsInherited ? using : upwards.flatMap((r) => using.filter(({ rule }) => rule === r));
}

function bindingsIn(owner: ProgramRule, target: ProgramTarget): ProgramBinding[] {
  const pattern = owner.node.targets.find(({ variable }) => variable.name.text === target.name);
  return pattern?.bindings.map((node) => ({ node, rule: owner, target, pattern })) ?? [];
}

function allBindings(rule: ProgramRule): ProgramBinding[] {
  return rule.lineage.flatMap((owner) =>
    owner.node.targets.flatMap(({ variable }) =>
      bindingsIn(
        owner,
        rule.targets.find(({ name }) => name === variable.name.text)!,
      ),
    ),
  );
}

function ownBindingsFirst(rule: ProgramRule): ProgramBinding[] {
  return rule.targets.flatMap((target) => {
    const bindings = bindingsIn(rule, target);
    for (const owner of rule.lineage.slice(0, -1).reverse()) {
      const bound = new Set(bindings.map(({ node }) => node.feature.text));
      bindings.push(...bindingsIn(owner, target).filter((b) => !bound.has(b.node.feature.text)));
    }
    return bindings;
  });
}

function resultsOf({ dialect }: Linking, rule: ProgramRule, action?: Block): Expression[] {
  if (!action || rule.kind === 'matched') return [];
  if (dialect.lastStatementReturns) {
    const last = action.statements.at(-1);
    return last?.kind === 'expression-statement' ? [last.expression] : [];
  }
  const results: Expression[] = [];
  if (rule.kind === 'lazy') return results;
  // EMFVM leaves on its stack the value of each statement but a call, and returns the top.
  walk(action, (node) => {
    if (node.kind !== 'expression-statement') return true;
    const { kind } = withoutParentheses(node.expression);
    if (kind !== 'call' && kind !== 'unary' && kind !== 'binary') results.push(node.expression);
    return false;
  });
  return results;
}
