// Text files that declare no encoding: .atl and .km3.
import { unencodableText, wrongEncoding } from '../diagnostics/catalogue/xml.js';
import { fail } from '../diagnostics/error.js';
import {
  bytesByCharacter,
  decodeSingleBytes,
  encodeUtf16,
  isUtf16,
  sniffEncoding,
  upperHalf,
} from './encodings.js';

export interface DecodedText {
  /** Without its byte order mark. Line ends are as they were. */
  readonly text: string;
  /** `utf-8`, `utf-16le`, `utf-16be` or `windows-1252`, which covers Latin-1. */
  readonly encoding: string;
  readonly bom: boolean;
}

export function decodeText(bytes: Uint8Array, file: string): DecodedText {
  const sniffed = sniffEncoding(bytes);
  const { encoding, bom } = sniffed ?? { encoding: 'utf-8', bom: 0 };
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    return { text: decoder.decode(bytes.subarray(bom)), encoding, bom: bom > 0 };
  } catch {
    if (sniffed) {
      const [before] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
      fail(wrongEncoding(encoding.toUpperCase()), { file, line: before!.split('\n').length });
    }
    const text = decodeSingleBytes(bytes, upperHalf('windows-1252')!);
    return { text, encoding: 'windows-1252', bom: false };
  }
}

/** The way back from `decodeText`. */
export function encodeText({ text, encoding, bom }: DecodedText): Uint8Array {
  const whole = bom ? `\ufeff${text}` : text;
  if (isUtf16(encoding)) return encodeUtf16(whole, /le$/i.test(encoding));
  const half = upperHalf(encoding);
  if (half === undefined) return new TextEncoder().encode(whole);
  const bytes = bytesByCharacter(half);
  return Uint8Array.from(text, (character) => {
    const code = character.codePointAt(0)!;
    return code < 0x80 ? code : (bytes.get(code) ?? fail(unencodableText(character, encoding)));
  });
}
