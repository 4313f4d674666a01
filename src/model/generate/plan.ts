// What the generator may make of a metamodel.
import type { Feature, MetaClass, Metamodel } from '../meta.js';
import { isChecked } from '../validate.js';

export function isGenerated(feature: Feature): boolean {
  return isChecked(feature) && (feature.changeable || feature.container);
}

export class Plan {
  /** The classes that can have a finite, valid instance, and how deep its required children nest. */
  readonly depths = new Map<MetaClass, number>();
  private readonly all: readonly MetaClass[];
  private concrete: readonly MetaClass[];
  private readonly choices = new Map<MetaClass, MetaClass[]>();

  constructor(metamodel: Metamodel) {
    this.concrete = [metamodel, ...metamodel.referenced.filter(({ packages }) => !isEmf(packages))]
      .flatMap(({ classifiers }) => classifiers)
      .filter((type): type is MetaClass => type.kind === 'class' && !type.abstract);
    this.all = this.concrete;
    this.exclude(new Set());
  }

  exclude(classes: ReadonlySet<MetaClass>): void {
    this.concrete = this.concrete.filter((metaClass) => !classes.has(metaClass));
    this.choices.clear();
    // Dropping a class can leave another without a target, so repeat until all stay.
    for (let allowed = this.concrete, before = Infinity; allowed.length < before;) {
      before = allowed.length;
      this.measure(allowed);
      allowed = [...this.depths.keys()];
    }
  }

  /** The usable classes that conform to the type. */
  classesFor(type: MetaClass): readonly MetaClass[] {
    if (!this.choices.has(type)) {
      this.choices.set(
        type,
        [...this.depths.keys()].filter((metaClass) => metaClass.conformsTo(type)),
      );
    }
    return this.choices.get(type)!;
  }

  /** Classes to start from, such that together they can lead to all others. The widest comes first. */
  roots(): MetaClass[] {
    const free = [...this.depths.keys()].filter((c) => !required(c).some((f) => f.container));
    const reaches = new Map(free.map((metaClass) => [metaClass, this.reach(metaClass)]));
    const covered = new Set<MetaClass>();
    return free
      .sort((a, b) => reaches.get(b)!.size - reaches.get(a)!.size)
      .filter((metaClass) => {
        if (covered.has(metaClass)) return false;
        for (const reached of reaches.get(metaClass)!) covered.add(reached);
        return true;
      });
  }

  /** The concrete classes to which no root leads. */
  leftOut(): MetaClass[] {
    const reached = new Set(this.roots().flatMap((root) => [...this.reach(root)]));
    return this.all.filter((metaClass) => !reached.has(metaClass));
  }

  /** Those that may stand in the containment: a required container rules out any other. */
  childrenFor(containment: Feature): readonly MetaClass[] {
    return this.classesFor(containment.type as MetaClass).filter((c) => mayStandIn(c, containment));
  }

  private reach(start: MetaClass): Set<MetaClass> {
    const reached = new Set([start]);
    const seen = new Set<Feature>();
    for (const metaClass of reached) {
      for (const feature of metaClass.features) {
        if (!feature.containment || !isGenerated(feature) || seen.has(feature)) continue;
        seen.add(feature);
        for (const child of this.childrenFor(feature)) reached.add(child);
      }
    }
    return reached;
  }

  private measure(allowed: readonly MetaClass[]): void {
    this.depths.clear();
    for (let depth = 0, grew = true; grew; depth++) {
      const shallower = [...this.depths.keys()];
      const canFill = (feature: Feature): boolean => {
        const { type, containment } = feature;
        if (type.kind !== 'class') return type.values !== 'enum' || type.literals.length > 0;
        return containment
          ? shallower.some((c) => c.conformsTo(type) && mayStandIn(c, feature))
          : allowed.some((c) => c.conformsTo(type));
      };
      const found = allowed.filter((c) => !this.depths.has(c) && required(c).every(canFill));
      for (const metaClass of found) this.depths.set(metaClass, depth);
      grew = found.length > 0;
    }
  }
}

function isEmf(packages: Metamodel['packages']): boolean {
  return packages.some(({ nsURI }) => nsURI.startsWith('http://www.eclipse.org/emf/200'));
}

export function required(metaClass: MetaClass): Feature[] {
  return metaClass.features.filter((feature) => feature.lower > 0 && isGenerated(feature));
}

function mayStandIn(child: MetaClass, containment: Feature): boolean {
  return child.features.every((f) => !f.container || f.lower === 0 || f.opposite === containment);
}
