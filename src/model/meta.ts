// What the rest of the toolchain knows of a metamodel. Each part is derived from an element of the
// metamodel's own Ecore model, which `element` leads back to.
import type { Element, EnumLiteral, Single, Stored } from './element.js';
import type { Model } from './model.js';

export interface Metamodel {
  /** The metamodel as a model of Ecore. */
  readonly model: Model;
  /** Nested ones too. */
  readonly packages: readonly MetaPackage[];
  readonly classifiers: readonly Classifier[];
  /** The other files whose classifiers it uses, directly or not. `classifier` looks there too. */
  readonly referenced: readonly Metamodel[];
  /** By plain or qualified (`P::C`) name. Of several with one plain name, the last. */
  classifier(name: string): Classifier | undefined;
}

export interface MetaPackage {
  readonly name: string;
  readonly nsURI: string;
  readonly nsPrefix: string;
  readonly parent: MetaPackage | undefined;
  readonly element: Element;
}

export type Classifier = MetaClass | DataType;

export interface MetaClass {
  readonly kind: 'class';
  /** Small and unique among all loaded classes, for tables. */
  readonly id: number;
  readonly name: string;
  readonly package: MetaPackage;
  readonly element: Element;
  readonly abstract: boolean;
  readonly superClasses: readonly MetaClass[];
  /** Inherited ones first, in EMF's order. */
  readonly features: readonly Feature[];
  /** Makes an element with default values. It is not yet a root of the model. */
  readonly Instance: new (model: Model) => Element;
  /** The first attribute that is marked as an ID. */
  readonly idFeature: Feature | undefined;
  feature(name: string): Feature | undefined;
  /** True for the class itself, for its superclasses, and for Ecore's EObject. */
  conformsTo(other: MetaClass): boolean;
  /** An operation of the metamodel that has a body here: from a plug-in, or from OCL. */
  operation(name: string, argumentCount: number): MetaOperation | undefined;
}

export interface MetaOperation {
  readonly name: string;
  /** Whether it changes a model. */
  readonly writes: boolean;
  /** Lists are arrays, and numbers are plain, in both directions. */
  run(self: Element, args: readonly Stored[]): Stored;
}

/**
 * How the values of a data type are stored. `int`, `short`, `byte`, `double` and `float` are numbers,
 * `long` is a bigint, `enum` is an EnumLiteral, and the rest but `string` and `boolean` are DataValues.
 */
export type ValueKind =
  | 'string'
  | 'boolean'
  | 'int'
  | 'short'
  | 'byte'
  | 'long'
  | 'double'
  | 'float'
  | 'enum'
  | 'char'
  | 'date'
  | 'big-integer'
  | 'big-decimal'
  | 'bytes'
  /** Any value at all, as in EJavaObject. */
  | 'object';

export interface DataType {
  readonly kind: 'data-type';
  readonly name: string;
  readonly package: MetaPackage;
  readonly element: Element;
  readonly values: ValueKind;
  /** Undefined unless it is an enumeration or one of Java's primitive types. */
  readonly defaultValue: Single;
  /** Empty unless it is an enumeration. */
  readonly literals: readonly { readonly name: string; readonly literal: EnumLiteral }[];
}

export interface Feature {
  readonly name: string;
  /** The property of an element that gives its value: `fieldName(name)`. */
  readonly field: `$${string}`;
  readonly owner: MetaClass;
  readonly element: Element;
  readonly type: Classifier;
  readonly lower: number;
  /** Infinity when unbounded. */
  readonly upper: number;
  readonly many: boolean;
  readonly ordered: boolean;
  readonly unique: boolean;
  readonly containment: boolean;
  /** The opposite of a containment. */
  readonly container: boolean;
  readonly opposite: Feature | undefined;
  readonly changeable: boolean;
  readonly derived: boolean;
  readonly transient: boolean;
  readonly unsettable: boolean;
  /** An attribute whose value identifies its element. */
  readonly id: boolean;
  /** In some class it is computed or has rules of its own, so only `isSet` can tell whether it is set. */
  readonly special: boolean;
  /** Its values are FeatureMapEntry objects. */
  readonly featureMap: boolean;
  /** The feature map that keeps its values. */
  readonly group: Feature | undefined;
  /** A single-valued feature's value while it is unset. */
  readonly defaultValue: Stored;
  /** Single-valued, and storing into `field` is all that setting it takes, in every subclass. */
  readonly plain: boolean;
}
