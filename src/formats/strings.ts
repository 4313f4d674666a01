// Strings from bytes. They are copies, so that a model never keeps its file in memory.

const SHORT = 48;
/** Long values, such as paths and hrefs, differ at their end. */
const HASHED = 16;
const RECENT = 1 << 13;
/** A pool takes room in steps, since V8 collects the whole heap after many new buffers. */
const FIRST_STEP = 1 << 9;

/** One array for each length, to hand to `fromCharCode`. */
const codesByLength: number[][] = [];
let decoder: InstanceType<typeof TextDecoder> | undefined;

function codesOf(length: number): number[] {
  return (codesByLength[length] ??= Array.from({ length }, () => 0));
}

/** The text of bytes that are known to be valid UTF-8. */
export function stringOf(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length <= SHORT) {
    const codes = codesOf(length);
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= codes[i] = bytes[start + i]!;
    if (bits < 0x80) return String.fromCharCode.apply(null, codes);
  }
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return decoder.decode(bytes.subarray(start, end));
}

/** Whether bytes are valid UTF-8 of characters below U+D000, which covers most scripts. */
export function isCommonUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (byte < 0x80) continue;
    if (byte < 0xc2 || byte > 0xec || bytes[++at]! >> 6 !== 2) return false;
    if (byte === 0xe0 && bytes[at]! < 0xa0) return false;
    if (byte >= 0xe0 && bytes[++at]! >> 6 !== 2) return false;
  }
  return true;
}

/** The value of up to nine digits, or -1 for any other text. */
export function smallNumberOf(bytes: Uint8Array, start: number, end: number): number {
  if (end === start || end - start > 9) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at]! - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Gives the same string again for a value that came up lately, which saves time and memory. */
export class StringPool {
  private mask = 0;
  private misses = 0;
  private hashes = new Int32Array(1);
  private strings = [''];
  /** The bytes of each string, after their number. */
  private keys = new Uint8Array(SHORT + 1);

  /** The bytes must be valid UTF-8. */
  get(bytes: Uint8Array, start: number, end: number): string {
    const length = end - start;
    if (length > SHORT) return stringOf(bytes, start, end);
    let hash = length;
    for (let at = Math.max(start, end - HASHED); at < end; at++)
      hash = (Math.imul(hash, 31) + bytes[at]!) | 0;
    const index = (hash ^ (hash >>> 13)) & this.mask;
    if (this.hashes[index] !== hash) {
      // A value is kept only when it comes a second time.
      this.hashes[index] = hash;
      if (this.misses < RECENT && (++this.misses === FIRST_STEP || this.misses === RECENT))
        this.grow(this.misses);
      return stringOf(bytes, start, end);
    }
    const { keys } = this;
    const key = index * (SHORT + 1) + 1;
    let i = 0;
    while (i < length && keys[key + i] === bytes[start + i]) i++;
    if (i === length && keys[key - 1] === length) return this.strings[index]!;
    keys[key - 1] = length;
    for (; i < length; i++) keys[key + i] = bytes[start + i]!;
    return (this.strings[index] = stringOf(bytes, start, end));
  }

  private grow(size: number): void {
    this.mask = size - 1;
    this.hashes = new Int32Array(size);
    this.strings = new Array<string>(size).fill('');
    this.keys = new Uint8Array(size * (SHORT + 1));
  }
}
