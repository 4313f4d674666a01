// What a rule does to its source elements when a model is refined in place.
import type { Program, ProgramRule, ProgramSource, ProgramTarget } from './program.js';

/** The source element that a target is, instead of being a new element. */
export function refinedSource(
  program: Program,
  rule: ProgramRule,
  target: ProgramTarget,
): ProgramSource | undefined {
  if (!refines(program, rule) || target.node.foreach) return undefined;
  if (!program.dialect.refiningReplaces) {
    return target === rule.targets[0] && !rule.node.drop ? rule.sources[0] : undefined;
  }
  const own = target.rule.sources.find(
    (source) => counterpartOf(target.rule, source)?.node === target.node,
  );
  const same = own && own.metaClass === target.metaClass && isRefined(program, own);
  return same ? rule.sources.find(({ name }) => name === own.name) : undefined;
}

/** The source elements that go, each with the target that takes its place, if one does. */
export function removedSources(
  program: Program,
  rule: ProgramRule,
): { source: ProgramSource; successor?: ProgramTarget }[] {
  if (!refines(program, rule)) return [];
  if (!program.dialect.refiningReplaces)
    return rule.node.drop ? [{ source: rule.sources[0]! }] : [];
  // The text of each rule in the lineage has its own say.
  return rule.lineage.flatMap((owner) =>
    owner.sources.flatMap((own) => {
      if (own.rule !== owner || !isRefined(program, own)) return [];
      const counterpart = counterpartOf(owner, own);
      if (counterpart && refinedSource(program, owner, counterpart)) return [];
      const source = rule.sources.find(({ name }) => name === own.name)!;
      return [{ source, successor: rule.targets.find(({ name }) => name === counterpart?.name) }];
    }),
  );
}

function refines({ refining, dialect }: Program, rule: ProgramRule): boolean {
  if (refining !== 'in-place' || rule.kind === 'called') return false;
  if (rule.node.modifiers.includes('refining')) return true;
  return rule.kind === 'matched' && !(rule.nodefault && dialect.refiningReplaces);
}

function counterpartOf(rule: ProgramRule, source: ProgramSource): ProgramTarget | undefined {
  if (source.rule !== rule) return undefined;
  const own = rule.targets.filter((target) => target.rule === rule);
  const mapped = own.find(({ node }) => node.mapsTo.some(({ text }) => text === source.name));
  return mapped ?? (rule.node.sources.length === 1 && !rule.node.drop ? own[0] : undefined);
}

function isRefined({ models }: Program, { node }: ProgramSource): boolean {
  const { type } = node.variable;
  const metamodel = type?.kind === 'class-type' ? type.metamodel.text : undefined;
  const inputs = models.filter(
    (model) => model.direction === 'in' && model.metamodel === metamodel,
  );
  const names =
    node.models.length > 0 ? node.models.map(({ text }) => text) : inputs.map((m) => m.name);
  return names.length > 0 && names.every((name) => models.some(({ refines }) => refines === name));
}
