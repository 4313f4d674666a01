// The values of data types, from and to the text that EMF has for them.
import { badValue } from '../diagnostics/catalogue/model.js';
import { fail } from '../diagnostics/error.js';
import { DataValue, Element, EnumLiteral, type Single } from './element.js';
import { formatDouble, formatFloat } from './java-numbers.js';
import type { DataType, ValueKind } from './meta.js';

export const XML_TYPE_URI = 'http://www.eclipse.org/emf/2003/XMLType';

const EXPECTED: Partial<Record<ValueKind, string>> = {
  boolean: 'true or false',
  int: 'a whole number from -2147483648 to 2147483647',
  short: 'a whole number from -32768 to 32767',
  byte: 'a whole number from -128 to 127',
  long: 'a whole number of at most 64 bits',
  char: 'the decimal code of a character, such as 65',
  date: 'a date such as 2021-03-04 or 2021-03-04T05:06:07.089+0000',
  'big-integer': 'a whole number',
  bytes: 'pairs of hexadecimal digits',
};

export function parseValue(type: DataType, text: string): Single {
  if (type.values === 'string' && type.package.nsURI !== XML_TYPE_URI) return text;
  const value = tryParseValue(type, text);
  if (value !== undefined) return value;
  const literals = type.literals.map(({ literal }) => `'${literal.text}'`).join(', ');
  const expected =
    type.values === 'enum'
      ? `one of its literals: ${literals}`
      : (EXPECTED[type.values] ?? 'a number such as 1.5 or 2E-3');
  return fail(badValue(text, type.name, expected));
}

/** Undefined if the text is no value of the type. */
export function tryParseValue(type: DataType, text: string): Single {
  return type.package.nsURI === XML_TYPE_URI ? parseSchemaValue(type, text) : parse(type, text);
}

export function formatValue(type: DataType, value: Single): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    const whole = type.values !== 'double' && type.values !== 'float' && Number.isInteger(value);
    if (whole) return String(value);
    const text = type.values === 'float' ? formatFloat(value) : formatDouble(value);
    return type.package.nsURI === XML_TYPE_URI ? text.replace('Infinity', 'INF') : text;
  }
  if (value instanceof DataValue && value.kind === 'big-decimal') {
    return type.package.nsURI === XML_TYPE_URI ? withoutExponent(value.text) : value.text;
  }
  if (value instanceof EnumLiteral || value instanceof DataValue) return value.text;
  return value instanceof Element ? value.metaClass.name : String(value ?? '');
}

/** XML Schema's decimals have no exponent. One too large to spell out stays. */
function withoutExponent(text: string): string {
  const [, sign, first, rest = '', power] = /^(-?)(\d)(?:\.(\d+))?E([+-]\d{1,4})$/.exec(text) ?? [];
  if (power === undefined) return text;
  const exponent = Number(power);
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`;
  return first === '0' ? '0' : `${sign}${first}${rest.padEnd(exponent, '0')}`;
}

const WHOLE = /^[+-]?\d+$/;
const REAL = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?)$/;

function parse(type: DataType, text: string): Single {
  const kind = type.values;
  switch (kind) {
    case 'string':
    case 'object':
      return text;
    case 'boolean':
      if (text === 'true' || text.toLowerCase() === 'true') return true;
      return text.toLowerCase() === 'false' ? false : undefined;
    case 'int':
      return parseWhole(text, 2 ** 31);
    case 'short':
      return parseWhole(text, 2 ** 15);
    case 'byte':
      return parseWhole(text, 2 ** 7);
    case 'long': {
      const value = WHOLE.test(text) ? BigInt(text) : undefined;
      return value !== undefined && BigInt.asIntN(64, value) === value ? value : undefined;
    }
    case 'double':
    case 'float': {
      if (!REAL.test(text.trim())) return undefined;
      return kind === 'float' ? Math.fround(parseFloat(text)) : parseFloat(text);
    }
    case 'enum':
      return type.literals.find(({ literal }) => literal.text === text)?.literal;
    default: {
      const canonical = canonicalText(kind, text);
      return canonical === undefined ? undefined : new DataValue(kind, canonical);
    }
  }
}

function parseWhole(text: string, limit: number): number | undefined {
  const value = WHOLE.test(text) ? Number(text) : NaN;
  return value >= -limit && value < limit ? value | 0 : undefined;
}

function canonicalText(kind: ValueKind, text: string): string | undefined {
  switch (kind) {
    case 'char':
      if (WHOLE.test(text)) return String(Number(text) & 0xffff);
      return text.length === 1 ? String(text.charCodeAt(0)) : undefined;
    case 'big-integer':
      return WHOLE.test(text) ? String(BigInt(text)) : undefined;
    case 'big-decimal':
      return canonicalDecimal(text);
    case 'bytes': {
      // As in EMF, an odd last digit is a byte of its own.
      const whole = text.length % 2 === 0 ? text : `${text.slice(0, -1)}0${text.at(-1)}`;
      return /[^\da-f]/i.test(text) ? undefined : whole.toUpperCase();
    }
    default:
      return canonicalDate(text);
  }
}

/** As Java's BigDecimal prints it: the scale is kept. */
function canonicalDecimal(text: string): string | undefined {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/.exec(text);
  const [, sign, whole = '', fraction = '', exponent = '0'] = match ?? [];
  if (whole + fraction === '') return undefined;
  const digits = (whole + fraction).replace(/^0+(?=\d)/, '');
  const minus = sign === '-' && digits !== '0' ? '-' : '';
  const scale = fraction.length - Number(exponent);
  const magnitude = digits.length - 1 - scale;
  if (scale === 0) return minus + digits;
  if (scale > 0 && magnitude >= -6) {
    const padded = digits.padStart(scale + 1, '0');
    return `${minus}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  }
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${minus}${mantissa}E${magnitude > 0 ? '+' : ''}${magnitude}`;
}

const DATE = /^(\d+)-(\d+)-(\d+)(?:T(\d+):(\d+)(?::(\d+)(?:\.(\d+)(?:([+-]\d\d)(\d\d))?)?)?)?/;

/** In the machine's zone. Like EMF, it lets fields roll over and ignores what follows a date. */
function canonicalDate(text: string): string | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const date = new Date(0);
  if (match[8]) {
    const offset = part(8) * 60 + (match[8].startsWith('-') ? -part(9) : part(9));
    date.setUTCFullYear(part(1), part(2) - 1, part(3));
    date.setUTCHours(part(4), part(5) - offset, part(6), part(7));
  } else {
    date.setFullYear(part(1), part(2) - 1, part(3));
    date.setHours(part(4), part(5), part(6), part(7));
  }
  const east = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + east * 60_000);
  if (Number.isNaN(local.getTime())) return undefined;
  const zone = String(Math.trunc(Math.abs(east) / 60) * 100 + (Math.abs(east) % 60));
  return `${local.toISOString().slice(0, -1)}${east < 0 ? '-' : '+'}${zone.padStart(4, '0')}`;
}

/** XML Schema's types tidy white space, and spell some values in their own way. */
function parseSchemaValue(type: DataType, text: string): Single {
  if (type.name === 'String' || type.name === 'AnySimpleType') return text;
  if (type.name === 'NormalizedString') return text.replace(/[\t\n\r]/g, ' ');
  const tidy = text.replace(/[ \t\n\r]+/g, ' ').trim();
  switch (type.values) {
    case 'boolean':
      return tidy === '1' || (tidy !== '0' && parse(type, tidy));
    case 'double':
    case 'float':
      return parse(type, tidy.replace('INF', 'Infinity'));
    case 'date':
      return new DataValue('date', tidy);
    case 'bytes':
      if (type.name !== 'Base64Binary') return parse(type, tidy);
      return new DataValue('bytes', tidy.replaceAll(' ', ''));
    default:
      return parse(type, tidy);
  }
}
