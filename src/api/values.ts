// Between the engine's values and plain JavaScript ones, for helpers, queries and trace links.
import { helperThrew, notAnAtlValue } from '../diagnostics/catalogue/api.js';
import { AtlError, fail } from '../diagnostics/error.js';
import { EnumLiteral } from '../model/element.js';
import { Kind } from '../runtime/kind.js';
import { Collection } from '../runtime/values/collection.js';
import { OclMap } from '../runtime/values/map.js';
import { Tuple } from '../runtime/values/tuple.js';
import {
  BuiltInType,
  Lambda,
  ModuleValue,
  Real,
  Resource,
  Uri,
  type Value,
} from '../runtime/values/value.js';
import { inWords } from './feature-values.js';
import { fromSingle, ModelElement, type SingleValue } from './model.js';

/** A value of ATL. Each kind of collection comes as an array, and a tuple as an object. */
export type AtlValue =
  | SingleValue
  | readonly AtlValue[]
  | ReadonlyMap<AtlValue, AtlValue>
  | { readonly [part: string]: AtlValue };

/**
 * A helper written in TypeScript. One with a context gets `self` first. What it returns may also hold
 * a Set or an `ExactValue`; an array becomes a Sequence, and a whole number of 32 bits an Integer.
 */
export type Helper = (...args: never[]) => unknown;

/** For a helper's result, a value that plain JavaScript cannot tell from another. */
export class ExactValue {
  /** @internal */
  readonly inner: Value;

  private constructor(inner: Value) {
    this.inner = inner;
  }

  /** A Real, also when it is whole. */
  static real(value: number): ExactValue {
    return new ExactValue(new Real(value));
  }

  /** The enumeration literal `#name`. */
  static literal(name: string): ExactValue {
    return new ExactValue(EnumLiteral.of(name));
  }
}

/** @internal */
export function toPlain(value: Value): AtlValue {
  if (value instanceof Real) return value.value;
  if (value instanceof Collection) return Array.from(value, toPlain);
  if (value instanceof OclMap) {
    return new Map(value.entries().map(([key, each]) => [toPlain(key), toPlain(each)]));
  }
  if (value instanceof Tuple) {
    return Object.fromEntries(value.names.map((name) => [name, toPlain(value.get(name))]));
  }
  if (value instanceof BuiltInType || value instanceof ModuleValue) return value.name;
  if (value instanceof Resource) return value.model.uri;
  if (value instanceof Uri) return value.uri;
  return value instanceof Lambda ? undefined : fromSingle(value);
}

function fromPlain(value: unknown, helper: string): Value {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'number') return (value | 0) === value ? value | 0 : new Real(value);
  if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint')
    return value;
  if (value instanceof ModelElement || value instanceof ExactValue) return value.inner;
  const all = (members: Iterable<unknown>): Value[] =>
    Array.from(members, (m) => fromPlain(m, helper));
  if (Array.isArray(value)) return Collection.of(Kind.Sequence, all(value));
  if (value instanceof Set) return Collection.of(Kind.Set, all(value));
  if (value instanceof Map) return OclMap.of(all(value.keys()), all(value.values()));
  if ([Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    return new Tuple(Object.keys(value), all(Object.values(value)));
  }
  return fail(notAnAtlValue(helper, inWords(value)));
}

/** @internal The helper as generated code calls it. */
export function nativeOf(
  name: string,
  helper: Helper,
  hasContext: boolean,
): (self: Value, ...args: Value[]) => Value {
  const call = helper as (...args: AtlValue[]) => unknown;
  return (self, ...args) => {
    const plain = (hasContext ? [self, ...args] : args).map(toPlain);
    let result: unknown;
    try {
      result = call(...plain);
    } catch (cause) {
      if (cause instanceof AtlError) throw cause;
      const error = new AtlError(
        helperThrew(name, cause instanceof Error ? cause.message : String(cause)),
      );
      throw Object.assign(error, { cause });
    }
    return fromPlain(result, name);
  };
}
