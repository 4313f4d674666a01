// Arguments arrive unchecked. Each of these gives one in the form needed, or fails.
import { positionOutOfRange, wrongOperand } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { DataValue, Element } from '../../model/element.js';
import { Collection } from '../values/collection.js';
import { describeValue } from '../values/print.js';
import { BuiltInType, Lambda, Real, type Value } from '../values/value.js';

export function refuse(operation: string, expected: string, value: Value): never {
  return fail(wrongOperand(operation, expected, describeValue(value)));
}

export function aBoolean(operation: string, value: Value): boolean {
  return typeof value === 'boolean' ? value : refuse(operation, 'a Boolean', value);
}

export function anInteger(operation: string, value: Value): number {
  return typeof value === 'number' ? value : refuse(operation, 'an Integer', value);
}

export function aString(operation: string, value: Value): string {
  if (typeof value === 'string') return value;
  return characterOf(value) ?? refuse(operation, 'a String', value);
}

export function aNumber(operation: string, value: Value): number {
  return numberOf(value) ?? refuse(operation, 'a number', value);
}

export function aCollection(operation: string, value: Value): Collection {
  return value instanceof Collection ? value : refuse(operation, 'a collection', value);
}

export function anElement(operation: string, value: Value): Element {
  return value instanceof Element ? value : refuse(operation, 'a model element', value);
}

export function aLambda(operation: string, value: Value): Lambda {
  return value instanceof Lambda ? value : refuse(operation, 'a body, as in (x | ...)', value);
}

/** Of any of Java's numbers. */
export function numberOf(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  if (value instanceof Real) return value.value;
  if (typeof value === 'bigint') return Number(value);
  return value instanceof DataValue && value.kind.startsWith('big-')
    ? Number(value.text)
    : undefined;
}

export function characterOf(value: Value): string | undefined {
  return value instanceof DataValue && value.kind === 'char'
    ? String.fromCharCode(Number(value.text))
    : undefined;
}

/** `first` is where the operation starts counting. */
export function outOfRange(
  operation: string,
  positions: readonly number[],
  of: string | Collection,
  first = 1,
): never {
  const call = `${operation}(${positions.join(', ')})`;
  if (typeof of === 'string') return fail(positionOutOfRange(call, 'a String', of.length, first));
  const kind = BuiltInType.ofKind(of.kind).name;
  return fail(positionOutOfRange(call, `the ${kind}`, of.size, first));
}
