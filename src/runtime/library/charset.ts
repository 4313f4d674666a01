import { charactersReplaced, unknownCharset } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import type { Context } from './operation.js';

const KNOWN = ['UTF-8', 'UTF-16', 'US-ASCII', 'ISO-8859-1', 'windows-1252', 'other 8-bit sets'];
const QUESTION_MARK = 0x3f;
/** What windows-1252 has from 0x80 to 0x9f. Some hosts' decoders take it for ISO-8859-1. */
const WINDOWS_1252 = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ';

/** The content of a file in one of Java's character sets. */
export function encode(
  context: Context,
  text: string,
  charset: string,
  path: string,
): string | Uint8Array {
  const name = charset.toUpperCase().replace(/[-_]/g, '');
  if (name === 'UTF8') return text;
  if (name === 'UTF16') return utf16(text && `\ufeff${text}`, false);
  if (name === 'UTF16BE' || name === 'UTF16LE') return utf16(text, name === 'UTF16LE');
  const repertoire = charactersOf(name, charset) ?? fail(unknownCharset(charset, KNOWN));
  const bytes = Array.from(text, (character) => repertoire.indexOf(character));
  if (bytes.includes(-1)) context.warn(charactersReplaced(path, charset));
  return Uint8Array.from(bytes, (byte) => (byte < 0 ? QUESTION_MARK : byte));
}

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Of a set with one byte for each character, in the order of the bytes. */
function charactersOf(name: string, charset: string): string | undefined {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const latin1 = String.fromCharCode(...bytes);
  if (name === 'USASCII' || name === 'ASCII') return latin1.slice(0, 128);
  if (/^(ISO88591|88591|LATIN1)$/.test(name)) return latin1;
  if (/^(WINDOWS|CP)1252$/.test(name)) {
    return latin1.slice(0, 0x80) + WINDOWS_1252 + latin1.slice(0xa0);
  }
  if (!/^(ISO8859|WINDOWS125|CP125|KOI8)/.test(name)) return undefined;
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return undefined;
  }
}
