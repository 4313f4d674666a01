// Numbers from text, as Java's parsers read them.
import { notANumber } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';

const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?$|^([+-]?(?:NaN|Infinity))$/;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fd]?$/i;

export function parseInteger(text: string): number {
  const number = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  return number === (number | 0) ? number | 0 : fail(notANumber(text, 'an Integer of 32 bits'));
}

export function parseReal(text: string): number {
  const trimmed = trim(text);
  const decimal = DECIMAL.exec(trimmed);
  if (decimal) return Number(decimal[1] ?? decimal[2]);
  const [, sign, whole, fraction = '', exponent] =
    HEXADECIMAL.exec(trimmed) ?? fail(notANumber(text, 'a Real'));
  const size = parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -size : size;
}

/** Java's `trim` takes off all control characters, and no space beyond ASCII. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
