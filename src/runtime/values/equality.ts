import { DataValue, Element, FeatureMapEntry } from '../../model/element.js';
import { Kind } from '../kind.js';
import { Collection, isUnique } from './collection.js';
import { OclMap } from './map.js';
import { Tuple } from './tuple.js';
import { ValueMap } from './value-map.js';
import { Float, Real, Uri, type Value } from './value.js';

/** Whether `===` is all there is to comparing this value. */
export function isAtom(value: Value): boolean {
  if (typeof value !== 'object' || value instanceof Element) return true;
  return !(
    value instanceof Collection ||
    value instanceof Real ||
    value instanceof Tuple ||
    value instanceof OclMap ||
    value instanceof DataValue ||
    value instanceof Uri
  );
}

/**
 * How collections, tuples and maps compare what they hold. Unlike the operator `=`, it never
 * equates an Integer with a Real, and it holds for NaN and itself.
 */
export function equal(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a instanceof Element) return false;
  if (a instanceof Collection) return b instanceof Collection && equalCollections(a, b);
  if (a instanceof Real) {
    return (
      b instanceof Real && Object.is(a.value, b.value) && a instanceof Float === b instanceof Float
    );
  }
  if (a instanceof Tuple) return b instanceof Tuple && equalTuples(a, b);
  if (a instanceof OclMap) return b instanceof OclMap && equalMaps(a, b);
  if (a instanceof FeatureMapEntry) {
    return b instanceof FeatureMapEntry && a.feature === b.feature && equal(a.value, b.value);
  }
  if (a instanceof DataValue) {
    return b instanceof DataValue && a.kind === b.kind && a.text === b.text;
  }
  return a instanceof Uri && b instanceof Uri && a.uri === b.uri;
}

function equalCollections(a: Collection, b: Collection): boolean {
  if (isUnique(a.kind)) return isUnique(b.kind) && a.size === b.size && includesAll(a, b);
  if (a.kind !== b.kind) return false;
  return a.kind === Kind.Bag ? sameCounts(a, b) : sameOrder(a, b, equal);
}

export function includesAll(whole: Collection, part: Collection): boolean {
  for (let i = 0; part.has(i); i++) if (!whole.includes(part.get(i))) return false;
  return true;
}

export function sameOrder(a: Collection, b: Collection, same: typeof equal): boolean {
  if (!a.isLazy && !b.isLazy && a.size !== b.size) return false;
  let i = 0;
  for (; a.has(i); i++) if (!b.has(i) || !same(a.get(i), b.get(i))) return false;
  return !b.has(i);
}

export function sameCounts(a: Collection, b: Collection): boolean {
  if (a.size !== b.size) return false;
  const counts = countMembers(a);
  return b.toArray().every((member) => takeOne(counts, member));
}

export function countMembers(collection: Collection): ValueMap<number> {
  const counts = new ValueMap<number>();
  for (const member of collection.toArray()) counts.set(member, (counts.get(member) ?? 0) + 1);
  return counts;
}

/** Counts one occurrence off, if there is one left. */
export function takeOne(counts: ValueMap<number>, member: Value): boolean {
  const count = counts.get(member) ?? 0;
  if (count > 0) counts.set(member, count - 1);
  return count > 0;
}

function equalTuples(a: Tuple, b: Tuple): boolean {
  const names = a.names;
  if (names.length !== b.names.length) return false;
  for (let i = 0; i < names.length; i++) {
    const position = b.names[i] === names[i] ? i : b.names.indexOf(names[i]!);
    if (position < 0 || !equal(a.values[i], b.values[position])) return false;
  }
  return true;
}

function equalMaps(a: OclMap, b: OclMap): boolean {
  if (a.size !== b.size) return false;
  return a.entries().every(([key, value]) => b.has(key) && equal(value, b.get(key)));
}
