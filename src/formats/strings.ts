// Strings from bytes. They are copies, so that a model never keeps its file in memory.

const SHORT = 48;
const RECENT = 1 << 14;

/** One array for each length, to hand to `fromCharCode`. */
const codesByLength: number[][] = [];
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** The text of bytes that are known to be valid UTF-8. */
export function stringOf(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length <= SHORT) {
    const codes = (codesByLength[length] ??= Array.from({ length }, () => 0));
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= codes[i] = bytes[start + i]!;
    if (bits < 0x80) return String.fromCharCode.apply(null, codes);
  }
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return decoder.decode(bytes.subarray(start, end));
}

/** Gives the same string again for a value that came up lately, which saves time and memory. */
export class StringPool {
  private readonly hashes = new Int32Array(RECENT);
  private readonly strings = new Array<string>(RECENT).fill('');

  /** The bytes must be ASCII. */
  get(bytes: Uint8Array, start: number, end: number): string {
    const length = end - start;
    if (length > SHORT) return stringOf(bytes, start, end);
    let hash = length;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]!) | 0;
    const index = (hash ^ (hash >>> 14)) & (RECENT - 1);
    if (this.hashes[index] !== hash) {
      // A value is kept only when it comes a second time.
      this.hashes[index] = hash;
      return stringOf(bytes, start, end);
    }
    const known = this.strings[index]!;
    if (known.length === length) {
      let i = 0;
      while (i < length && known.charCodeAt(i) === bytes[start + i]) i++;
      if (i === length) return known;
    }
    return (this.strings[index] = stringOf(bytes, start, end));
  }
}
