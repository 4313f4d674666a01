// A strict JSON scanner that its caller pulls tokens from. Numbers stay text, so that none is rounded.
import { malformedJson } from '../../diagnostics/catalogue/notations.js';
import { limitExceeded } from '../../diagnostics/catalogue/xml.js';
import { fail } from '../../diagnostics/error.js';
import { Byte } from '../bytes.js';
import { type Input, Window } from '../input.js';
import { limits } from '../limits.js';
import { stringOf, StringPool } from '../strings.js';

export const enum Token {
  ObjectStart,
  ArrayStart,
  /** Of an object or an array. */
  End,
  Key,
  String,
  /** A number, `true` or `false`. */
  Word,
  Null,
  Done,
}

const enum Expect {
  Value,
  /** The first member, or the end. */
  First,
  CommaOrEnd,
}

const WORD = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

export class JsonScanner extends Window {
  text = '';
  /** The bytes that close the open objects and arrays. */
  private readonly closers: number[] = [];
  private expect = Expect.Value;
  private readonly pool = new StringPool();

  constructor(input: Input) {
    super(input, input.encoding(undefined));
  }

  next(): Token {
    const closer = this.closers.at(-1);
    let byte = this.peek();
    if (this.expect === Expect.Value) return this.value(byte);
    if (closer === undefined) {
      return this.position === this.end ? Token.Done : this.expected('the end of the file');
    }
    if (byte === closer) {
      this.closers.pop();
      this.position++;
      this.expect = Expect.CommaOrEnd;
      return Token.End;
    }
    if (this.expect === Expect.CommaOrEnd) {
      if (byte !== Byte.Comma) this.expected(`',' or '${String.fromCharCode(closer)}'`);
      this.position++;
      byte = this.peek();
    }
    if (closer === Byte.Bracket + 2) return this.value(byte);
    if (byte !== Byte.Quote) this.expected('a key in double quotes');
    this.string();
    if (this.peek() !== Byte.Colon) this.expected("':'");
    this.position++;
    this.expect = Expect.Value;
    return Token.Key;
  }

  /** The next byte that is not white space; 0 at the end. */
  private peek(): number {
    for (;;) {
      const from = this.position;
      this.position = this.skipSpace(from);
      if (this.position < this.end) return this.bytes[this.position]!;
      const afterReturn = this.position > from && this.bytes[this.position - 1] === 0x0d;
      if (!this.more()) return 0;
      if (afterReturn && this.bytes[0] === 0x0a) this.line--;
    }
  }

  private value(byte: number): Token {
    this.expect = Expect.CommaOrEnd;
    if (byte === Byte.Quote) return this.string();
    if (byte !== Byte.Brace && byte !== Byte.Bracket) return this.word();
    if (this.closers.push(byte + 2) > 2 * limits.nesting) {
      fail(limitExceeded('levels of elements', limits.nesting), this.locate(this.position));
    }
    this.position++;
    this.expect = Expect.First;
    return byte === Byte.Brace ? Token.ObjectStart : Token.ArrayStart;
  }

  private word(): Token {
    let length = 0;
    do {
      for (let byte; (byte = this.bytes[this.position + length]!) > 0x2a; length++) {
        if (byte === Byte.Comma || byte === Byte.Bracket + 2 || byte > 0x7a) break;
      }
    } while (this.position + length === this.end && this.more());
    this.text = this.pool.get(this.bytes, this.position, this.position + length);
    if (!WORD.test(this.text)) this.expected('a value');
    this.position += length;
    return this.text === 'null' ? Token.Null : Token.Word;
  }

  private string(): Token {
    let plain = true;
    let length = 1;
    for (; ; length++) {
      while (this.position + length >= this.end)
        if (!this.more()) this.refuse('a string never ends');
      const byte = this.bytes[this.position + length]!;
      if (byte === Byte.Quote) break;
      if (byte < 0x20)
        this.refuse('a string is not closed on its line, or has a control character');
      if (byte === Byte.Backslash) length++;
      if (byte === Byte.Backslash || byte > 0x7f) plain = false;
    }
    const [start, end] = [this.position, this.position + length];
    this.text = plain ? this.pool.get(this.bytes, start + 1, end) : this.unescape(start, end + 1);
    this.position = end + 1;
    return Token.String;
  }

  private unescape(start: number, end: number): string {
    const written = this.decode(start, end);
    try {
      return JSON.parse(written) as string;
    } catch {
      return this.refuse("a string has a '\\' that starts no escape");
    }
  }

  private expected(what: string): never {
    const { bytes, position, end } = this;
    if (position === end) this.refuse(`the file ends where ${what} must come`);
    const found = stringOf(bytes, position, Math.min(position + 12, end)).split(/\s/)[0];
    return this.refuse(`${what} must come here, not ${JSON.stringify(found)}`);
  }

  private refuse(cause: string): never {
    return fail(malformedJson(cause), this.locate(this.position));
  }
}
