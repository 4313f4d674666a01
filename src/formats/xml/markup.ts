// The parts of XML that are rare in models: the declaration, comments, CDATA, the DOCTYPE and
// entities. Tags and text, where the time goes, are in scanner.ts.
import { malformedXml, wrongEncoding } from '../../diagnostics/catalogue/xml.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { fail } from '../../diagnostics/error.js';
import { isUtf8 } from '../encodings.js';
import { countLines, type Input, Window } from '../input.js';
import { type DeclaredAttributes, readDoctype } from './doctype.js';
import { Entities } from './entities.js';
import { isXmlName } from './names.js';

const DECLARATION =
  /^<\?xml[ \t\r\n]+version\s*=\s*(["'])(1\.\d+)\1(?:\s+encoding\s*=\s*(["'])([A-Za-z][\w.-]*)\3)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\5)?\s*\?>/;
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

/** Where to go on after an entity's text. */
interface Suspended {
  readonly bytes: Uint8Array;
  readonly position: number;
  readonly end: number;
  readonly line: number;
  readonly depth: number;
}

export abstract class MarkupScanner extends Window {
  /** As the XML declaration spells it. */
  readonly declaredEncoding: string | undefined;
  /** How many elements are open. */
  depth = 0;
  protected readonly entities: Entities = new Entities((diagnostic) => this.fail(diagnostic));
  protected readonly suspended: Suspended[] = [];
  protected declaredAttributes: DeclaredAttributes | undefined = undefined;
  protected rootSeen = false;
  private atStart = true;
  private lastColumn = { offset: 0, column: 1 };

  constructor(input: Input) {
    const declaration = DECLARATION.exec(input.head);
    super(input, input.encoding(declaration?.[4]));
    this.declaredEncoding = declaration?.[4];
    this.entities.allowControls = declaration?.[2] === '1.1';
    this.atStart = input.head.startsWith('<?xml');
  }

  /** Of the position. It takes constant time per byte if it is asked after every token. */
  column(): number {
    const { bytes, dropped, position, lastColumn } = this;
    if (this.suspended.length > 0) return lastColumn.column;
    for (let at = Math.max(lastColumn.offset - dropped, 0); at < position; at++) {
      if (bytes[at] === 0x0a || bytes[at] === 0x0d) lastColumn.column = 1;
      else if (bytes[at]! >> 6 !== 2) lastColumn.column++;
    }
    lastColumn.offset = dropped + position;
    return lastColumn.column;
  }

  protected fail(diagnostic: Diagnostic, at = this.position): never {
    const outer = this.suspended[0];
    return fail(diagnostic, outer ? { file: this.file, line: outer.line } : this.locate(at));
  }

  protected override more(): boolean {
    return this.suspended.length === 0 && super.more();
  }

  /** Decodes and checks a stretch, counts its lines and makes its line ends `\n`. */
  protected characters(start: number, end: number): string {
    const text = this.decode(start, end);
    const forbidden = text.search(FORBIDDEN);
    if (forbidden >= 0) {
      const code = text.charCodeAt(forbidden);
      const hex = code.toString(16).toUpperCase().padStart(4, '0');
      fail(
        code === 0xffff && !isUtf8(this.encoding)
          ? wrongEncoding(this.encoding.toUpperCase())
          : malformedXml(`the character U+${hex} is not allowed`, 'Remove it.'),
        { file: this.file, line: this.line + countLines(text.slice(0, forbidden)) },
      );
    }
    if (this.suspended.length > 0) return text;
    this.line += countLines(text);
    return text.replace(/\r\n?/g, '\n');
  }

  /** Reads what starts with `<!` or `<?`. Gives the text of a CDATA section. */
  protected markup(): string | undefined {
    if (this.comes('<!--', 0)) {
      const comment = this.until('<!--', '-->', 'comment');
      if (/--|-$/.test(comment)) this.fail(malformedXml("a comment contains '--'"));
    } else if (this.comes('<?', 0)) {
      this.instruction(this.until('<?', '?>', 'processing instruction'));
    } else if (this.depth > 0 && this.comes('<![CDATA[', 0)) {
      return this.until('<![CDATA[', ']]>', 'CDATA section');
    } else if (!this.rootSeen && !this.declaredAttributes && this.comes('<!DOCTYPE', 0)) {
      const length = this.doctypeLength();
      const text = this.characters(this.position, this.position + length);
      this.position += length;
      this.declaredAttributes = readDoctype(text, this.entities, (cause) => this.fail(cause));
    } else {
      this.fail(malformedXml("what starts with '<!' is no comment, and nothing else fits here"));
    }
    return undefined;
  }

  /** Reads a reference in text. Gives its character, or nothing if an entity's text comes next. */
  protected reference(): string {
    const { bytes, position: start } = this;
    let at = start + 1;
    while (bytes[at]! > 0x22 && bytes[at] !== 0x3b && bytes[at] !== 0x3c) at++;
    if (bytes[at] !== 0x3b || bytes[start + 1] === 0x25) this.entities.bareAmpersand();
    const name = this.decode(start + 1, at);
    const character = this.entities.character(name);
    const replacement = character ?? this.entities.enter(name);
    this.position = at + 1;
    if (character !== undefined) return character;
    const { position, end, line, depth } = this;
    this.suspended.push({ bytes, position, end, line, depth });
    this.bytes = new TextEncoder().encode(`${replacement}\0`);
    this.position = 0;
    this.end = this.bytes.length - 1;
    return '';
  }

  /** Goes on after the reference to the entity that has been read. */
  protected resume(): void {
    const { bytes, position, end, line, depth } = this.suspended.at(-1)!;
    if (depth !== this.depth) this.fail(malformedXml('an entity leaves an element open'));
    this.suspended.pop();
    this.entities.leave();
    this.bytes = bytes;
    this.position = position;
    this.end = end;
    this.line = line;
  }

  private instruction(text: string): void {
    const [target] = text.split(/[ \t\n]/, 1) as [string];
    if (!isXmlName(target)) this.fail(malformedXml("a name must follow '<?'"));
    if (target.toLowerCase() === 'xml') {
      if (!this.atStart) {
        const remedy = 'Remove what is before it, even blank lines.';
        this.fail(malformedXml('the XML declaration is not at the very start', remedy));
      }
      if (/[^ -~\t\n]/.test(text) || !DECLARATION.test(`<?${text}?>`)) {
        const remedy = 'Write <?xml version="1.0" encoding="UTF-8"?>.';
        this.fail(malformedXml('the XML declaration cannot be read', remedy));
      }
    }
    this.atStart = false;
  }

  /** Whether `text` is at this distance from the position. */
  private comes(text: string, offset: number): boolean {
    while (this.position + offset + text.length > this.end) if (!this.more()) return false;
    for (let i = 0; i < text.length; i++) {
      if (this.bytes[this.position + offset + i] !== text.charCodeAt(i)) return false;
    }
    return true;
  }

  /** The distance from the position to just after the next `close`. */
  private past(close: string, from: number, what: string): number {
    let offset = from;
    for (; !this.comes(close, offset); offset++) {
      if (this.position + offset >= this.end) this.fail(malformedXml(`the ${what} never ends`));
    }
    return offset + close.length;
  }

  private until(open: string, close: string, what: string): string {
    const length = this.past(close, open.length, what);
    const start = this.position;
    const text = this.characters(start + open.length, start + length - close.length);
    this.position += length;
    return text;
  }

  private doctypeLength(): number {
    let inSubset = false;
    for (let offset = 2; ;) {
      if (this.comes('<!--', offset)) offset = this.past('-->', offset + 4, 'comment');
      else if (this.comes('<?', offset)) offset = this.past('?>', offset + 2, 'DOCTYPE');
      else if (this.position + offset >= this.end)
        this.fail(malformedXml('the DOCTYPE never ends'));
      else {
        const character = String.fromCharCode(this.bytes[this.position + offset++]!);
        if (character === '"' || character === "'")
          offset = this.past(character, offset, 'DOCTYPE');
        else if (character === '[' || character === ']') inSubset = character === '[';
        else if (character === '>' && !inSubset) return offset;
      }
    }
  }
}
