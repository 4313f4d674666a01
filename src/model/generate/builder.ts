// One attempt at a random model: a containment tree first, then references, then values.
import { addValue, setValue, valuesOf } from '../edit.js';
import type { Element, Single } from '../element.js';
import { includes } from '../lists.js';
import type { DataType, Feature, MetaClass, Metamodel } from '../meta.js';
import { Model } from '../model.js';
import { isGenerated, required, type Plan } from './plan.js';
import { nthValue, type Random } from './random.js';

/** How often a random target is drawn before a new one is made. */
const TRIES = 12;

export class Builder {
  readonly model: Model;
  /** The classes of the elements for whose required references no target was found. */
  readonly unfilled = new Set<MetaClass>();
  private readonly elements: Element[] = [];
  /** Containments that may have room. */
  private readonly openings: [Element, Feature][] = [];
  private readonly instances = new Map<MetaClass, { found: Element[]; seen: number }>();
  private readonly children = new Map<Feature, readonly MetaClass[]>();
  private readonly ranks = new Map<Element, number>();
  private ids = 0;

  constructor(
    metamodel: Metamodel,
    private readonly plan: Plan,
    private readonly roots: readonly MetaClass[],
    private readonly random: Random,
    private readonly size: number,
  ) {
    this.model = new Model(metamodel);
  }

  build(): void {
    const { elements, random, roots } = this;
    for (const root of roots) if (elements.length < this.size) this.make(root);
    while (elements.length < this.size) {
      const rootNow = roots.length > 1 && random.below(10) === 0;
      if (rootNow || !this.grow()) this.make(random.pick(roots)!);
    }
    // Required references go first, while their targets have room. They may add elements.
    for (const element of elements) {
      for (const feature of required(element.metaClass)) {
        if (isCrossReference(feature)) this.refer(element, feature, feature.lower, true);
      }
    }
    for (const element of elements) {
      for (const feature of element.metaClass.features) {
        if (!isGenerated(feature) || feature.id) continue;
        // A subset of a containment would move its targets.
        if (isCrossReference(feature) && feature.special) continue;
        if (isCrossReference(feature)) this.refer(element, feature, this.count(feature), false);
        else if (feature.type.kind === 'data-type') this.fill(element, feature, feature.type);
      }
      const id = element.metaClass.features.filter((feature) => feature.id && isGenerated(feature));
      for (const feature of id)
        put(element, feature, nthValue(feature.type as DataType, ++this.ids));
    }
  }

  /** Makes an element with the children that it must have. */
  private make(metaClass: MetaClass, parent?: Element, containment?: Feature): Element {
    const element = parent ? new metaClass.Instance(this.model) : this.model.create(metaClass);
    if (parent) put(parent, containment!, element);
    this.elements.push(element);
    const depth = this.plan.depths.get(metaClass)!;
    for (const feature of metaClass.features) {
      if (!feature.containment || !isGenerated(feature)) continue;
      const classes = this.childrenFor(feature);
      if (classes.length > 0) this.openings.push([element, feature]);
      if (feature.lower === 0) continue;
      // Now and then any child will do; otherwise one that needs less, so that this ends.
      const simpler = classes.filter((child) => this.plan.depths.get(child)! < depth);
      for (let i = 0; i < feature.lower; i++) {
        const free = this.elements.length < this.size && this.random.below(3) === 0;
        this.make(this.random.pick(free ? classes : simpler)!, element, feature);
      }
    }
    return element;
  }

  private childrenFor(feature: Feature): readonly MetaClass[] {
    if (!this.children.has(feature)) this.children.set(feature, this.plan.childrenFor(feature));
    return this.children.get(feature)!;
  }

  private grow(): boolean {
    const { openings, random } = this;
    while (openings.length > 0) {
      // Early openings are drawn more often, or the top of the model would stay nearly empty.
      const index = random.below(random.below(openings.length) + 1);
      const [parent, feature] = openings[index]!;
      if (hasRoom(parent, feature)) {
        this.make(random.pick(this.childrenFor(feature))!, parent, feature);
        return true;
      }
      openings[index] = openings.at(-1)!;
      openings.pop();
    }
    return false;
  }

  /** A new element of the type: in a container that has room, else a root, else in a new container. */
  private supply(type: MetaClass, depth = 0): Element | undefined {
    if (this.elements.length > this.size * 10 + 200 || depth > TRIES) return undefined;
    const metaClass = this.random.pick(this.plan.classesFor(type));
    if (!metaClass) return undefined;
    const start = this.random.below(this.openings.length);
    for (let i = 0; i < Math.min(this.openings.length, 200); i++) {
      const [parent, feature] = this.openings[(start + i) % this.openings.length]!;
      if (hasRoom(parent, feature) && this.childrenFor(feature).includes(metaClass)) {
        return this.make(metaClass, parent, feature);
      }
    }
    const container = required(metaClass).find((feature) => feature.container);
    if (!container) return this.make(metaClass);
    const containment = container.opposite!;
    const parent = this.supply(containment.owner, depth + 1);
    if (!parent) return undefined;
    if (hasRoom(parent, containment)) return this.make(metaClass, parent, containment);
    return (valuesOf(parent, containment) as Element[]).find((e) => e.metaClass.conformsTo(type));
  }

  private instancesOf(type: MetaClass): readonly Element[] {
    if (!this.instances.has(type)) this.instances.set(type, { found: [], seen: 0 });
    const known = this.instances.get(type)!;
    for (; known.seen < this.elements.length; known.seen++) {
      const element = this.elements[known.seen]!;
      if (element.metaClass.conformsTo(type)) known.found.push(element);
    }
    return known.found;
  }

  private refer(element: Element, feature: Feature, count: number, needed: boolean): void {
    const type = feature.type as MetaClass;
    const { opposite } = feature;
    const accepts = (target: Element | undefined): target is Element =>
      target !== undefined &&
      !(feature.many && includes(element[feature.field] as Single[], target)) &&
      (!opposite || (target.metaClass.conformsTo(opposite.owner) && hasRoom(target, opposite)));
    // A reference to an earlier element cannot close a circle, in which recursive helpers would not end.
    const earlier = (target: Element): boolean =>
      !element.metaClass.conformsTo(type) || this.rankOf(target) < this.rankOf(element);
    for (let misses = 0; countOf(element, feature) < count && misses < 3 * TRIES;) {
      const candidates = this.instancesOf(type);
      const target = misses < 2 * TRIES ? this.random.pick(candidates) : this.supply(type);
      const before = countOf(element, feature);
      if (accepts(target) && (earlier(target) || misses >= TRIES)) put(element, feature, target);
      if (countOf(element, feature) === before && ++misses >= TRIES && !needed) return;
    }
    if (countOf(element, feature) < count) this.unfilled.add(element.metaClass);
  }

  private rankOf(element: Element): number {
    const { ranks, elements } = this;
    while (ranks.size < elements.length) ranks.set(elements[ranks.size]!, ranks.size);
    return ranks.get(element)!;
  }

  private count({ lower, upper, many }: Feature): number {
    if (!many) return lower > 0 || this.random.below(8) > 0 ? 1 : 0;
    return Math.min(upper, lower + this.random.below(4));
  }

  private fill(element: Element, feature: Feature, type: DataType): void {
    if (type.element.$serializable === false) return;
    for (let i = this.count(feature); i > 0; i--) put(element, feature, this.random.value(type));
    // Repeats may have been dropped.
    for (let n = 0; countOf(element, feature) < feature.lower && n < 2 * feature.lower; n++) {
      put(element, feature, nthValue(type, n));
    }
  }
}

function isCrossReference({ type, containment, container }: Feature): boolean {
  return type.kind === 'class' && !containment && !container;
}

function countOf(element: Element, feature: Feature): number {
  if (feature.many) return (element[feature.field] as readonly Single[]).length;
  return element[feature.field] === undefined ? 0 : 1;
}

function hasRoom(element: Element, feature: Feature): boolean {
  return feature.upper === Infinity || countOf(element, feature) < feature.upper;
}

function put(element: Element, feature: Feature, value: Single): void {
  if (value !== undefined) (feature.many ? addValue : setValue)(element, feature, value);
}
