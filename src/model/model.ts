import { Census } from './census.js';
import type { Element } from './element.js';
import type { MetaClass, Metamodel } from './meta.js';

/** What has been learnt of a model since its containment last changed. */
interface Survey {
  roots?: readonly Element[];
  census?: Census;
  instances?: Map<MetaClass, readonly Element[]>;
}

/** The average number of containers above an element up to which climbing beats a survey. */
const SHALLOW = 32;

/** The elements of one file. */
export class Model {
  /** Whatever changes containment sets it to undefined. */
  survey: Survey | undefined = undefined;
  /** Those of them that have no container are the roots, so containing one costs nothing here. */
  private readonly candidates: Element[] = [];
  /** Whether an element may stand twice among the candidates. */
  private repeats = false;
  /** Those that have left a container. A cycle of containment has one of these or a candidate. */
  readonly released: Element[] = [];
  private dismissed: Set<Element> | undefined = undefined;
  private successors: Map<Element, Element> | undefined = undefined;
  private ids: Map<Element, string> | undefined = undefined;

  constructor(
    readonly metamodel: Metamodel,
    public uri: string | undefined = undefined,
  ) {}

  /** Makes a new last root. */
  create(metaClass: MetaClass): Element {
    return this.enter(new metaClass.Instance(this));
  }

  /** The rest of `create`. V8 allocates faster where `new` always meets the same class. */
  enter(element: Element): Element {
    this.candidates.push(element);
    this.survey = undefined;
    return element;
  }

  /** In the order of their creation. */
  roots(): readonly Element[] {
    return ((this.survey ??= {}).roots ??= this.findRoots());
  }

  /** Depth first, with features in the metamodel's order. */
  elements(): readonly Element[] {
    return this.censusOf().elements;
  }

  /** In the order of `elements`. The array never changes. */
  instancesOf(metaClass: MetaClass): readonly Element[] {
    const known = this.survey?.instances?.get(metaClass);
    if (known) return known;
    const instances = this.censusOf(metaClass).instancesOf(metaClass);
    (this.survey!.instances ??= new Map()).set(metaClass, instances);
    return instances;
  }

  idOf(element: Element): string | undefined {
    return this.ids?.get(element);
  }

  setId(element: Element, id: string | undefined): void {
    if (id === undefined) this.ids?.delete(element);
    else (this.ids ??= new Map()).set(element, id);
  }

  /** Where an element stands in for one that could not be loaded: the address of that one. */
  hrefOf(_element: Element): string | undefined {
    return undefined;
  }

  /** One element of each cycle of containment. No root leads to them. */
  selfContained(): Element[] {
    if (climbEnds(this.candidates) && climbEnds(this.released)) return [];
    const found = new Set<Element>();
    const reached = new Set(this.elements());
    for (const candidate of this.candidates.concat(this.released)) {
      if (reached.has(candidate)) continue;
      const way = new Set<Element>();
      let element: Element | undefined = candidate;
      for (; element && !reached.has(element); element = element.container) {
        reached.add(element);
        way.add(element);
      }
      if (element && way.has(element)) found.add(element);
    }
    return [...found];
  }

  /** For edit.ts: the element is a root whenever it has no container, in the place of `old` if given. */
  admit(element: Element, old?: Element): void {
    this.dismissed?.delete(element);
    if (old) {
      this.successors?.delete(element);
      (this.successors ??= new Map()).set(old, element);
    }
    this.candidates.push(element);
    this.repeats = true;
    this.survey = undefined;
  }

  /** For edit.ts: the element is not a root, even without a container. */
  dismiss(element: Element): void {
    (this.dismissed ??= new Set()).add(element);
    this.survey = undefined;
  }

  private findRoots(): Element[] {
    const { candidates, dismissed } = this;
    if (this.successors) this.seatSuccessors(this.successors);
    const roots = candidates.filter(
      (element) =>
        element.container === undefined && element.model === this && !dismissed?.has(element),
    );
    return this.repeats ? [...new Set(roots)] : roots;
  }

  private seatSuccessors(successors: ReadonlyMap<Element, Element>): void {
    const seated = new Set(successors.values());
    const order = this.candidates.splice(0);
    for (let element of order.filter((candidate) => !seated.has(candidate))) {
      while (successors.has(element)) element = successors.get(element)!;
      this.candidates.push(element);
    }
    // Should a place have been lost meanwhile, its holder comes last.
    for (const element of seated) this.candidates.push(element);
    this.successors = undefined;
  }

  /** One that has the instances of this class, or without one all elements. */
  private censusOf(metaClass?: MetaClass): Census {
    const roots = this.roots();
    const survey = this.survey!;
    survey.census ??= new Census(roots, !metaClass);
    if (!survey.census.covers(metaClass)) survey.census = new Census(roots, true);
    // Following a reference to another file on the way counts as a change, which it has seen.
    this.survey = survey;
    return survey.census;
  }
}

/** True if the way up from each element soon ends. On a cycle, or in a deep model, it does not. */
function climbEnds(elements: readonly Element[]): boolean {
  let steps = SHALLOW * elements.length;
  let last: Element | undefined;
  for (let i = 0; i < elements.length; i++) {
    const { container } = elements[i]!;
    // Neighbours mostly share the way, which is known to end from the last one's container on.
    for (let above = container; above !== undefined && above !== last; above = above.container) {
      if (steps-- === 0) return false;
    }
    last = container;
  }
  return true;
}
