// The operator `=`, and the order of values.
import { DataValue } from '../../model/element.js';
import type { Dialect } from '../dialect.js';
import { Kind } from '../kind.js';
import { Collection } from '../values/collection.js';
import { sameCounts, sameOrder } from '../values/compare.js';
import { equal } from '../values/equality.js';
import { Float, Real, type Value } from '../values/value.js';
import { choicesOf } from './choices.js';
import { millisecondsOf } from './dates/date.js';
import { characterOf, numberOf } from './operands.js';

/** `a <> b`. */
export function oclDiffer(dialect: Dialect, a: Value, b: Value): boolean {
  const mixed = a instanceof Real && typeof b === 'number';
  return (mixed && choicesOf(dialect).realDiffersFromInteger) || !oclEqual(dialect, a, b);
}

/** `a = b`. */
export function oclEqual(dialect: Dialect, a: Value, b: Value): boolean {
  if (typeof a === 'string' || (typeof a === 'number' && typeof b === 'number')) return a === b;
  const choices = choicesOf(dialect);
  if (choices.numbersEqualAcrossTypes && !(a instanceof DataValue)) {
    if (typeof a === 'bigint' && typeof b === 'bigint') return a === b;
    const left = numberOf(a);
    const right = left === undefined ? undefined : numberOf(b);
    if (right !== undefined) return left === (a instanceof Float ? Math.fround(right) : right);
  }
  return choices.leftKindDecidesEquality ? equalByLeftKind(a, b) : equal(a, b);
}

function equalByLeftKind(a: Value, b: Value): boolean {
  if (!(a instanceof Collection && b instanceof Collection) || a.kind === Kind.Set) {
    return equal(a, b);
  }
  if (a.kind === Kind.Bag) return sameCounts(a, b);
  return (b.kind & (a.kind | Kind.OrderedSet)) !== 0 && sameOrder(a, b, equalByLeftKind);
}

/** Negative, zero or positive; undefined for values that have no order of their own. */
export function compare(a: Value, b: Value): number | undefined {
  if (typeof a === 'bigint' && typeof b === 'bigint') return order(a, b);
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (isDate(a) && isDate(b)) return order(millisecondsOf(a), millisecondsOf(b));
  const left = numberOf(a);
  const right = numberOf(b);
  if (left !== undefined && right !== undefined) return order(left, right);
  const first = typeof a === 'string' ? a : characterOf(a);
  const second = typeof b === 'string' ? b : characterOf(b);
  return first === undefined || second === undefined ? undefined : order(first, second);
}

export function order<T extends number | bigint | string>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

export function isDate(value: Value): value is DataValue {
  return value instanceof DataValue && value.kind === 'date';
}
