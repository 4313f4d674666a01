// What each XML name means in an element of a class, worked out once.
import type { Feature, MetaClass } from '../../model/meta.js';
import { extendedMetadata } from '../annotations.js';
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
  /** The class of the last child, which is known to fit. */
  checked: ClassSlots | undefined = undefined;
  /** For a child without `xsi:type`. */
  declared: ClassSlots | undefined = undefined;

  constructor(readonly feature: Feature) {
    const { type, containment, plain } = feature;
    this.field = feature.field;
    if (type.kind === 'class') this.holds = containment ? Holds.Children : Holds.References;
    else this.holds = plain && type.values === 'string' ? Holds.String : Holds.Values;
  }
}

export class ClassSlots {
  readonly Instance: MetaClass['Instance'];
  /** The attribute that holds the element's text, for XML Schema's simple content. */
  readonly simpleContent: Feature | undefined;
  /** By `Name.id`; null for a name that the class lacks. */
  private readonly slots: (Slot | null | undefined)[] = [];

  constructor(readonly metaClass: MetaClass) {
    this.Instance = metaClass.Instance;
    const content = this.namedInXml(':0');
    const isValue = content?.type.kind === 'data-type' && !content.featureMap;
    this.simpleContent = isValue ? content : undefined;
  }

  slot(name: Name): Slot | null {
    const known = this.slots[name.id];
    if (known !== undefined) return known;
    const feature = this.metaClass.feature(name.local) ?? this.namedInXml(name.local);
    const usable = feature && !feature.featureMap;
    return (this.slots[name.id] = usable ? new Slot(feature) : null);
  }

  private namedInXml(name: string): Feature | undefined {
    return this.metaClass.features.find(
      ({ element }) => extendedMetadata(element, 'name') === name,
    );
  }
}
