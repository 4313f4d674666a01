// Derived unions, `subsets` and `redefines`, from the annotations that UML2 puts into any metamodel.
import {
  describedFeatures,
  type Behaviour,
  type ClassDescriptor,
  type FeatureDescriptor,
} from '../model/descriptors.js';
import { annotationOf } from '../model/ecore/access.js';
import { removeValue } from '../model/edit.js';
import { Element, type Single, type Stored } from '../model/element.js';
import type { Feature, MetaClass } from '../model/meta.js';
import { dropAll, dropValue, storeMember, storeValue } from '../model/storage.js';
import { all, distinct, one, store } from './access.js';

/** In the class `owner` and below it, `feature` subsets or redefines `target`. */
interface Relation {
  readonly owner: ClassDescriptor;
  readonly feature: FeatureDescriptor;
  readonly target: FeatureDescriptor;
}

/** UML2 generates no field for such a feature. */
export function isVolatile({ element, group, featureMap }: Feature): boolean {
  return element.$volatile === true && !group && !featureMap;
}

/** A class restates an inherited feature, to say more of it, inside an annotation. */
function restatedIn(owner: ClassDescriptor): [FeatureDescriptor, Element][] {
  return all(annotationOf(owner.element, 'duplicates')?.$contents).flatMap((copy) => {
    const isFeature = copy.metaClass.feature('derived') !== undefined;
    const feature = isFeature ? owner.feature(copy.$name as string) : undefined;
    return feature ? [[feature, copy]] : [];
  });
}

function relations(classes: readonly ClassDescriptor[], source: string): Relation[] {
  return classes.flatMap((owner) =>
    [...owner.ownFeatures.map((f) => [f, f.element] as const), ...restatedIn(owner)].flatMap(
      ([feature, element]) =>
        all(annotationOf(element, source)?.$references).flatMap((reference) => {
          const target = describedFeatures.get(reference) ?? owner.feature(String(reference.$name));
          const valid = target && target !== feature && owner.conformsTo(target.owner);
          return valid ? [{ owner, feature, target }] : [];
        }),
    ),
  );
}

/** Remembers its answer for each class. */
function perClass<T>(find: (metaClass: MetaClass) => T): (element: Element) => T {
  const known = new Map<MetaClass, T>();
  return ({ metaClass }) => {
    if (!known.has(metaClass)) known.set(metaClass, find(metaClass));
    return known.get(metaClass)!;
  };
}

function shaped(feature: Feature, values: readonly Single[]): Stored {
  return feature.many ? values : values[0];
}

export class Subsets {
  private readonly subsets: readonly Relation[];
  private readonly redefinitions: readonly Relation[];
  private readonly ancestors = new Map<Feature, ReadonlySet<Feature>>();

  constructor(private readonly classes: readonly ClassDescriptor[]) {
    this.subsets = relations(classes, 'subsets');
    this.redefinitions = relations(classes, 'redefines');
  }

  /** What the annotations tell of a volatile feature, if they tell enough. */
  derive(feature: FeatureDescriptor): Behaviour | undefined {
    if (annotationOf(feature.element, 'union')) return this.union(feature);
    const whole = this.filtered(feature);
    if (whole) return filter(feature, whole);
    const holder = feature.opposite && this.filtered(feature.opposite);
    if (holder?.containment && !feature.many) return containerThrough(holder, feature.opposite!);
    const redefined = this.redefinitions.find(
      (r) => r.feature === feature && !isVolatile(r.target),
    );
    return redefined && alias(feature, redefined.target);
  }

  /** Keeps stored subsets within their supersets, and stored redefinitions in the place of the redefined. */
  constrain(): void {
    const isStored = ({ feature, target }: Relation): boolean =>
      !isVolatile(feature) && !isVolatile(target);
    const stored = this.subsets.filter(isStored);
    const bound = stored.flatMap(({ feature, target }) => [feature, target]);
    for (const feature of distinct([...bound, ...bound.map(({ opposite }) => opposite)])) {
      if (!feature.container && !isVolatile(feature)) {
        feature.owner.defineBehaviour(feature, withinSupersets(feature, stored));
      }
    }
    for (const { owner, feature, target } of this.redefinitions.filter(isStored)) {
      owner.defineBehaviour(target, { ...alias(target, feature), isSet: () => false });
    }
    for (const { target } of this.redefinitions.filter(isStored)) {
      const back = target.opposite;
      if (!back?.container) continue;
      const get = (e: Element): Stored => (this.holds(target, e) ? e.container : undefined);
      back.owner.defineBehaviour(back, { get, stores: true });
    }
    for (const owner of this.classes) {
      // A default that is stated again makes the attribute count as unset while it has that value.
      for (const [feature, { $defaultValueLiteral }] of restatedIn(owner)) {
        if (!feature.unsettable || feature.special || $defaultValueLiteral === undefined) continue;
        const isSet = (element: Element): boolean =>
          element[feature.field] !== feature.defaultValue;
        owner.defineBehaviour(feature, { isSet });
      }
    }
  }

  private union(union: FeatureDescriptor): Behaviour {
    const partsOf = perClass((metaClass) => {
      const parts = this.subsets.filter((r) => r.target === union && metaClass.conformsTo(r.owner));
      return metaClass.features.filter((feature) => parts.some((r) => r.feature === feature));
    });
    const { opposite } = union;
    return {
      get: (element) => {
        // A containment often has no opposite that could subset the union.
        const outer = opposite && this.holds(opposite, element) ? element.container : undefined;
        if (outer && !union.many) return outer;
        const parts = partsOf(element).flatMap(({ field }) => all(element[field]));
        return shaped(union, distinct([...parts, outer]));
      },
    };
  }

  /** Whether the feature that contains the child is `feature`, or subsets or redefines it. */
  private holds(feature: Feature, { containingFeature }: Element): boolean {
    if (!containingFeature) return false;
    if (!this.ancestors.has(containingFeature)) {
      const found = new Set([containingFeature]);
      for (const member of found) {
        for (const r of [...this.subsets, ...this.redefinitions]) {
          if (r.feature === member) found.add(r.target);
        }
      }
      this.ancestors.set(containingFeature, found);
    }
    return this.ancestors.get(containingFeature)!.has(feature);
  }

  /** The stored list of which the feature is the part that has a narrower type. */
  private filtered(feature: FeatureDescriptor): FeatureDescriptor | undefined {
    if (!feature.many || feature.type.kind !== 'class') return undefined;
    return this.subsets.find(
      (r) => r.feature === feature && !isVolatile(r.target) && r.target.type !== feature.type,
    )?.target;
  }
}

function alias(feature: Feature, real: Feature): Behaviour {
  return {
    get: (element) => shaped(feature, all(element[real.field])),
    set: (element, value) => store(element, real, value),
    add: (element, value) => store(element, real, value),
    remove: (element, value) => removeValue(element, real, value),
  };
}

function filter(part: Feature, whole: Feature): Behaviour {
  const fits = ({ metaClass }: Element): boolean => metaClass.conformsTo(part.type as MetaClass);
  return { ...alias(part, whole), get: (element) => all(element[whole.field]).filter(fits) };
}

function containerThrough(containment: Feature, part: Feature): Behaviour {
  const get = ({ container, containingFeature }: Element): Element | undefined =>
    containingFeature === containment && container!.metaClass.conformsTo(part.owner)
      ? container
      : undefined;
  return {
    get,
    set(element, parent) {
      if (parent instanceof Element) store(parent, containment, element);
      else if (get(element)) removeValue(element.container!, containment, element);
    },
  };
}

/** A value that enters a subset enters its supersets; one that leaves a superset leaves its subsets. */
function withinSupersets(feature: FeatureDescriptor, relations: readonly Relation[]): Behaviour {
  const related = (
    end: Feature | undefined,
    from: 'feature' | 'target',
  ): ((element: Element) => Feature[]) =>
    perClass((metaClass) =>
      relations
        .filter((r) => r[from] === end && metaClass.conformsTo(r.owner))
        .map((r) => (from === 'feature' ? r.target : r.feature)),
    );
  const [above, below] = [related(feature, 'feature'), related(feature, 'target')];
  const { opposite } = feature;
  const [backAbove, backBelow] = [related(opposite, 'feature'), related(opposite, 'target')];

  function entered(element: Element, value: Single): void {
    for (const superset of above(element)) store(element, superset, value);
    if (!(value instanceof Element)) return;
    for (const superset of backAbove(value)) store(value, superset, element);
  }

  function left(element: Element, value: Single): void {
    for (const subset of below(element)) removeValue(element, subset, value);
    if (!(value instanceof Element)) return;
    for (const subset of backBelow(value)) removeValue(value, subset, element);
  }

  // Each does nothing if nothing changes, which ends the calls between the two ends of a pair.
  const has = (element: Element, value: Single): boolean =>
    feature.containment
      ? (value as Element).container === element && (value as Element).containingFeature === feature
      : all(element[feature.field]).includes(value as Element);
  return {
    set(element, value) {
      const old = one(element[feature.field]);
      storeValue(element, feature, value);
      if (old === value) return;
      if (old !== undefined) left(element, old);
      if (value !== undefined) entered(element, value);
    },
    add(element, value) {
      if (value === undefined || has(element, value)) return;
      storeMember(element, feature, value);
      entered(element, value);
    },
    remove(element, value) {
      if (value === undefined || !has(element, value)) return;
      dropValue(element, feature, value);
      left(element, value);
    },
    clear(element) {
      const old = all(element[feature.field]).slice();
      dropAll(element, feature);
      for (const value of old) left(element, value);
    },
  };
}
