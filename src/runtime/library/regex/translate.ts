// A Java regular expression as the source of a JavaScript one, for the flag `v`. Java's own flags
// may change in mid-pattern, so each is spelled out in the parts that it governs.
import { VERTICAL_SPACE } from './classes.js';
import { Reader } from './reader.js';

export interface Translation {
  /** Java's group N is named `gN` in it. */
  readonly source: string;
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
}

interface Part {
  readonly source: string;
  readonly mayBeEmpty: boolean;
}

const ANYTHING = '[\\s\\S]';
const WORD = '[\\p{L}\\p{Nd}\\p{Mn}_]';
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
/** Not between the two characters of `\r\n`. */
const UNSPLIT = '(?!(?<=\\r)\\n)';

export function translate(pattern: string): Translation {
  return new Translator(new Reader(pattern)).translation();
}

class Translator {
  private groupCount = 0;
  private readonly groupNumbers = new Map<string, number>();
  private readonly closedGroups = new Map<number, Part>();
  private auxiliaries = 0;
  private lookbehinds = 0;

  constructor(private readonly reader: Reader) {}

  translation(): Translation {
    const { source } = this.alternatives();
    if (this.reader.take(/\)/y)) this.reader.invalid("a ')' that closes nothing");
    return { source, groupCount: this.groupCount, groupNumbers: this.groupNumbers };
  }

  private alternatives(): Part {
    const branches: Part[][] = [[]];
    for (let next; (next = this.reader.peek()) !== '' && next !== ')';) {
      if (this.reader.take(/\|/y)) branches.push([]);
      else if (!this.changesFlags(/\(\?([idmsuxU]*)(?:-([idmsuxU]*))?\)/y)) {
        branches.at(-1)!.push(this.repeated(this.atom()));
      }
    }
    return {
      source: branches.map((parts) => parts.map(({ source }) => source).join('')).join('|'),
      mayBeEmpty: branches.some((parts) => parts.every(({ mayBeEmpty }) => mayBeEmpty)),
    };
  }

  private repeated(part: Part): Part {
    const { reader } = this;
    const next = reader.peek();
    const count = reader.take(/[*+?]|\{(\d+)(?:,(\d*))?\}/y);
    if (!count) return next === '{' ? reader.invalid("a '{' that starts no repetition") : part;
    if (count[2] && Number(count[2]) < Number(count[1])) reader.invalid('a falling repetition');
    reader.peek();
    const mode = reader.take(/[?+]/y)?.[0];
    const source = `(?:${part.source})${count[0]}${mode === '?' ? '?' : ''}`;
    return {
      source: mode === '+' ? this.atomic(source, 'a possessive quantifier') : source,
      mayBeEmpty: part.mayBeEmpty || (count[0] !== '+' && Number(count[1] ?? 0) === 0),
    };
  }

  private atom(): Part {
    const { reader } = this;
    if (reader.take(/\(/y)) return this.group();
    const dangling = reader.take(/[*+?]/y);
    if (dangling) reader.invalid(`a '${dangling[0]}' with nothing to repeat`);
    // Java lets a count in braces repeat nothing.
    if (reader.peek() === '{') return { source: '', mayBeEmpty: true };
    const beyond = reader.take(/\\(?:[GX]|b\{g\})/y);
    if (beyond) reader.untranslatable(beyond[0]);
    const anchor = reader.take(/[$^]|\\[AbBzZ]/y);
    if (anchor) return { source: this.anchor(anchor[0]), mayBeEmpty: true };
    const reference = reader.take(/\\(?:([1-9])|k<(\w+)>)/y);
    if (reference) return this.reference(reference[1], reference[2]);
    return { source: this.consuming(), mayBeEmpty: false };
  }

  private consuming(): string {
    if (this.reader.take(/\\R/y)) return `(?:\\r\\n|${VERTICAL_SPACE})`;
    if (!this.reader.take(/\./y)) return this.reader.characters();
    return this.reader.has('s') ? ANYTHING : `[^${this.lineEnds()}]`;
  }

  private lineEnds(): string {
    return this.reader.has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  }

  private anchor(anchor: string): string {
    const unix = this.reader.has('d');
    const multiline = this.reader.has('m');
    const end = `[${this.lineEnds()}]`;
    const unsplit = unix ? '' : UNSPLIT;
    if (anchor === '\\b') return BOUNDARY;
    if (anchor === '\\B') return `(?!${BOUNDARY})`;
    if (anchor === '\\z') return '$';
    if (anchor === '^' && multiline) return `(?:^|(?<=${end})${unsplit})(?!$)`;
    if (anchor === '^' || anchor === '\\A') return '^';
    if (anchor === '$' && multiline) return `(?=$|${end})${unsplit}`;
    return `(?=(?:${unix ? '' : '\\r\\n|'}${end})?$)${unsplit}`;
  }

  private group(): Part {
    const { reader } = this;
    const outer = reader.flags;
    const flagged = this.changesFlags(/\?([idmsuxU]*)(?:-([idmsuxU]*))?:/y);
    const opening = flagged ? '?:' : reader.take(/\?(?:[=!>]|<[=!])/y)?.[0];
    const number = opening === undefined ? this.capture() : 0;
    const behind = Number(opening?.startsWith('?<') ?? false);
    this.lookbehinds += behind;
    const body = this.alternatives();
    this.lookbehinds -= behind;
    if (!reader.take(/\)/y)) reader.invalid("a '(' that is never closed");
    reader.flags = outer;
    if (opening === '?>') return { ...body, source: this.atomic(body.source, 'an atomic group') };
    if (opening === undefined) this.closedGroups.set(number, body);
    return {
      source: `(${opening ?? `?<g${number}>`}${body.source})`,
      mayBeEmpty: body.mayBeEmpty || /[=!]/.test(opening ?? ''),
    };
  }

  /** `form` captures the flags to turn on, and those to turn off. */
  private changesFlags(form: RegExp): boolean {
    const { reader } = this;
    const [found, on, off = ''] = reader.take(form) ?? [];
    if (!found) return false;
    reader.flags = [...(reader.flags + on)].filter((flag) => !off.includes(flag)).join('');
    return true;
  }

  private capture(): number {
    const name = this.reader.take(/\?<([a-zA-Z][a-zA-Z0-9]*)>/y)?.[1];
    if (name === undefined && this.reader.take(/\?/y)) {
      this.reader.invalid('an unknown kind of group');
    }
    this.groupCount++;
    if (name !== undefined) {
      if (this.groupNumbers.has(name)) this.reader.invalid(`a second group named ${name}`);
      this.groupNumbers.set(name, this.groupCount);
    }
    return this.groupCount;
  }

  /** A lookahead never backtracks, and a reference then consumes what it saw. */
  private atomic(source: string, construct: string): string {
    if (this.lookbehinds > 0) this.reader.untranslatable(`${construct} in a lookbehind`);
    const name = `a${this.auxiliaries++}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  private reference(digit: string | undefined, name: string | undefined): Part {
    const { reader } = this;
    let number =
      name === undefined
        ? Number(digit)
        : (this.groupNumbers.get(name) ?? reader.invalid(`no group named ${name}`));
    while (digit && /\d/.test(reader.peek()) && number * 10 + +reader.peek() <= this.groupCount) {
      number = number * 10 + Number(reader.take(/\d/y)![0]);
    }
    if (reader.has('i')) reader.untranslatable('a back reference that ignores case');
    if (this.lookbehinds > 0) reader.invalid('a back reference in a lookbehind');
    const group =
      this.closedGroups.get(number) ?? reader.untranslatable('a reference to a later group');
    if (group.mayBeEmpty) return { source: `\\k<g${number}>`, mayBeEmpty: true };
    // In Java a reference to a group that took no part fails; here it would match the empty string.
    // Only such a reference matches at the very end of the text.
    const taken = `(?=${ANYTHING}*$(?!\\k<g${number}>))`;
    return { source: `\\k<g${number}>${taken}`, mayBeEmpty: false };
  }
}
