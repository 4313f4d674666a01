import type { Feature, MetaClass, ValueKind } from './meta.js';
import type { Model } from './model.js';

/** A literal of an enumeration. There is one object for each text, so `===` compares them. */
export class EnumLiteral {
  private static readonly byText = new Map<string, EnumLiteral>();

  private constructor(readonly text: string) {}

  /** For a literal whose text an earlier one of its enumeration has. Only models hold these. */
  static twin(text: string): EnumLiteral {
    return new EnumLiteral(text);
  }

  static of(text: string): EnumLiteral {
    let literal = EnumLiteral.byText.get(text);
    if (!literal) EnumLiteral.byText.set(text, (literal = new EnumLiteral(text)));
    return literal;
  }
}

/** A value that JavaScript has no type for, such as a date, by the text that XMI has for it. */
export class DataValue {
  constructor(
    readonly kind: ValueKind,
    readonly text: string,
  ) {}
}

/** A member of a feature map: a value, and the feature that it belongs to. */
export class FeatureMapEntry extends DataValue {
  constructor(
    readonly feature: Feature,
    readonly value: Single,
  ) {
    super('object', feature.name);
  }
}

export type Single =
  undefined | boolean | number | bigint | string | EnumLiteral | DataValue | Element;

/** What a feature holds. A many-valued one always holds an array. */
export type Stored = Single | readonly Single[];

/**
 * An object of a model. Each class has a generated subclass with one property for each feature:
 * a field, or a getter where the value is computed. Read them freely; change them through edit.ts.
 */
export abstract class Element {
  /** On the prototype. */
  declare readonly metaClass: MetaClass;
  /** The model that it belongs to, which is also its container's. */
  declare model: Model;
  declare container: Element | undefined;
  declare containingFeature: Feature | undefined;
  /** For whoever runs over the model, who puts it back to 0 afterwards. */
  declare mark: number;
  [field: `$${string}`]: Stored;
}

/** The property for a feature's name: a JavaScript identifier that clashes with no other. */
export function fieldName(feature: string): `$${string}` {
  return `$${feature.replace(/\W/g, (unit) => `$${unit.charCodeAt(0).toString(16)}$`)}`;
}
