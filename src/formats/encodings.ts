// Character encodings, by the names that XML declarations use.

/** What Windows-1252 has at 0x80 to 0x9f. Some releases of Node decode these as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const isUtf8 = (encoding: string): boolean => /^utf-?8$/i.test(encoding);
export const isUtf16 = (encoding: string): boolean => /^utf-?16/i.test(encoding);
const isAscii = (encoding: string): boolean => /^(us-)?ascii$/i.test(encoding);
const isLatin1 = (encoding: string): boolean =>
  /^(iso[-_]?8859[-_]1|latin-?1|l1|8859_1)$/i.test(encoding);

/** The encoding that a byte order mark, or the zeros of UTF-16, give away. */
export function sniffEncoding(bytes: Uint8Array): { encoding: string; bom: number } | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { encoding: 'utf-8', bom: 3 };
  if (first === 0xff && second === 0xfe) return { encoding: 'utf-16le', bom: 2 };
  if (first === 0xfe && second === 0xff) return { encoding: 'utf-16be', bom: 2 };
  if (first && second === 0) return { encoding: 'utf-16le', bom: 0 };
  if (first === 0 && second) return { encoding: 'utf-16be', bom: 0 };
  return undefined;
}

/** The characters of the bytes from 0x80 up, for an encoding that has one byte to a character. */
export function upperHalf(encoding: string): string | undefined {
  if (isAscii(encoding)) return '';
  const bytes = Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index);
  const latin1 = String.fromCharCode(...bytes);
  if (isLatin1(encoding)) return latin1;
  if (/^(windows-|cp)1252$/i.test(encoding)) return WINDOWS_1252 + latin1.slice(32);
  if (!/^(windows-125\d|cp125\d|iso-8859-\d+|koi8-[ru])$/i.test(encoding)) return undefined;
  return decoderFor(encoding, false)?.decode(bytes);
}

/** The way back from `upperHalf`: each character's byte. */
export function bytesByCharacter(half: string): Map<number, number> {
  const bytes = new Map(Array.from(half, (text, index) => [text.charCodeAt(0), 0x80 + index]));
  bytes.delete(0xfffd);
  return bytes;
}

export function decoderFor(
  encoding: string,
  fatal: boolean,
): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(encoding, { fatal, ignoreBOM: true });
  } catch {
    return undefined;
  }
}

/** Bytes that the encoding does not have become U+FFFF, which no text may contain. */
export function decodeSingleBytes(bytes: Uint8Array, half: string): string {
  const units = new Uint16Array(bytes);
  for (let i = 0; i < units.length; i++) {
    if (units[i]! >= 0x80) units[i] = half.charCodeAt(units[i]! - 0x80) || 0xffff;
  }
  return new TextDecoder('utf-16le', { ignoreBOM: true }).decode(units);
}

export function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}
