// The variables of a rule. Within a family they go by name, so inherited text sees the sub-rule's.
import type { ProgramRule, ProgramSource, ProgramTarget } from '../../analysis/program.js';
import type { Variable } from '../../syntax/tree.js';
import { compileExpression } from '../expressions/expression.js';
import { Frame } from '../frame.js';
import type { Script } from '../script.js';
import { quote, quoteAll } from '../text.js';

/** The names in a link, in the order of its slots. */
export interface Layout {
  readonly sources: readonly string[];
  readonly targets: readonly string[];
  readonly using: readonly string[];
}

export function layoutOf({ node, sources, targets, using }: ProgramRule): Layout {
  return {
    sources: node.parameters?.map(({ name }) => name.text) ?? sources.map(({ name }) => name),
    targets: targets.map(({ name }) => name),
    using: [...new Set(using.map((variable) => variable.node.name.text))],
  };
}

export function widthOf({ sources, targets, using }: Layout): number {
  return Math.max(1, sources.length + targets.length + using.length);
}

export function linksOf(script: Script, rule: ProgramRule): string {
  const layout = layoutOf(rule);
  const shape = `${quoteAll(layout.sources)}, ${quoteAll(layout.targets)}, ${widthOf(layout)}`;
  return script.constant(`links_${rule.name}`, `traces.declare(${quote(rule.name)}, ${shape})`);
}

export function ruleFrame(script: Script, rule: ProgramRule): Frame {
  const owner = { kind: 'rule', name: rule.name, unit: rule.unit, range: rule.node.name } as const;
  return new Frame(script, owner, compileExpression);
}

/** Gives JavaScript names to one part of a rule's variables, in the order of its layout. */
export function declareAll(f: Frame, rule: ProgramRule, part: keyof Layout): string[] {
  const declared = rule.lineage.flatMap(({ node }): readonly Variable[] => {
    if (part === 'using') return node.using;
    if (part === 'sources' && node.parameters) return node.parameters;
    return node[part].map(({ variable }) => variable);
  });
  return layoutOf(rule)[part].map((name) => {
    const js = f.script.names.fresh(name);
    for (const variable of declared) if (variable.name.text === name) f.bind(variable, { js });
    return js;
  });
}

export function variableOf(f: Frame, { node }: ProgramSource | ProgramTarget): string {
  return f.variables.get(node.variable)!.js;
}

/** Compiles text that stands in `rule`, which may be a super-rule in another file. */
export function inTextOf<Result>(f: Frame, rule: ProgramRule, compile: () => Result): Result {
  const { unit, ownerName } = f;
  [f.unit, f.ownerName] = [rule.unit, rule.name];
  const result = compile();
  [f.unit, f.ownerName] = [unit, ownerName];
  return result;
}

export function compileUsing(f: Frame, rule: ProgramRule, only?: ProgramRule): void {
  for (const { node, rule: owner } of rule.using) {
    if (only && owner !== only) continue;
    inTextOf(f, owner, () => f.line(`${f.variables.get(node)!.js} = ${f.value(node.initial!)};`));
  }
}
