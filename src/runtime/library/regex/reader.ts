// The characters of a Java pattern: escapes, quotations and classes.
import { invalidRegex, untranslatableRegex } from '../../../diagnostics/catalogue/library.js';
import { fail } from '../../../diagnostics/error.js';
import { escapedClass, literal, namedClass, otherCases } from './classes.js';

const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };

export class Reader {
  /** The letters of the flags that are on, such as `i`. */
  flags = '';
  private at = 0;
  private readonly text: string;

  constructor(private readonly pattern: string) {
    this.text = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
      quoted === undefined
        ? escape
        : Array.from(quoted, (one) => `\\x{${one.codePointAt(0)!.toString(16)}}`).join(''),
    );
  }

  invalid(fault: string): never {
    return fail(invalidRegex(this.pattern, fault, Math.min(this.at, this.pattern.length)));
  }

  untranslatable(construct: string): never {
    return fail(untranslatableRegex(this.pattern, construct));
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** The next character, or '' at the end. With the flag `x`, passes over spaces and comments. */
  peek(): string {
    if (this.has('x')) this.take(/(?:[\t-\r ]|#.*)+/y);
    return this.text[this.at] ?? '';
  }

  /** Passes over a match of the sticky expression, if it comes next. */
  take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.at;
    const match = expected.exec(this.text);
    if (match) this.at = expected.lastIndex;
    return match;
  }

  /** A character, an escape that stands for characters, or a class. */
  characters(): string {
    if (this.take(/\[/y)) return this.characterClass();
    const item = this.item();
    if (typeof item === 'string') return item;
    const all = this.range(item, item);
    return all === literal(item) ? all : `[${all}]`;
  }

  private characterClass(): string {
    const negated = this.take(/\^/y) !== null;
    const operands = [''];
    // A `]` that comes first stands for itself.
    for (let first = true; ; first = false) {
      if (this.peek() === '') this.invalid("a '[' that is never closed");
      if (!first && this.take(/\]/y)) break;
      if (this.take(/&&/y)) operands.push('');
      else operands[operands.length - 1] += this.member();
    }
    const sets = operands.filter((operand) => operand !== '');
    const inside = sets.length === 1 ? sets[0] : sets.map((set) => `[${set}]`).join('&&');
    return `[${negated ? '^' : ''}${inside}]`;
  }

  private member(): string {
    if (this.take(/\[/y)) return this.characterClass();
    const low = this.item();
    if (typeof low === 'string') return low;
    this.peek();
    if (!this.take(/-(?=[^\][])/y)) return this.range(low, low);
    const high = this.item();
    if (typeof high === 'string' || high < low) this.invalid('a range that runs backwards');
    return this.range(low, high);
  }

  private range(low: number, high: number): string {
    const own = low === high ? literal(low) : `${literal(low)}-${literal(high)}`;
    return this.has('i') ? own + otherCases(low, high, this.has('u') || this.has('U')) : own;
  }

  /** A code point, or the source of a class. */
  private item(): number | string {
    const character = this.take(/./suy)?.[0] ?? this.invalid('nothing where a character must be');
    return character === '\\' ? this.escape() : character.codePointAt(0)!;
  }

  private escape(): number | string {
    const numeric = this.numericEscape();
    if (numeric !== undefined) return numeric;
    const property = this.take(/([pP])(?:\{([^}]*)\}|(\w))/y);
    if (property) {
      const set =
        namedClass(property[2] ?? property[3]!, this.has('U'), this.has('i')) ??
        this.untranslatable(`the property \\${property[0]}`);
      return property[1] === 'P' ? `[^${set}]` : set;
    }
    if (this.take(/N\{/y)) this.untranslatable('a character by its name, \\N{...}');
    const letter = this.take(/./suy)?.[0] ?? this.invalid('a backslash with nothing after it');
    if (!/[a-zA-Z0-9]/.test(letter)) return letter.codePointAt(0)!;
    return (
      CONTROLS[letter] ??
      escapedClass(letter, this.has('U')) ??
      this.invalid(`the unknown escape \\${letter}`)
    );
  }

  private numericEscape(): number | undefined {
    const pair = this.take(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    if (pair) {
      return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0);
    }
    const hex = this.take(/x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4})/y);
    if (hex) {
      const code = parseInt(hex[1] ?? hex[2] ?? hex[3]!, 16);
      return code <= 0x10ffff ? code : this.invalid('a code point that is too large');
    }
    const octal = this.take(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1]!, 8);
    const control = this.take(/c(.)/sy);
    return control ? control[1]!.charCodeAt(0) ^ 64 : undefined;
  }
}
