// XML names, each made once for a file, so that readers compare and index them instead of text.
import { unwritableName } from '../../diagnostics/catalogue/xml.js';
import { fail } from '../../diagnostics/error.js';

const START =
  ':A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d' +
  '\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const PART = `\\u0300-\\u036f${START}\\-.0-9\\xb7\\u203f\\u2040`;
/** The source of a regular expression with the flag `u`. */
export const NAME = `[${START}][${PART}]*`;
export const NAME_TOKEN = `[${PART}]+`;

let wholeName: RegExp | undefined;

export function isXmlName(text: string): boolean {
  return /^[A-Za-z_:][\w:.-]*$/.test(text) || (wholeName ??= RegExp(`^${NAME}$`, 'u')).test(text);
}

/** For a name that is about to be written. */
export function xmlName(name: string): string {
  return isXmlName(name) ? name : fail(unwritableName(name));
}

export class Name {
  /** Empty if there is none. */
  readonly prefix: string;
  readonly local: string;
  /** The scanner's guesses: the element that came after this one, and the attribute. */
  nextElement: Name | undefined = undefined;
  nextAttribute: Name | undefined = undefined;
  /** The number of the last tag that had this attribute. */
  lastTag = 0;

  constructor(
    /** Counts from 0 within a file. */
    readonly id: number,
    readonly text: string,
    readonly bytes: Uint8Array,
  ) {
    const colon = text.indexOf(':');
    this.prefix = text.slice(0, Math.max(colon, 0));
    this.local = text.slice(colon + 1);
  }
}

/** 1 for the bytes that may be in a name. What is beyond ASCII is checked once it is decoded. */
export function nameBytes(): Uint8Array {
  const table = new Uint8Array(256).fill(1, 0x80).fill(1, 0x61, 0x7b).fill(1, 0x41, 0x5b);
  return table.fill(1, 0x30, 0x3b).fill(1, 0x2d, 0x2f).fill(1, 0x5f, 0x60);
}
