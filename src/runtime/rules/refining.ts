// In-place refining. Changes wait in a queue, so that every binding reads the old model.
import {
  addValue,
  clearFeature,
  contentsOf,
  detach,
  remove,
  removeValue,
  replace,
  setValue,
} from '../../model/edit.js';
import type { Element } from '../../model/element.js';
import type { Feature } from '../../model/meta.js';
import type { Model } from '../../model/model.js';

export class Refining {
  /** Whether changes to the refined models wait for `commit`. */
  deferring = false;
  private changes: (() => void)[] = [];
  private readonly remapped = new Map<Element, Element>();
  private readonly deleted = new Set<Element>();
  private readonly dropped: Element[] = [];

  constructor(private readonly models: readonly Model[]) {}

  defers(element: Element): boolean {
    return this.deferring && this.models.includes(element.model);
  }

  defer(change: () => void): void {
    this.changes.push(change);
  }

  /** `target` is to take the place of `source`, in its container and in references. */
  remap(source: Element, target: Element): void {
    this.remapped.set(source, target);
  }

  /** EMFTVM's way: references to the element go too, and its children become roots. */
  delete(element: Element): void {
    this.deleted.add(element);
  }

  /** EMFVM's way: the element goes with all that it contains, and references to it stay. */
  drop(element: Element): void {
    this.dropped.push(element);
  }

  commit(): void {
    const { changes, deferring } = this;
    [this.changes, this.deferring] = [[], false];
    for (const change of changes) change();
    this.deferring = deferring;
    if (this.remapped.size === 0) return;
    this.eachReference((holder, feature) => {
      if (!this.deleted.has(holder)) this.redirect(holder, feature);
    });
    this.remapped.clear();
  }

  removeAll(): void {
    for (const element of this.dropped.splice(0)) remove(element);
    if (this.deleted.size === 0) return;
    this.eachReference((holder, feature) => {
      for (const gone of valuesOf(holder, feature).filter((value) => this.deleted.has(value))) {
        if (feature.containment) detach(gone);
        else if (feature.many) removeValue(holder, feature, gone);
        else clearFeature(holder, feature);
      }
    });
    for (const element of this.deleted) {
      for (const child of contentsOf(element)) detach(child);
      remove(element);
    }
    this.deleted.clear();
  }

  private redirect(holder: Element, feature: Feature): void {
    const values = valuesOf(holder, feature);
    if (!values.some((value) => this.remapped.has(value))) return;
    const next = values.map((value) => this.remapped.get(value) ?? value);
    if (feature.containment) {
      for (const old of values.filter((value) => this.remapped.has(value))) {
        replace(old, this.remapped.get(old)!);
        if (!this.deleted.has(old)) detach(old);
      }
    } else if (feature.many) {
      clearFeature(holder, feature);
      for (const value of next) addValue(holder, feature, value);
    } else {
      setValue(holder, feature, next[0]);
    }
  }

  private eachReference(visit: (holder: Element, feature: Feature) => void): void {
    for (const holder of this.models.flatMap((model) => model.elements())) {
      for (const feature of holder.metaClass.features) {
        const { type, changeable, derived, container } = feature;
        if (type.kind === 'class' && changeable && !derived && !container) visit(holder, feature);
      }
    }
  }
}

function valuesOf(holder: Element, feature: Feature): readonly Element[] {
  const stored = holder[feature.field];
  if (feature.many) return stored as readonly Element[];
  return stored === undefined ? [] : [stored as Element];
}
