// Writes text straight into buffers of bytes, for XML and JSON.
import { unencodableText, unwritableCharacter } from '../diagnostics/catalogue/xml.js';
import { fail } from '../diagnostics/error.js';
import { bytesByCharacter, encodeUtf16, isUtf16, isUtf8, upperHalf } from './encodings.js';
import { isXmlCharacter } from './xml/entities.js';

const FIRST_BUFFER = 1 << 13;
const USUAL_BUFFER = 1 << 20;
/** V8 collects the whole heap for each 64 MB of new buffers, so much text is kept in few of them. */
const MUCH = 48 << 20;
const LARGEST_BUFFER = 1 << 29;
/** Of a long string, this many characters are written at a time. */
const RUN = 1024;
/** No character takes more bytes than `&#x10ffff;`. */
const WIDEST = 10;

/** Fixed text that is encoded once, and then copied four bytes at a time. */
export interface Piece {
  readonly words: Int32Array;
  readonly length: number;
  /** How many more bytes than characters it has. */
  readonly surplus: number;
}

/** What stands for each ASCII character that cannot be written as it is. */
export class Escapes {
  readonly plain = new Uint8Array(128).fill(1, 0x20);
  readonly texts: (string | undefined)[] = [];

  constructor(
    readonly language: 'xml' | 'json',
    texts: Record<string, string>,
  ) {
    for (const [character, text] of Object.entries(texts)) {
      this.plain[character.charCodeAt(0)] = 0;
      this.texts[character.charCodeAt(0)] = text;
    }
  }
}

export class Output {
  /** Bytes written beyond one for each UTF-16 unit. */
  private surplus = 0;
  private flushed = 0;
  private bytes = new Uint8Array(FIRST_BUFFER);
  private view = new DataView(this.bytes.buffer);
  private at = 0;
  /** For an encoding of single bytes. Without it, the buffers hold UTF-8. */
  private readonly byCharacter: Map<number, number> | undefined;

  constructor(
    private readonly encoding: string,
    /** May keep the bytes that it gets. */
    private readonly write: (bytes: Uint8Array) => void,
    /** Whether it keeps them all. */
    private readonly kept = false,
  ) {
    const unicode = isUtf8(encoding) || isUtf16(encoding);
    this.byCharacter = unicode ? undefined : bytesByCharacter(upperHalf(encoding) ?? '');
  }

  /** How many characters have been written. */
  get count(): number {
    return this.flushed + this.at - this.surplus;
  }

  /** How many bytes have been written. */
  get offset(): number {
    return this.flushed + this.at;
  }

  /** Writes again what stands at an offset. False if that is no longer at hand. */
  repeat(offset: number, length: number, characters: number): boolean {
    const { view, at } = this;
    const from = offset - this.flushed;
    if (from < 0 || at + length + 4 > this.bytes.length) return false;
    for (let i = 0; i < length; i += 4) view.setInt32(at + i, view.getInt32(from + i, true), true);
    this.at = at + length;
    this.surplus += length - characters;
    return true;
  }

  piece(text: string): Piece {
    const { byCharacter } = this;
    const encode = (character: string): number => {
      const code = character.codePointAt(0)!;
      if (code < 0x80) return code;
      return byCharacter!.get(code) ?? fail(unencodableText(text.trim(), this.encoding));
    };
    const bytes = byCharacter ? Uint8Array.from(text, encode) : new TextEncoder().encode(text);
    const words = new Int32Array(Math.ceil(bytes.length / 4));
    for (let i = 0; i < bytes.length; i++) words[i >> 2]! |= bytes[i]! << (8 * (i & 3));
    return { words, length: bytes.length, surplus: bytes.length - text.length };
  }

  put({ words, length, surplus }: Piece): void {
    this.reserve(length + 4);
    const { view, at } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i]!, true);
    this.at = at + length;
    this.surplus += surplus;
  }

  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.at++] = code;
  }

  /** Ends the line, and indents the next by this many blanks. */
  newLine(indent: number): void {
    this.reserve(indent + 5);
    const { view } = this;
    const at = this.at + 1;
    this.bytes[at - 1] = 0x0a;
    for (let i = 0; i < indent; i += 4) view.setInt32(at + i, 0x20202020, true);
    this.at = at + indent;
  }

  /** A number of 32 bits. */
  integer(value: number): void {
    this.reserve(11);
    const { bytes } = this;
    if (value < 0) bytes[this.at++] = 0x2d;
    let rest = Math.abs(value);
    let end = this.at + 1;
    for (let power = 10; power <= rest; power *= 10) end++;
    this.at = end;
    do {
      const tens = (rest / 10) | 0;
      bytes[--end] = 0x30 + rest - tens * 10;
      rest = tens;
    } while (rest > 0);
  }

  text(text: string, escapes: Escapes): void {
    const { plain } = escapes;
    const { length } = text;
    for (let i = 0; i < length;) {
      const end = Math.min(length, i + RUN);
      this.reserve((end - i) * WIDEST);
      const { bytes } = this;
      let at = this.at;
      for (; i < end; i++) {
        const code = text.charCodeAt(i);
        if (code < 0x80 && plain[code] === 1) bytes[at++] = code;
        else {
          this.at = at;
          i += this.special(text, i, escapes);
          at = this.at;
        }
      }
      this.at = at;
    }
  }

  flush(): void {
    if (this.at === 0) return;
    const written = this.bytes.subarray(0, this.at);
    const decoder = isUtf16(this.encoding) && new TextDecoder('utf-8', { ignoreBOM: true });
    this.write(
      decoder ? encodeUtf16(decoder.decode(written), /le$/i.test(this.encoding)) : written,
    );
    this.flushed += this.at;
    this.at = 0;
    this.bytes = this.bytes.subarray(0, 0);
  }

  private reserve(size: number): void {
    if (this.at + size > this.bytes.length) this.renew(size);
  }

  private renew(size: number): void {
    this.flush();
    const { flushed } = this;
    const room =
      this.kept && flushed > MUCH && !isUtf16(this.encoding)
        ? Math.min(8 * flushed, LARGEST_BUFFER)
        : Math.min(FIRST_BUFFER + flushed, USUAL_BUFFER);
    this.bytes = new Uint8Array(size + room);
    this.view = new DataView(this.bytes.buffer);
  }

  private ascii(text: string): void {
    for (let i = 0; i < text.length; i++) this.bytes[this.at++] = text.charCodeAt(i);
  }

  /** Writes a character that is not plain. Gives 1 if it took the next unit too. */
  private special(text: string, index: number, { texts, language }: Escapes): number {
    const code = text.codePointAt(index)!;
    const extra = code > 0xffff ? 1 : 0;
    const escape = code < 0x80 ? texts[code] : undefined;
    if (escape === '>' && text.endsWith(']]', index)) this.ascii('&gt;');
    else if (escape !== undefined) this.ascii(escape);
    else if (!isXmlCharacter(code)) {
      if (language === 'xml') fail(unwritableCharacter(code, text));
      this.ascii(`\\u${code.toString(16).padStart(4, '0')}`);
    } else if (this.byCharacter) {
      const byte = this.byCharacter.get(code);
      if (byte === undefined) this.ascii(`&#x${code.toString(16)};`);
      else this.bytes[this.at++] = byte;
    } else {
      const following = code < 0x800 ? 1 : 2 + extra;
      this.bytes[this.at++] = (0xff80 >> following) | (code >> (6 * following));
      for (let i = following - 1; i >= 0; i--) {
        this.bytes[this.at++] = 0x80 | ((code >> (6 * i)) & 0x3f);
      }
      this.surplus += following - extra;
    }
    return extra;
  }
}

export function xmlEscapes(): { attribute: Escapes; content: Escapes } {
  const always = { '&': '&amp;', '<': '&lt;', '"': '&quot;', '\r': '&#xD;' };
  return {
    attribute: new Escapes('xml', { ...always, '\n': '&#xA;', '\t': '&#x9;' }),
    content: new Escapes('xml', { ...always, '\n': '\n', '\t': '\t', '>': '>' }),
  };
}
