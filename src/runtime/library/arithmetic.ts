// Java's arithmetic: an Integer wraps at 32 bits, a long at 64, and a Float on the left rounds.
import { divisionByZero } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { Float, Real, type Value } from '../values/value.js';
import { aNumber, anInteger } from './operands.js';

export function add(self: Value, other: Value): Value {
  if (typeof self === 'number' && typeof other === 'number') return (self + other) | 0;
  if (isLongPair(self, other)) return BigInt.asIntN(64, self + BigInt(other as bigint));
  return realLike(self, aNumber('+', self) + rightOf('+', self, other));
}

export function subtract(self: Value, other: Value): Value {
  if (typeof self === 'number' && typeof other === 'number') return (self - other) | 0;
  if (isLongPair(self, other)) return BigInt.asIntN(64, self - BigInt(other as bigint));
  return realLike(self, aNumber('-', self) - rightOf('-', self, other));
}

export function multiply(self: Value, other: Value): Value {
  if (typeof self === 'number' && typeof other === 'number') return Math.imul(self, other);
  if (isLongPair(self, other)) return BigInt.asIntN(64, self * BigInt(other as bigint));
  return realLike(self, aNumber('*', self) * rightOf('*', self, other));
}

export function divide(self: Value, other: Value): Real {
  return realLike(self, aNumber('/', self) / rightOf('/', self, other));
}

export function divisor(operator: string, value: Value): number {
  return anInteger(operator, value) || fail(divisionByZero(operator));
}

/** The right operand, in the precision of the left. */
export function rightOf(operator: string, self: Value, other: Value): number {
  const number = aNumber(operator, other);
  return self instanceof Float ? Math.fround(number) : number;
}

/** A Real in the precision of `self`. */
export function realLike(self: Value, number: number): Real {
  return self instanceof Float ? new Float(number) : new Real(number);
}

function isLongPair(self: Value, other: Value): self is bigint {
  return typeof self === 'bigint' && (typeof other === 'bigint' || typeof other === 'number');
}

/** Java's `(int)`: towards zero, and no further than the largest Integer. */
export function toInt(number: number): number {
  return Math.max(-0x80000000, Math.min(0x7fffffff, number)) | 0;
}

/** Java's `(long)`. */
export function toLong(number: number): bigint {
  if (Number.isNaN(number)) return 0n;
  if (number >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(number, -(2 ** 63))));
}
