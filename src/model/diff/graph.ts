// A model as the difference sees it, with hashes that do not depend on the order of any list.
import { describeStored } from '../describe.js';
import { valuesOf } from '../edit.js';
import { Element, type Single } from '../element.js';
import type { Feature, MetaClass } from '../meta.js';
import type { Model } from '../model.js';

export class Node {
  parent: Node | undefined = undefined;
  readonly children: Node[] = [];
  /** References in both directions, and containment. The label tells feature and direction. */
  readonly edges: { readonly label: number; readonly node: Node }[] = [];
  /** Of its class, its values and all that it contains. */
  content = 0;
  /** Of its content and its surroundings, which widen with each `refine`. */
  colour = 0;
  partner: Node | undefined = undefined;

  constructor(readonly element: Element) {}

  /** The name of the feature that contains it. */
  get role(): string {
    return this.element.containingFeature?.name ?? '';
  }
}

/** The features whose values make up an element, but for its children. */
export function comparedFeatures(metaClass: MetaClass): Feature[] {
  return metaClass.features.filter(
    ({ transient, group, containment, container, featureMap }) =>
      (!transient || group) && !containment && !container && !featureMap,
  );
}

export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

export function mix(a: number, b: number): number {
  const first = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + b;
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export class Graph {
  readonly nodes = new Map<Single, Node>();
  readonly roots: Node[] = [];

  constructor(model: Model) {
    for (const element of model.elements()) {
      const node = new Node(element);
      this.nodes.set(element, node);
      node.parent = this.nodes.get(element.container);
      (node.parent?.children ?? this.roots).push(node);
      if (node.parent) join(node.parent, node.role, node);
    }
    for (const node of this.nodes.values()) this.read(node);
    for (const node of [...this.nodes.values()].reverse()) {
      node.colour = node.content = mix(node.content, hashText(node.element.metaClass.name));
      if (node.parent) node.parent.content += mix(hashText(node.role), node.content);
    }
  }

  /** Gives the number of colours. */
  refine(): number {
    const nodes = [...this.nodes.values()];
    const colours = nodes.map(({ colour, edges }) =>
      mix(
        colour,
        edges.reduce((sum, { label, node }) => (sum + mix(label, node.colour)) | 0, 0),
      ),
    );
    nodes.forEach((node, index) => (node.colour = colours[index]!));
    return new Set(colours).size;
  }

  private read(node: Node): void {
    for (const feature of comparedFeatures(node.element.metaClass)) {
      for (const value of valuesOf(node.element, feature)) {
        const target = value instanceof Element ? this.nodes.get(value) : undefined;
        if (target) join(node, feature.name, target);
        else node.content += hashText(`${feature.name}=${describeStored(value)}`);
      }
    }
  }
}

function join(from: Node, feature: string, to: Node): void {
  const label = hashText(feature);
  from.edges.push({ label, node: to });
  to.edges.push({ label: ~label, node: from });
}
