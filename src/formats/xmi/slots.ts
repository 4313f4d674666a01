// What each XML name means in an element of a class, worked out once.
import type { Feature, MetaClass } from '../../model/meta.js';
import { extendedMetadata, groupOf, isFeatureMap } from '../annotations.js';
import type { Name } from '../xml/names.js';

export const enum Holds {
  /** A single string that can be stored as it is. */
  String,
  Values,
  Children,
  References,
}

export class Slot {
  readonly holds: Holds;
  readonly field: Feature['field'];
  /** Its values are entries of a feature map. */
  readonly grouped: boolean;
  /** The class of the last child, which is known to fit. */
  checked: ClassSlots | undefined = undefined;
  /** For a child without `xsi:type`. */
  declared: ClassSlots | undefined = undefined;

  constructor(
    metaClass: MetaClass,
    readonly feature: Feature,
  ) {
    const { type, containment, plain } = feature;
    this.field = feature.field;
    this.grouped = groupOf(metaClass, feature) !== undefined;
    if (type.kind === 'class') this.holds = containment ? Holds.Children : Holds.References;
    else this.holds = plain && type.values === 'string' ? Holds.String : Holds.Values;
  }
}

export class ClassSlots {
  readonly Instance: MetaClass['Instance'];
  /** By `Name.id`; null for a name that the class lacks. */
  private readonly slots: (Slot | null | undefined)[] = [];

  constructor(readonly metaClass: MetaClass) {
    this.Instance = metaClass.Instance;
  }

  slot(name: Name): Slot | null {
    const known = this.slots[name.id];
    if (known !== undefined) return known;
    const feature = this.metaClass.feature(name.local) ?? this.namedInXml(name.local);
    const usable = feature && !isFeatureMap(feature);
    return (this.slots[name.id] = usable ? new Slot(this.metaClass, feature) : null);
  }

  /** XML Schema's simple content is the feature that is named `:0`. */
  namedInXml(name: string): Feature | undefined {
    return this.metaClass.features.find(
      ({ element }) => extendedMetadata(element, 'name') === name,
    );
  }
}
