// A strict XML 1.0 scanner that its caller pulls tokens from. It works on bytes and makes no
// string unless asked. Namespaces are left to the caller.
import { limitExceeded, malformedXml } from '../../diagnostics/catalogue/xml.js';
import type { Location } from '../../diagnostics/source.js';
import { Byte } from '../bytes.js';
import { limits } from '../limits.js';
import { isCommonUtf8, StringPool } from '../strings.js';
import { collapseBlanks } from './doctype.js';
import { NameScanner } from './name-scanner.js';
import { Name } from './names.js';

export const enum Token {
  /** An empty element gives Start and then End. */
  Start,
  End,
  /** One text may come in several pieces. */
  Text,
  Done,
}

export class XmlScanner extends NameScanner {
  /** Whether white space that stands alone between tags is given as text. */
  keepSpace = false;
  /** Of the last start tag. */
  name: Name = new Name(-1, '', new Uint8Array(0));
  tagLine = 1;
  tagCount = 0;
  /** The last start tag was an empty element's, and its end has not been given yet. */
  closing = false;
  text = '';
  attributeCount = 0;
  readonly attributeNames: Name[] = [];
  /** Where each value is in `bytes`. If it has references or rare characters, see `decoded`. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly decoded: (string | undefined)[] = [];

  private tagStart = 0;
  /** The last `<` in the window: any tag or text that starts before it is whole. */
  private safe = 0;
  private readonly open: Name[] = [];
  private readonly openLines: number[] = [];
  private readonly pool = new StringPool();

  next(): Token {
    if (this.closing) {
      this.closing = false;
      this.depth--;
      return Token.End;
    }
    for (;;) {
      if (this.position >= this.safe && !this.fill()) return this.finish();
      const bytes = this.bytes;
      if (bytes[this.position] !== Byte.Less) {
        if (this.readText()) return Token.Text;
        continue;
      }
      const second = bytes[this.position + 1];
      if (second === Byte.Slash) return this.endTag();
      if (second !== Byte.Bang && second !== Byte.Question) return this.startTag();
      const { dropped } = this;
      const text = this.markup();
      if (this.dropped !== dropped) this.safe = 0;
      if (text !== undefined) {
        this.text = text;
        return Token.Text;
      }
    }
  }

  value(index: number): string {
    return this.decoded[index] ?? this.pool.get(this.bytes, this.starts[index]!, this.ends[index]!);
  }

  /** Reads past the end of the element that has just started. */
  skipElement(): void {
    const outside = this.depth - 1;
    while (this.depth > outside) this.next();
  }

  /** Of the start tag that has just been read. */
  location(): Location {
    const outer = this.suspended[0];
    return outer ? { file: this.file, line: outer.line } : this.locate(this.tagStart, this.tagLine);
  }

  private lastLess(from: number): number {
    let at = this.end - 1;
    while (at > from && this.bytes[at] !== Byte.Less) at--;
    return at > from ? at : 0;
  }

  /** Makes sure that the next tag or text is whole in the window. False if there is none. */
  private fill(): boolean {
    while (this.position === this.end && this.suspended.length > 0) this.resume();
    for (let searched = 0; ;) {
      this.safe = this.lastLess(this.position + searched);
      if (this.safe > 0) return true;
      searched = Math.max(this.end - this.position - 1, 0);
      if (!this.more()) break;
    }
    this.safe = this.end;
    return this.position < this.end;
  }

  private finish(): Token {
    if (this.depth > 0) {
      const cause = `the file ends before ${this.innermost()} is closed`;
      this.fail(malformedXml(cause, 'The file may be cut short: get the whole of it.'));
    }
    if (!this.rootSeen) this.fail(malformedXml('the file has no element', 'Check the path.'));
    return Token.Done;
  }

  private innermost(): string {
    return `<${this.open[this.depth - 1]!.text}> of line ${this.openLines[this.depth - 1]}`;
  }

  /** False if there is only white space that nobody wants. */
  private readText(): boolean {
    const { line } = this;
    const at = this.skipSpace(this.position);
    const blank = this.bytes[at] === Byte.Less || at === this.end;
    if (!blank || (this.keepSpace && this.depth > 0)) return this.readCharacters(at, line);
    this.position = at;
    return false;
  }

  /** The text started on `line`, and is white space up to `at`. */
  private readCharacters(at: number, line: number): boolean {
    const { bytes, position: start } = this;
    if (this.depth === 0) {
      const remedy = this.rootSeen ? 'Remove it.' : 'Check that this is an XML file.';
      this.fail(malformedXml('there is text outside the root element', remedy), at);
    }
    if (bytes[start] === Byte.Ampersand) {
      this.text = this.reference();
      if (this.text === '') this.safe = 0;
      return this.text !== '';
    }
    let plain = at === start;
    for (; at < this.end; at++) {
      const byte = bytes[at]!;
      if (byte === Byte.Less || byte === Byte.Ampersand) break;
      if (byte < Byte.Space || byte > 0x7f || byte === Byte.Greater) plain = false;
    }
    this.line = line;
    this.text = plain ? this.pool.get(bytes, start, at) : this.characters(start, at);
    if (!plain && this.text.includes(']]>')) {
      this.fail(malformedXml("text contains ']]>'", "Write ']]&gt;'."), at);
    }
    this.position = at;
    return true;
  }

  private startTag(): Token {
    const { bytes, depth } = this;
    let at = this.position + 1;
    this.tagStart = this.position;
    this.tagLine = this.line;
    let name = this.name.nextElement;
    if (name === undefined || !this.isAt(name, at)) name = this.name.nextElement = this.nameAt(at);
    if (depth === 0) {
      if (this.rootSeen) this.fail(malformedXml('there is a second root element'));
      this.rootSeen = true;
    }
    if (depth >= limits.nesting) this.fail(limitExceeded('levels of elements', limits.nesting));
    this.name = name;
    this.attributeCount = 0;
    this.tagCount++;
    at += name.bytes.length;
    for (let previous = name; ; previous = this.attributeNames[this.attributeCount - 1]!) {
      const before = at;
      if (bytes[at]! <= Byte.Space) at = this.skipSpace(at);
      if (bytes[at] === Byte.Greater) break;
      if (bytes[at] === Byte.Slash) {
        if (bytes[++at] !== Byte.Greater) this.expected("'>'", at);
        this.closing = true;
        break;
      }
      if (at === before) this.expected("a blank, '>' or '/>'", at);
      at = this.attribute(at, previous);
    }
    if (this.declaredAttributes) this.applyDeclarations(name);
    if (!this.closing) {
      this.open[depth] = name;
      this.openLines[depth] = this.tagLine;
    }
    this.depth = depth + 1;
    this.position = at + 1;
    return Token.Start;
  }

  private attribute(from: number, previous: Name): number {
    const bytes = this.bytes;
    let name = previous.nextAttribute;
    if (name === undefined || !this.isAt(name, from)) {
      name = previous.nextAttribute = this.nameAt(from);
    }
    if (name.lastTag === this.tagCount) {
      this.fail(malformedXml(`the attribute '${name.text}' is given twice`, 'Remove one.'), from);
    }
    name.lastTag = this.tagCount;
    let at = from + name.bytes.length;
    if (bytes[at] !== Byte.Equals && bytes[(at = this.skipSpace(at))] !== Byte.Equals) {
      this.expected("'='", at);
    }
    if (bytes[++at]! <= Byte.Space) at = this.skipSpace(at);
    const quote = bytes[at];
    if (quote !== Byte.Quote && quote !== Byte.Apostrophe) this.expected('a quote', at);
    const start = ++at;
    let plain = true;
    let bits = 0;
    for (let byte = bytes[at]!; byte !== quote; byte = bytes[++at]!) {
      if (byte > Byte.Less) bits |= byte;
      else if (byte < Byte.Space || byte === Byte.Ampersand || byte === Byte.Less) {
        if (byte === Byte.Less || at === this.end) this.unclosedValue(name, start);
        plain = false;
      }
    }
    if (bits > 0x7f) plain &&= isCommonUtf8(bytes, start, at);
    const index = this.attributeCount++;
    if (index >= limits.attributes) this.fail(limitExceeded('attributes', limits.attributes));
    this.attributeNames[index] = name;
    this.starts[index] = start;
    this.ends[index] = at;
    this.decoded[index] = plain ? undefined : this.decodeValue(start, at);
    return at + 1;
  }

  private decodeValue(start: number, end: number): string {
    // A message about a reference then points at the line on which the value ends.
    this.position = end;
    return this.entities.attributeValue(this.characters(start, end));
  }

  private unclosedValue(name: Name, start: number): never {
    const remedy = "Add the closing quote, or write '&lt;' for '<'.";
    return this.fail(malformedXml(`the value of '${name.text}' is not closed`, remedy), start);
  }

  private applyDeclarations(element: Name): void {
    for (const [text, { tokens, fallback }] of this.declaredAttributes!.get(element.text) ?? []) {
      const name = this.named(text, this.position);
      this.entities.count(fallback ?? '');
      if (name.lastTag !== this.tagCount) {
        if (fallback === undefined) continue;
        this.attributeNames[this.attributeCount] = name;
        this.decoded[this.attributeCount++] = tokens ? collapseBlanks(fallback) : fallback;
      } else if (tokens) {
        const index = this.attributeNames.indexOf(name);
        this.decoded[index] = collapseBlanks(this.value(index));
      }
    }
  }

  private endTag(): Token {
    const start = this.position + 2;
    const name = this.depth > (this.suspended.at(-1)?.depth ?? 0) && this.open[this.depth - 1];
    if (!name || !this.isAt(name, start)) {
      const found = `</${this.nameAt(start).text}>`;
      const cause = name ? `comes while ${this.innermost()} is open` : 'closes no element';
      this.fail(malformedXml(`${found} ${cause}`, 'Give each start tag its end tag.'));
    }
    const at = this.skipSpace(start + name.bytes.length);
    if (this.bytes[at] !== Byte.Greater) this.expected("'>'", at);
    this.position = at + 1;
    this.depth--;
    return Token.End;
  }
}
