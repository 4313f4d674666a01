// What each XML name means in an element of a class, worked out once.
import { definitionOf, extendedMetadata } from '../../model/annotations.js';
import type { Feature, MetaClass } from '../../model/meta.js';
import { XML_TYPE_URI } from '../../model/values.js';
import { Filler } from '../filler.js';
import type { Name } from '../xml/names.js';

export const enum Holds {
  /** A single string that can be stored as it is. */
  String,
  Integer,
  Values,
  Children,
  References,
}

export class Slot extends Filler {
  readonly holds: Holds;
  /** For a child without `xsi:type`. */
  declared: ClassSlots | undefined = undefined;
  /** By the id of a child's class, whether that is known to fit. */
  readonly fits: boolean[] = [];
  /** The number of the last tag that had this feature as a child. */
  lastTag = 0;

  constructor(feature: Feature) {
    super(feature);
    const { type, containment, many } = feature;
    if (type.kind === 'class') this.holds = containment ? Holds.Children : Holds.References;
    else if (many || type.package.nsURI === XML_TYPE_URI) this.holds = Holds.Values;
    else if (type.values === 'string') this.holds = Holds.String;
    else this.holds = type.values === 'int' ? Holds.Integer : Holds.Values;
  }
}

export class ClassSlots {
  readonly id: number;
  readonly Instance: MetaClass['Instance'];
  /** The attribute that holds the element's text, for XML Schema's simple content. */
  readonly simpleContent: Slot | undefined;
  /** By `Name.id`; null for a name that the class lacks. */
  private readonly slots: (Slot | null | undefined)[] = [];

  constructor(readonly metaClass: MetaClass) {
    this.id = metaClass.id;
    this.Instance = metaClass.Instance;
    const content = this.namedInXml(':0');
    const isValue = content?.type.kind === 'data-type' && !content.featureMap;
    this.simpleContent = isValue ? new Slot(content) : undefined;
  }

  slot(name: Name): Slot | null {
    const known = this.slots[name.id];
    if (known !== undefined) return known;
    const named = this.metaClass.feature(name.local);
    // A stored feature may go by the name of one that is not, as UML's ownedNode goes by `node`.
    const feature = named && !named.transient ? named : (this.namedInXml(name.local) ?? named);
    const usable = feature && !feature.featureMap;
    return (this.slots[name.id] = usable ? new Slot(feature) : null);
  }

  private namedInXml(name: string): Feature | undefined {
    return this.metaClass.features.find(
      (feature) => extendedMetadata(definitionOf(feature), 'name') === name,
    );
  }
}
