// From OCL's values to what a feature holds.
import { unknownLiteral, wrongValueForAttribute } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { DataValue, Element, EnumLiteral, type Single } from '../../model/element.js';
import { formatDouble, formatFloat } from '../../model/java-numbers.js';
import type { DataType, Feature, ValueKind } from '../../model/meta.js';
import type { Dialect } from '../dialect.js';
import { describeValue } from './print.js';
import { Float, Real, type Value } from './value.js';

/** One value for an attribute. As in Eclipse, a number is converted only when it stands alone. */
export function toStored(
  _dialect: Dialect,
  feature: Feature,
  value: Value,
  inCollection: boolean,
): Single {
  if (value === undefined) return undefined;
  const type = feature.type as DataType;
  return (
    convert(type, value, !(inCollection && feature.many)) ??
    fail(
      wrongValueForAttribute(
        `${feature.owner.name}.${feature.name}`,
        type.name,
        describeValue(value),
        CONVERSIONS[type.values],
      ),
    )
  );
}

const CONVERSIONS: Partial<Record<ValueKind, string>> = {
  string: 'toString()',
  boolean: 'toBoolean() or a comparison',
  int: 'toInteger(), round() or floor()',
  long: 'longValue()',
  double: 'toReal() or doubleValue()',
  float: 'floatValue()',
  char: 'charAt(0)',
  date: 'toDate(format)',
};

function convert(type: DataType, value: Value, converts: boolean): Single {
  switch (type.values) {
    case 'string':
      return typeof value === 'string' ? value : undefined;
    case 'boolean':
      return typeof value === 'boolean' ? value : undefined;
    case 'int':
      return typeof value === 'number' ? value : undefined;
    case 'short':
      return typeof value === 'number' && (value << 16) >> 16 === value ? value : undefined;
    case 'byte':
      return typeof value === 'number' && (value << 24) >> 24 === value ? value : undefined;
    case 'long':
      return typeof value === 'bigint' ? value : undefined;
    case 'double':
      if (value instanceof Real) return value.value;
      return converts && typeof value === 'number' ? value : undefined;
    case 'float':
      if (value instanceof Real && (converts || value instanceof Float)) {
        return Math.fround(value.value);
      }
      return converts && typeof value === 'number' ? Math.fround(value) : undefined;
    case 'enum':
      return toLiteral(type, value);
    case 'object':
      return toUntyped(value);
    default:
      return value instanceof DataValue && value.kind === type.values ? value : undefined;
  }
}

function toLiteral(type: DataType, value: Value): Single {
  const text = literalText(value);
  if (text === undefined) return undefined;
  const { literals } = type;
  const found =
    literals.find(({ literal }) => literal.text === text) ??
    literals.find(({ name }) => name === text);
  if (found) return found.literal;
  const names = literals.map(({ name }) => name);
  return fail(unknownLiteral(text, type.name, names));
}

function literalText(value: Value): string | undefined {
  if (value instanceof EnumLiteral) return value.text;
  if (typeof value !== 'object') return String(value);
  const isLiteral = value instanceof Element && value.metaClass.name === 'EEnumLiteral';
  return isLiteral ? String(value.$literal ?? value.$name) : undefined;
}

function toUntyped(value: Value): Single {
  if (value instanceof Float) return new DataValue('float', formatFloat(value.value));
  if (value instanceof Real) return new DataValue('double', formatDouble(value.value));
  if (typeof value !== 'object') return value;
  const fits = value instanceof Element || value instanceof EnumLiteral;
  return fits || value instanceof DataValue ? value : undefined;
}
