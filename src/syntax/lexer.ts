// Text to tokens. A character that ATL does not know is reported here and left out.
import {
  unclosedQuote,
  unexpectedCharacter,
  unknownEscape,
} from '../diagnostics/catalogue/syntax.js';
import { type Diagnostic, located } from '../diagnostics/diagnostic.js';
import type { Range, Source } from '../diagnostics/source.js';
import { KEYWORDS, WORD } from './keywords.js';
import type { Comment } from './tree.js';

export interface Token extends Range {
  /** A keyword or symbol itself, or `name`, `integer`, `real`, `string` or `end`. */
  readonly kind: string;
  /** Without quotes and escapes. */
  readonly text: string;
  /** The lexer has reported a mistake in or just before it, which the parser must not repeat. */
  readonly damaged: boolean;
}

export interface Lexed {
  /** The last one has the kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  readonly diagnostics: readonly Diagnostic[];
}

const ESCAPES = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', "'": "'", '"': '"', '\\': '\\' }),
);

/** Operators of other languages, and what ATL has for them. */
const FOREIGN = new Map(
  Object.entries({ '==': '=', '!=': '<>', '&&': 'and', '||': 'or', ':=': '<-', '%': 'mod' }),
);

const SYMBOLS = '<:= <- <= <> -> >= - + * / = < > . , ; : | ! # ( ) { }'.split(' ');

/** Each keyword and symbol as one string, which V8 then compares by its address. */
const FIXED = new Map([...KEYWORDS, ...SYMBOLS].map((text) => [text, text]));

const SPACE = 0x20;

/** By character code, the symbols that no longer token starts with. */
const SINGLE = Array.from({ length: 128 }, (_, code) =>
  [...'+*.,;|#(){}'].find((symbol) => symbol.charCodeAt(0) === code),
);

/** Comments, what other languages have, symbols and numbers. */
const OTHER_TOKENS =
  '--[^\\r\\n]*|==|!=|&&|\\|\\||:=|%|//[^\\r\\n]*|/\\*|' +
  '<:=|<[-=>]|->|>=|[-+*/=<>.,;:|!#(){}]|\\d+(?:\\.\\d+)?';

/** With `shortQuotes`, a quote that is not closed on its own line counts as never closed. */
export function lex(source: Source, shortQuotes = false): Lexed {
  return new Lexer(source, shortQuotes).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private damaged = false;
  private lineOfLastUnknown = 0;

  constructor(
    private readonly source: Source,
    private readonly shortQuotes: boolean,
  ) {}

  run(): Lexed {
    const { text } = this.source;
    // One native match per word is much faster than a loop that V8 has not yet compiled.
    const pattern = new RegExp(`${WORD}|${OTHER_TOKENS}`, 'y');
    const blanks = /[ \t\r\n\f\u00A0\uFEFF]+/y;
    for (let start = 0; start < text.length;) {
      const code = text.charCodeAt(start);
      const single = code < SINGLE.length ? SINGLE[code] : undefined;
      blanks.lastIndex = pattern.lastIndex = start;
      if (single) this.add(single, single, start, ++start);
      else if (code === SPACE) start++;
      else if ((code < SPACE || code > 0x7f) && blanks.test(text)) start = blanks.lastIndex;
      else if (pattern.test(text)) start = this.matched(start, pattern.lastIndex);
      else if (text[start] === "'" || text[start] === '"') start = this.quoted(text[start]!, start);
      else start = this.unknown(start);
    }
    this.add('end', '', text.length, text.length);
    return { tokens: this.tokens, comments: this.comments, diagnostics: this.diagnostics };
  }

  private matched(start: number, end: number): number {
    const lexeme = this.source.text.slice(start, end);
    const fixed = FIXED.get(lexeme);
    const first = lexeme[0]!;
    if (fixed) this.add(fixed, fixed, start, end);
    else if (first === '-') this.comments.push({ text: lexeme.slice(2), start, end });
    else if (first === '/' || FOREIGN.has(lexeme)) return this.foreign(lexeme, start);
    else if (first > '9') this.add('name', lexeme, start, end);
    else this.add(lexeme.includes('.') ? 'real' : 'integer', lexeme, start, end);
    return end;
  }

  private add(kind: string, text: string, start: number, end: number): void {
    this.tokens.push({ kind, text, start, end, damaged: this.damaged });
    this.damaged = false;
  }

  private report(diagnostic: Diagnostic, start: number, end: number): void {
    if (!this.damaged) {
      this.diagnostics.push(located(diagnostic, this.source.locate({ start, end })));
    }
    this.damaged = true;
  }

  private quoted(quote: string, start: number): number {
    const { text } = this.source;
    const kind = quote === "'" ? 'string' : 'name';
    let close = start + 1;
    while (close < text.length && text[close] !== quote) close += text[close] === '\\' ? 2 : 1;
    if (close >= text.length || (this.shortQuotes && /[\r\n]/.test(text.slice(start, close)))) {
      const end = start + text.slice(start).search(/[\r\n]|$/);
      this.report(unclosedQuote(kind, quote), start, end);
      this.add(kind, text.slice(start + 1, end), start, end);
      return end;
    }
    this.add(kind, this.unescape(start + 1, close), start, close + 1);
    return close + 1;
  }

  private unescape(start: number, end: number): string {
    const raw = this.source.text.slice(start, end);
    if (!raw.includes('\\')) return raw;
    return raw.replace(/\\([^])/g, (escape, letter: string, at: number) => {
      const character = ESCAPES.get(letter);
      if (character) return character;
      this.report(unknownEscape(escape.trim()), start + at, start + at + 2);
      return escape;
    });
  }

  private foreign(lexeme: string, start: number): number {
    const end = start + lexeme.length;
    const ours = FOREIGN.get(lexeme);
    if (ours) {
      this.report(unexpectedCharacter(`'${lexeme}'`, `Write '${ours}'.`), start, end);
      this.add(ours, ours, start, end);
      return end;
    }
    const remedy = "Start each line of a comment with '--'.";
    this.report(unexpectedCharacter(`'${lexeme.slice(0, 2)}'`, remedy), start, start + 2);
    const close = lexeme === '/*' ? this.source.text.indexOf('*/', end) : -1;
    return close < 0 ? end : close + 2;
  }

  private unknown(start: number): number {
    const point = this.source.text.codePointAt(start)!;
    const character = String.fromCodePoint(point);
    const code = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /[\p{C}\p{Z}]/u.test(character) ? `the character ${code}` : `'${character}'`;
    const remedy = /[‘’“”`]/.test(character)
      ? `Use straight quotes: ' for a string, " for a name.`
      : /[[\]]/.test(character)
        ? 'Write Sequence{a, b} for a list, and list->at(1) for its first member.'
        : 'Remove it. A name that contains it must stand in double quotes.';
    // Brackets and quotes come in pairs, which are one mistake.
    const line = this.source.lineAt(start);
    this.damaged ||= line === this.lineOfLastUnknown;
    this.lineOfLastUnknown = line;
    this.report(unexpectedCharacter(shown, remedy), start, start + character.length);
    return start + character.length;
  }
}
