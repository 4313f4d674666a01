// OCL values at run time. OclUndefined is `undefined`, an Integer is a JavaScript number of 32 bits,
// and a Real is always boxed, so that `1` and `1.0` differ even where no type is known.
import type { DataValue, Element, EnumLiteral } from '../../model/element.js';
import type { Model } from '../../model/model.js';
import { ANY, COLLECTION, Kind } from '../kind.js';
import type { Collection } from './collection.js';
import type { OclMap } from './map.js';
import type { Tuple } from './tuple.js';

export type Value =
  | undefined
  | boolean
  | number
  | bigint
  | string
  | Real
  | EnumLiteral
  | DataValue
  | Element
  | Collection
  | OclMap
  | Tuple
  | BuiltInType
  | ModuleValue
  | Lambda
  | Resource
  | Uri;

export class Real {
  constructor(readonly value: number) {}
}

/** The value of an EFloat. On the left of an operator it keeps the result in single precision. */
export class Float extends Real {
  constructor(value: number) {
    super(Math.fround(value));
  }
}

const KINDS_OF_TYPE = new Map<string, number>([
  ['OclAny', ANY],
  ['OclType', Kind.Type],
  ['Boolean', Kind.Boolean],
  ['Integer', Kind.Integer],
  ['Real', Kind.Real],
  ['String', Kind.String],
  ['EnumLiteral', Kind.Enum],
  ['Collection', COLLECTION],
  ['Sequence', Kind.Sequence],
  ['Set', Kind.Set],
  ['OrderedSet', Kind.OrderedSet],
  ['Bag', Kind.Bag],
  ['Map', Kind.Map],
  ['Tuple', Kind.Tuple],
  ['Module', Kind.Module],
]);

/** A type that is not from a metamodel. A collection type does not know the type of its members. */
export class BuiltInType {
  private static readonly byName = new Map<string, BuiltInType>();

  private constructor(
    readonly name: string,
    /** Of its instances, as bits of `Kind`. */
    readonly kinds: number,
  ) {}

  static of(name: string): BuiltInType {
    let type = BuiltInType.byName.get(name);
    if (!type) {
      type = new BuiltInType(name, KINDS_OF_TYPE.get(name) ?? 0);
      BuiltInType.byName.set(name, type);
    }
    return type;
  }

  /** The type whose instances are of just this kind, or else OclAny. */
  static ofKind(kind: number): BuiltInType {
    for (const [name, kinds] of KINDS_OF_TYPE) if (kinds === kind) return BuiltInType.of(name);
    return BuiltInType.of('OclAny');
  }
}

/** `thisModule`. */
export class ModuleValue {
  constructor(readonly name: string) {}
}

/** The body of `c->name(x | body)`, handed to the helper or operation `name`. */
export class Lambda {
  constructor(
    readonly arity: number,
    readonly call: (...args: Value[]) => Value,
  ) {}
}

/** What `eResource()` gives. There is one for each model. */
export class Resource {
  private static readonly byModel = new WeakMap<Model, Resource>();

  private constructor(readonly model: Model) {}

  static of(model: Model): Resource {
    let resource = Resource.byModel.get(model);
    if (!resource) Resource.byModel.set(model, (resource = new Resource(model)));
    return resource;
  }
}

/** What a resource's `getURI()` gives. */
export class Uri {
  constructor(readonly uri: string) {}
}
