// Checks what a user of the library gives to a feature, and converts it. Elements come unwrapped.
import { valueDoesNotFit } from '../diagnostics/catalogue/api.js';
import { fail } from '../diagnostics/error.js';
import { describeElement } from '../model/describe.js';
import { Element, type Single } from '../model/element.js';
import type { DataType, Feature } from '../model/meta.js';
import { parseValue } from '../model/values.js';

const BITS = { byte: 8, short: 16, int: 32, long: 64 } as const;

/** The values that the feature is to hold: none, one or many. */
export function toFeatureList(feature: Feature, value: unknown): Single[] {
  if (value === undefined) return [];
  if (!feature.many) return [toFeature(feature, value)];
  if (!Array.isArray(value))
    fail(valueDoesNotFit(featureTitle(feature), 'an array', inWords(value)));
  return value.map((each) => toFeature(feature, each));
}

export function toFeature(feature: Feature, value: unknown): Single {
  const { type } = feature;
  const refuse = (wanted: string): never =>
    fail(valueDoesNotFit(featureTitle(feature), wanted, inWords(value)));
  if (type.kind === 'data-type') return toData(type, value, refuse);
  const fits = value instanceof Element && value.metaClass.conformsTo(type);
  return fits ? value : refuse(`an element of ${type.name}`);
}

function toData(type: DataType, value: unknown, refuse: (wanted: string) => never): Single {
  switch (type.values) {
    case 'string':
      return typeof value === 'string' ? value : refuse('a string');
    case 'boolean':
      return typeof value === 'boolean' ? value : refuse('true or false');
    case 'double':
      return typeof value === 'number' ? value : refuse('a number');
    case 'float':
      return typeof value === 'number' ? Math.fround(value) : refuse('a number');
    case 'byte':
    case 'short':
    case 'int':
    case 'long': {
      const bits = BITS[type.values];
      const whole =
        typeof value === 'bigint' || Number.isInteger(value) ? BigInt(value as number) : undefined;
      if (whole === undefined || BigInt.asIntN(bits, whole) !== whole) {
        return refuse(`a whole number of ${bits} bits`);
      }
      return type.values === 'long' ? whole : Number(whole);
    }
    case 'enum': {
      const { literals } = type;
      const found =
        literals.find(({ literal }) => literal.text === value) ??
        literals.find(({ name }) => name === value);
      return (
        found?.literal ?? refuse(`one of ${literals.map(({ name }) => `'${name}'`).join(', ')}`)
      );
    }
    case 'object':
      if (value instanceof Element) return value;
      return isPrimitive(value) ? value : refuse('a primitive value or an element');
    default:
      return isPrimitive(value)
        ? parseValue(type, String(value))
        : refuse(`the text of a ${type.name}`);
  }
}

function isPrimitive(value: unknown): value is string | number | bigint | boolean {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

export function featureTitle(feature: Feature): string {
  return `${feature.owner.name}.${feature.name}`;
}

export function inWords(value: unknown): string {
  if (typeof value === 'string') return `the string '${value.slice(0, 40)}'`;
  if (value instanceof Element) return describeElement(value);
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an instance of ${value.constructor?.name ?? 'Object'}`;
}
