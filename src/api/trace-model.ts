// EMFTVM fills an output named `trace` with its trace links, as a model.
import type { Program, ProgramRule } from '../analysis/program.js';
import { refinedSource } from '../analysis/refining.js';
import { set } from '../formats/build.js';
import { TRACE_URI, traceMetamodel } from '../formats/trace-metamodel.js';
import { Element, type Single } from '../model/element.js';
import type { MetaClass } from '../model/meta.js';
import { Model } from '../model/model.js';
import type { RunResult, TraceLink } from '../runtime/execute.js';
import type { Value } from '../runtime/values/value.js';

export const TRACE_OUTPUT = 'trace';

/** Whether a run has a trace model. One that the header does not declare must be `asked` for. */
export function hasTraceModel(program: Program, asked = false): boolean {
  if (program.dialect.name !== 'emftvm') return false;
  const declared = program.models.find(({ name }) => name === TRACE_OUTPUT);
  if (!declared) return asked;
  const packages = program.metamodels.get(declared.metamodel)?.packages ?? [];
  return declared.direction === 'out' && packages.some(({ nsURI }) => nsURI === TRACE_URI);
}

/** `result` is that of a run with `trace`. */
export function withTraceModel(program: Program, result: RunResult): RunResult {
  const declared = result.outputs.get(TRACE_OUTPUT);
  const model = declared?.metamodel === traceMetamodel() ? declared : new Model(traceMetamodel());
  addLinks(model, program, result.links);
  return { ...result, outputs: new Map(result.outputs).set(TRACE_OUTPUT, model) };
}

/** Matched rules come first, then lazy ones. To EMFTVM a called rule is an operation, without links. */
function addLinks(model: Model, program: Program, links: readonly TraceLink[]): void {
  const root = model.create(traceMetamodel().classifier('TraceLinkSet') as MetaClass);
  const traced = new Map<ProgramRule, Element>();
  for (const kind of ['matched', 'lazy']) {
    for (const link of links) {
      const rule = program.rule(link.rule);
      if (rule?.kind !== kind) continue;
      if (!traced.has(rule)) traced.set(rule, child(root, 'rules', { rule: rule.name }));
      addLink(program, rule, link, traced.get(rule)!);
    }
  }
}

function addLink(program: Program, rule: ProgramRule, link: TraceLink, traced: Element): void {
  const element = child(traced, 'links');
  const end = (feature: string, name: string, value: Value): Element =>
    child(element, feature, { name, object: value instanceof Element ? value : undefined });
  const sources = new Map(
    Array.from(link.sources, ([name, value]) => [name, end('sourceElements', name, value)]),
  );

  const mapped: Element[] = [];
  for (const target of rule.targets) {
    const refined = refinedSource(program, rule, target);
    if (refined) {
      set(sources.get(refined.name)!, 'mapsToSelf', true);
      continue;
    }
    const made = end('targetElements', target.name, link.targets.get(target.name));
    for (const source of target.node.mapsTo.flatMap(({ text }) => sources.get(text) ?? [])) {
      set(made, 'mapsTo', source);
      mapped.push(source);
    }
  }

  const file = (role: 'default' | 'unique', owner: Element): void => {
    const all = [...sources.values()];
    for (const source of all.length === 1 ? all : mapped) set(source, `${role}For`, owner);
    if (all.length === 1) return;
    const list = child(owner, `${role}SourceElementLists`);
    for (const source of all) set(list, 'sourceElements', source);
  };
  if (rule.unique || rule.nodefault) file('unique', traced);
  else if (rule.kind === 'matched' && !rule.recursive) file('default', traced.container!);
}

function child(parent: Element, feature: string, values: Record<string, Single> = {}): Element {
  const element = parent.model.create(parent.metaClass.feature(feature)!.type as MetaClass);
  set(parent, feature, element);
  for (const [name, value] of Object.entries(values))
    if (value !== undefined) set(element, name, value);
  return element;
}
