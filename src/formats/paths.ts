// Writes the fragments of references. An element's `mark` holds its place among its siblings, so
// that each step costs constant time; `release` puts the marks back.
import type { Element } from '../model/element.js';
import type { Feature, MetaClass } from '../model/meta.js';
import type { Model } from '../model/model.js';
import { keysOf } from './annotations.js';
import { intrinsicId } from './fragments.js';
import { Escapes, Output, type Piece } from './output.js';
import { ProxyModel, proxyOfApart } from './proxies.js';
import { isEcore, keyPredicate, namedChildren } from './segments.js';
import { canonicalName, relativeHref } from './uri.js';
import { identifyTarget } from './xmi/uml-files.js';

const SLASH = 0x2f;

interface ClassFacts {
  readonly id: Feature | undefined;
  /** Ecore finds the children of such an element by name. */
  readonly namesChildren: boolean;
  readonly steps: Map<Feature, { piece: Piece; keys: readonly Feature[] }>;
}

/** For a single element. To write many, keep one `Paths`. */
export function fragmentOf(element: Element): string {
  const decoder = new TextDecoder();
  let fragment = '';
  const out = new Output('UTF-8', (bytes) => (fragment += decoder.decode(bytes)));
  const paths = new Paths(out, new Escapes('json', {}), '');
  if (paths.reaches(element)) paths.writeFragment(element);
  paths.release();
  out.flush();
  return fragment;
}

export class Paths {
  private readonly marked: (readonly Element[])[] = [];
  private readonly rootCounts = new Map<Model, number>();
  private readonly facts: (ClassFacts | undefined)[] = [];
  private readonly named = new Set<Element>();
  private readonly names = new Map<Element, string>();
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
    if (root.container) out.text(/^\/.*/s.exec(this.readFragment(root)!)?.[0] ?? '/', this.escapes);
    else {
      out.byte(SLASH);
      if (root.mark > 1 || this.rootCounts.get(model)! > 1) out.integer(root.mark - 1);
    }
    while (count > 0) this.writeStep(chain[--count]!);
  }

  release(): void {
    for (const list of this.marked) for (const element of list) element.mark = 0;
  }

  /** For what came from an href to another file, the fragment that it had. */
  private readFragment(element: Element): string | undefined {
    const proxy = proxyOfApart(element) ?? element;
    return proxy.model instanceof ProxyModel ? proxy.model.targets.get(proxy)!.fragment : undefined;
  }

  private number(siblings: readonly Element[]): void {
    this.marked.push(siblings);
    for (let i = 0; i < siblings.length; i++) siblings[i]!.mark = i + 1;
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
    const container = element.container!;
    const feature = element.containingFeature!;
    const { namesChildren, steps } = this.factsOf(container.metaClass);
    if (namesChildren) {
      let name = this.names.get(element);
      if (name === undefined && !this.named.has(container)) {
        this.named.add(container);
        namedChildren(container).forEach((child, step) => this.names.set(child, step));
        name = this.names.get(element);
      }
      if (name !== undefined) {
        out.byte(SLASH);
        return out.text(name, escapes);
      }
    }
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
