import { DataValue, Element, FeatureMapEntry } from '../../model/element.js';
import type { Collection } from './collection.js';
import type { OclMap } from './map.js';
import { Tuple } from './tuple.js';
import { Float, Real, Uri, type Value } from './value.js';

/** Collections and maps are built on `equal`, so it knows them only by their method `equals`. */
export function isContainer(value: Value & object): value is Collection | OclMap {
  return (value as Partial<Collection>).equals !== undefined;
}

/** Whether `===` is all there is to comparing this value. */
export function isAtom(value: Value): boolean {
  if (typeof value !== 'object' || value instanceof Element) return true;
  return !(
    isContainer(value) ||
    value instanceof Real ||
    value instanceof Tuple ||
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
  if (isContainer(a)) return a.equals(b);
  if (a instanceof Real) {
    return (
      b instanceof Real && Object.is(a.value, b.value) && a instanceof Float === b instanceof Float
    );
  }
  if (a instanceof Tuple) return b instanceof Tuple && equalTuples(a, b);
  if (a instanceof FeatureMapEntry) {
    return b instanceof FeatureMapEntry && a.feature === b.feature && equal(a.value, b.value);
  }
  if (a instanceof DataValue) {
    return b instanceof DataValue && a.kind === b.kind && a.text === b.text;
  }
  return a instanceof Uri && b instanceof Uri && a.uri === b.uri;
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
