// For each class, the features to write with their tags already encoded.
import { definitionOf, extendedMetadata } from '../../model/annotations.js';
import type { Element, Stored } from '../../model/element.js';
import { compile } from '../../model/instances.js';
import type { Feature, MetaClass } from '../../model/meta.js';
import { HOT } from '../filler.js';
import type { Output, Piece } from '../output.js';
import { unfollowed } from '../proxies.js';
import { SavedFeature, savedFeatures, UNSET } from '../save.js';
import { xmlName } from '../xml/names.js';
import type { Prefixes } from './prefixes.js';

export const enum Form {
  Value,
  Values,
  Children,
  References,
  FeatureMap,
}

export interface Tag {
  /** `<name` */
  readonly start: Piece;
  /** `</name>` */
  readonly end: Piece;
}

export function tagOf(out: Output, name: string): Tag {
  return { start: out.piece(`<${xmlName(name)}`), end: out.piece(`</${name}>`) };
}

export class Step extends SavedFeature {
  readonly form: Form;
  /** Whether an href needs `xsi:type` for an element of a subclass. */
  readonly typesHrefs: boolean;
  private members: Map<Feature, Step> | undefined = undefined;
  private knownTag: Tag | undefined = undefined;
  private knownAttribute: Piece | undefined = undefined;

  constructor(
    private readonly out: Output,
    feature: Feature,
    metaClass?: MetaClass,
    private readonly uml = false,
  ) {
    super(feature, metaClass);
    const { type, many, containment } = feature;
    if (feature.featureMap) this.form = Form.FeatureMap;
    else if (type.kind === 'class') this.form = containment ? Form.Children : Form.References;
    else
      this.form =
        many || (uml && extendedMetadata(feature.element, 'kind') === 'element')
          ? Form.Values
          : Form.Value;
    const generic =
      this.form === Form.References || containment
        ? (definitionOf(feature)?.$eGenericType as Element | undefined)
        : undefined;
    this.typesHrefs = type.kind === 'class' && (type.abstract || !!generic?.$eTypeParameter);
  }

  /** For an entry of this feature map. */
  member(feature: Feature): Step {
    this.members ??= new Map();
    if (!this.members.has(feature)) this.members.set(feature, new Step(this.out, feature));
    return this.members.get(feature)!;
  }

  get tag(): Tag {
    const { feature } = this;
    return (this.knownTag ??= tagOf(
      this.out,
      (this.uml && extendedMetadata(feature.element, 'name')) || feature.name,
    ));
  }

  /** ` name="` */
  get attribute(): Piece {
    return (this.knownAttribute ??= this.out.piece(` ${xmlName(this.feature.name)}="`));
  }
}

export interface Visitor {
  feature(element: Element, step: Step, value: Stored): void;
}

export class Plan {
  private uses = 0;
  private compiled: ((element: Element, visitor: Visitor) => void) | undefined = undefined;
  private readonly steps: readonly Step[];
  private knownTag: Tag | undefined = undefined;
  private knownType: Piece | undefined = undefined;

  constructor(
    private readonly out: Output,
    private readonly prefixes: Prefixes,
    readonly metaClass: MetaClass,
  ) {
    this.steps = savedFeatures(metaClass).map(
      (feature) => new Step(out, feature, metaClass, prefixes.flavour.uml),
    );
  }

  /** Visits the features that are set. */
  visit(element: Element, visitor: Visitor): void {
    const waiting = unfollowed(element);
    if (this.compiled && !waiting) return this.compiled(element, visitor);
    if (++this.uses === HOT) this.compiled = this.compile();
    for (const step of this.steps) {
      const value = step.valueIn(element, waiting);
      if (value !== UNSET) visitor.feature(element, step, value);
    }
  }

  /** Reading a field by a computed name is slow, and most fields are unset. */
  private compile(): Plan['compiled'] {
    const lines = this.steps.map(
      (step, i) => `value = ${step.code(`step${i}`)};
        if (value !== null) visitor.feature(element, step${i}, value);`,
    );
    return compile(
      `function visit${this.metaClass.id}(element, visitor) { let value; ${lines.join('\n')} }`,
      Object.fromEntries(this.steps.map((step, i) => [`step${i}`, step])),
    );
  }

  /** For a root. */
  get tag(): Tag {
    return (this.knownTag ??= tagOf(this.out, this.prefixes.nameOf(this.metaClass)));
  }

  /** ` xsi:type="p:C"` */
  get type(): Piece {
    if (!this.knownType) {
      const name = this.prefixes
        .nameOf(this.metaClass)
        .replace(/[&<"]/g, (c) => `&#${c.charCodeAt(0)};`);
      const { uml } = this.prefixes.flavour;
      if (!uml) this.prefixes.usesXsi = true;
      this.knownType = this.out.piece(` ${uml ? 'xmi' : 'xsi'}:type="${name}"`);
    }
    return this.knownType;
  }
}
