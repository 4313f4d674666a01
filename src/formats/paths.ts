// Writes the fragments of references. An element's `mark` holds its place among its siblings, so
// that each step costs constant time; `release` puts the marks back.
import { keysOf } from '../model/annotations.js';
import type { Element } from '../model/element.js';
import { intrinsicId } from '../model/fragments.js';
import type { Feature, MetaClass } from '../model/meta.js';
import type { Model } from '../model/model.js';
import { isEcore, keyPredicate, namedChildren } from '../model/segments.js';
import type { Escapes, Output, Piece } from './output.js';
import { ProxyModel, proxyOfApart } from './proxies.js';
import { canonicalName, relativeHref } from './uri.js';
import { identifyTarget } from './xmi/uml-files.js';

const SLASH = 0x2f;
/** A mark from this on is an index of `names`. */
const NAMED = 2 ** 29;

interface ClassFacts {
  readonly id: Feature | undefined;
  /** Ecore finds the children of such an element by name. */
  readonly namesChildren: boolean;
  readonly steps: Map<Feature, { piece: Piece; keys: readonly Feature[] }>;
}

/** The path that was last written into one model. The next mostly starts the same. */
class Trail {
  /** Where it stands in the output. */
  start = 0;
  depth = 0;
  /** From the root down: each element, and the bytes and characters up to the end of its step. */
  readonly elements: Element[] = [];
  readonly lengths: number[] = [];
  readonly counts: number[] = [];
}

export class Paths {
  private readonly marked: (readonly Element[])[] = [];
  private readonly rootCounts = new Map<Model, number>();
  private readonly facts: (ClassFacts | undefined)[] = [];
  private readonly names: string[] = [];
  private readonly trails = new Map<Model, Trail>();
  private readonly hrefs = new Map<Model, string>();
  private readonly chain: Element[] = [];

  constructor(
    private readonly out: Output,
    private readonly escapes: Escapes,
    private readonly file: string,
  ) {}

  /** False for an element that has been taken out of its model, and so cannot be referred to. */
  reaches(target: Element): boolean {
    if (target.mark !== 0 || target.model instanceof ProxyModel) return true;
    const { chain } = this;
    let count = 0;
    for (let e: Element | undefined = target; e && e.mark === 0; e = e.container) {
      // On a cycle of containment, the climb sooner or later meets the element at half its way.
      if (count > 0 && e === chain[count >> 1]) return false;
      chain[count++] = e;
    }
    while (count > 0) {
      const element = chain[--count]!;
      const { container, containingFeature: feature, model } = element;
      if (container) {
        if (this.factsOf(container.metaClass).namesChildren) this.name(container);
        if (element.mark !== 0) continue;
        this.number(feature!.many ? (container[feature!.field] as Element[]) : [element]);
      } else if (!this.rootCounts.has(model)) {
        this.rootCounts.set(model, model.roots().length);
        this.number(model.roots());
      }
      if (element.mark === 0) return false;
    }
    return true;
  }

  /** Writes the other model's file, as seen from this one, and `#`. */
  writeFile(model: Model): void {
    let href = this.hrefs.get(model);
    if (href === undefined) {
      identifyTarget(model);
      href = `${relativeHref(canonicalName(model.uri!), canonicalName(this.file))}#`;
      this.hrefs.set(model, href);
    }
    this.out.text(href, this.escapes);
  }

  /** The target must be one that `reaches` has accepted. */
  writeFragment(target: Element): void {
    const { out, chain } = this;
    const { model } = target;
    const id =
      this.readFragment(target) ??
      model.idOf(target) ??
      intrinsicId(target, this.factsOf(target.metaClass).id);
    if (id !== undefined) return out.text(id, this.escapes);
    let count = 0;
    let root = target;
    for (; root.container && !proxyOfApart(root); root = root.container) chain[count++] = root;
    if (count === 0) return this.writeRoot(root);
    chain[count++] = root;
    this.writeChain(count, model);
  }

  /** `chain` holds the elements from the target up. */
  private writeChain(depth: number, model: Model): void {
    const { out, chain } = this;
    let trail = this.trails.get(model);
    if (!trail) this.trails.set(model, (trail = new Trail()));
    const { elements, lengths, counts } = trail;
    const { offset, count } = out;
    let done = Math.min(depth, trail.depth);
    while (done > 0 && elements[done - 1] !== chain[depth - done]) done--;
    if (done > 0 && !out.repeat(trail.start, lengths[done - 1]!, counts[done - 1]!)) done = 0;
    for (; done < depth; done++) {
      const element = (elements[done] = chain[depth - 1 - done]!);
      if (done === 0) this.writeRoot(element);
      else this.writeStep(element);
      lengths[done] = out.offset - offset;
      counts[done] = out.count - count;
    }
    trail.start = offset;
    trail.depth = depth;
  }

  private writeRoot(root: Element): void {
    const { out, escapes } = this;
    if (root.container)
      return out.text(/^\/.*/s.exec(this.readFragment(root)!)?.[0] ?? '/', escapes);
    out.byte(SLASH);
    if (root.mark > 1 || this.rootCounts.get(root.model)! > 1) out.integer(root.mark - 1);
  }

  release(): void {
    for (const list of this.marked) for (let i = 0; i < list.length; i++) list[i]!.mark = 0;
  }

  /** For what came from an href to another file, the fragment that it had. */
  private readFragment(element: Element): string | undefined {
    const proxy = proxyOfApart(element) ?? element;
    return proxy.model instanceof ProxyModel ? proxy.model.targets.get(proxy)!.fragment : undefined;
  }

  private number(siblings: readonly Element[]): void {
    this.marked.push(siblings);
    for (let i = 0; i < siblings.length; i++) siblings[i]!.mark ||= i + 1;
  }

  private name(container: Element): void {
    const children: Element[] = [];
    namedChildren(container).forEach((child, step) => {
      child.mark = NAMED + this.names.push(step) - 1;
      children.push(child);
    });
    this.marked.push(children);
  }

  private factsOf(metaClass: MetaClass): ClassFacts {
    return (this.facts[metaClass.id] ??= {
      id: metaClass.idFeature,
      namesChildren: isEcore(metaClass, 'EModelElement'),
      steps: new Map(),
    });
  }

  private writeStep(element: Element): void {
    const { out, escapes } = this;
    if (element.mark >= NAMED) {
      out.byte(SLASH);
      return out.text(this.names[element.mark - NAMED]!, escapes);
    }
    const feature = element.containingFeature!;
    const { steps } = this.factsOf(element.container!.metaClass);
    let step = steps.get(feature);
    if (!step) {
      const keys = feature.many ? keysOf(feature) : [];
      const piece = out.piece(`/@${feature.name}${feature.many && keys.length === 0 ? '.' : ''}`);
      steps.set(feature, (step = { piece, keys }));
    }
    out.put(step.piece);
    if (step.keys.length > 0) out.text(`[${keyPredicate(element, step.keys)}]`, escapes);
    else if (feature.many) out.integer(element.mark - 1);
  }
}
