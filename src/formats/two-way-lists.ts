// References that are lists at both ends. A file nearly always has both, so each list is stored as
// it is written, and only then given what the other ends say besides.
import type { FeatureDescriptor } from '../model/descriptors.js';
import type { Element } from '../model/element.js';
import { appended, includes } from '../model/lists.js';
import { keepFirstOfEach } from '../model/marks.js';
import type { Feature } from '../model/meta.js';

export function isTwoWayList(feature: Feature): boolean {
  const { many, special, containment, opposite } = feature as FeatureDescriptor;
  if (!many || special || containment || opposite?.opposite !== feature) return false;
  return opposite !== feature && opposite.many && !opposite.special && !opposite.containment;
}

export class TwoWayLists {
  private readonly owners: Element[] = [];
  private readonly features: Feature[] = [];
  private readonly written: (readonly Element[])[] = [];
  /** A list may grow before its turn comes. */
  private readonly counts: number[] = [];

  /** Takes the array over. */
  store(owner: Element, feature: Feature, targets: Element[]): void {
    this.counts.push(targets.length);
    const earlier = owner[feature.field] as readonly Element[];
    const list = earlier.length === 0 ? targets : [...earlier, ...targets];
    keepFirstOfEach(list);
    owner[feature.field] = list;
    this.owners.push(owner);
    this.features.push(feature);
    this.written.push(targets);
  }

  /** Adds to the other ends, for the lists whose written length passes the test. */
  mirror(isDue: (length: number) => boolean): void {
    const { owners, features, written, counts } = this;
    for (let entry = 0; entry < owners.length; entry++) {
      if (!isDue(counts[entry]!)) continue;
      const owner = owners[entry]!;
      const targets = written[entry]!;
      const { field, owner: farClass } = features[entry]!.opposite!;
      for (let i = 0, count = Math.min(counts[entry]!, targets.length); i < count; i++) {
        const target = targets[i]!;
        if (!target.metaClass.conformsTo(farClass)) continue;
        const back = target[field] as readonly Element[];
        if (!includes(back, owner)) target[field] = appended(back, owner);
      }
    }
  }
}
