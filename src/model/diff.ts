// The difference between two models. Elements are matched by what they hold, not by where they stand.
import { describeStored, labelOf, nameOf, positionIn } from './describe.js';
import { comparedFeatures, Graph, type Node } from './diff/graph.js';
import { match } from './diff/match.js';
import { valuesOf } from './edit.js';
import type { Element, Single } from './element.js';
import type { Model } from './model.js';

/** A path is in the second model, except that of a removed element and `from`. */
export type Difference = { readonly path: string; readonly element: string } & (
  | { readonly kind: 'added' | 'removed'; readonly descendants: number }
  | { readonly kind: 'moved'; readonly from: string }
  | {
      readonly kind: 'changed';
      readonly feature: string;
      readonly before: readonly string[];
      readonly after: readonly string[];
    }
);

export interface DiffOptions {
  /** Ignores the order of roots and of every list. */
  readonly unordered?: boolean;
}

/** Empty when the models are equal. An `xmi:id` is not part of a model. */
export function diffModels(a: Model, b: Model, { unordered }: DiffOptions = {}): Difference[] {
  const [before, after] = [new Graph(a), new Graph(b)];
  match(before, after);
  const displaced = new Set(unordered ? [] : outOfOrder(after.roots, before.roots));
  const differences: Difference[] = [];
  for (const node of before.nodes.values()) {
    if (!node.partner && headsSubtree(node)) differences.push(whole('removed', node));
  }
  for (const node of after.nodes.values()) {
    const { partner } = node;
    if (!partner) {
      if (headsSubtree(node)) differences.push(whole('added', node));
      continue;
    }
    if (!unordered) outOfOrder(node.children, partner.children).forEach((n) => displaced.add(n));
    if (displaced.has(node) || !staysInContainer(node)) {
      const exact = displaced.has(node);
      const [path, from] = [pathOf(node.element, exact), pathOf(partner.element, exact)];
      differences.push({ kind: 'moved', path, element: labelOf(node.element), from });
    }
    differences.push(...changesOf(node, before, after, unordered === true));
  }
  return differences;
}

/** One line for each difference. */
export function renderDifferences(differences: readonly Difference[]): string {
  return differences.map((difference) => `${render(difference)}\n`).join('');
}

function render(difference: Difference): string {
  const start = `${difference.kind.padEnd(7)} ${difference.path}`;
  if (difference.kind === 'moved')
    return `${start}: ${difference.element}, from ${difference.from}`;
  if (difference.kind === 'changed') {
    const { feature, before, after } = difference;
    return `${start}: ${feature} ${renderChange(before, after)}`;
  }
  const { element, descendants } = difference;
  return `${start}: ${element}${descendants > 0 ? `, with ${descendants} inside` : ''}`;
}

/** Leaves out what two lists share at their start and their end. */
function renderChange(before: readonly string[], after: readonly string[]): string {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (shorter > 4 && head < shorter && before[head] === after[head]) head++;
  while (shorter > 4 && head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail))
    tail++;
  const side = (values: readonly string[]): string => {
    const shown = values.slice(head, values.length - tail);
    if (values.length <= 1) return values[0] ?? 'nothing';
    return `[${[...(head ? ['…'] : []), ...shown, ...(tail ? ['…'] : [])].join(', ')}]`;
  };
  return `${side(before)} -> ${side(after)}`;
}

const MAX_STEPS = 40;

/** Such as `/Family[March]/sons[Jim]`. A step has a position if it has no name, or is the last and `exact`. */
function pathOf(element: Element, exact = false): string {
  const steps: string[] = [];
  for (let at: Element | undefined = element; at; at = at.container) {
    if (steps.length === MAX_STEPS) return `…/${steps.reverse().join('/')}`;
    const feature = at.containingFeature;
    const siblings = feature ? at.container![feature.field] : at.model.roots();
    const name = exact && at === element ? undefined : nameOf(at);
    const key = feature?.many === false ? '' : `[${name ?? positionIn(siblings, at)}]`;
    steps.push(`${feature?.name ?? at.metaClass.name}${key}`);
  }
  return `/${steps.reverse().join('/')}`;
}

function headsSubtree({ parent }: Node): boolean {
  return parent === undefined || parent.partner !== undefined;
}

function whole(kind: 'added' | 'removed', top: Node): Difference {
  const inside = [top];
  for (const { children } of inside) {
    for (const child of children) if (!child.partner) inside.push(child);
  }
  const { element } = top;
  return { kind, path: pathOf(element), element: labelOf(element), descendants: inside.length - 1 };
}

function staysInContainer({ parent, partner, role }: Node): boolean {
  return (
    role === partner!.role && parent?.partner === partner!.parent && !parent === !partner!.parent
  );
}

/** The fewest of `nodes` that must move to give their partners' order: all but a longest rising run. */
function outOfOrder(nodes: readonly Node[], former: readonly Node[]): Node[] {
  if (nodes.length < 2) return [];
  const positions = new Map(former.map((node, position) => [node.partner, position]));
  const staying = nodes.filter((node) => positions.has(node) && staysInContainer(node));
  const ends: Node[] = [];
  const previous = new Map<Node, Node | undefined>();
  for (const node of staying) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (positions.get(ends[middle])! < positions.get(node)!) low = middle + 1;
      else high = middle;
    }
    previous.set(node, ends[low - 1]);
    ends[low] = node;
  }
  const run = new Set<Node>();
  for (let node = ends.at(-1); node; node = previous.get(node)) run.add(node);
  return staying.filter((node) => !run.has(node));
}

function changesOf(node: Node, before: Graph, after: Graph, unordered: boolean): Difference[] {
  const [old, element] = [node.partner!.element, node.element];
  return comparedFeatures(element.metaClass).flatMap((feature): Difference[] => {
    // A class may have two features of one name.
    const oldFeature =
      old.metaClass === element.metaClass ? feature : old.metaClass.feature(feature.name);
    const was = oldFeature ? valuesOf(old, oldFeature) : [];
    const is = valuesOf(element, feature);
    const wasKeys = was.map((value) => {
      const target = before.nodes.get(value);
      return target ? (target.partner ?? target) : describeStored(value);
    });
    const isKeys = is.map((value) => after.nodes.get(value) ?? describeStored(value));
    if (sameKeys(wasKeys, isKeys, unordered)) return [];
    const words = (graph: Graph, values: Single[]): string[] =>
      values.map((v) => (graph.nodes.has(v) ? pathOf(v as Element) : describeStored(v)));
    const place = { path: pathOf(element), element: labelOf(element), feature: feature.name };
    return [{ kind: 'changed', ...place, before: words(before, was), after: words(after, is) }];
  });
}

function sameKeys(a: readonly unknown[], b: readonly unknown[], unordered: boolean): boolean {
  if (a.length !== b.length) return false;
  if (a.every((key, index) => key === b[index])) return true;
  if (!unordered) return false;
  const counts = new Map<unknown, number>();
  for (const key of a) counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const key of b) counts.set(key, (counts.get(key) ?? 0) - 1);
  return [...counts.values()].every((count) => count === 0);
}
