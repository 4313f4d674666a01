// The parser's place among the tokens, and all of its error recovery. Nothing here throws: a
// missing part is reported and assumed. After one report the cursor stays silent until the grammar
// calls `resume` at a sure sign of new ground, so that one mistake gives one message.
import { keywordAsName, nestingTooDeep, syntaxError } from '../diagnostics/catalogue/syntax.js';
import { type Diagnostic, located } from '../diagnostics/diagnostic.js';
import type { Range, Source } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { KEYWORDS } from './keywords.js';
import type { Token } from './lexer.js';
import type { Missing, Name, RuleModifier } from './tree.js';

const MAX_NESTING = 500;

export const RULE_MODIFIERS: readonly RuleModifier[] = [
  'entrypoint',
  'endpoint',
  'nodefault',
  'unique',
  'lazy',
  'abstract',
  'refining',
];

/** What follows a name, and never a keyword that is used as one. */
const AFTER_NAME = new Set([':', '!', '.', '->', '|', '<-', '=']);

export class Cursor {
  readonly diagnostics: Diagnostic[] = [];
  token: Token;
  /** The end of the last token that was passed. */
  end = 0;
  /** Whether a `.` was met that may be unfinished, with the next word belonging to other code. */
  sawLooseDot = false;
  /** An error has been reported since the last `resume`. */
  recovering = false;
  private index = 0;
  private depth = 0;
  private lastError = -1;
  private readonly keywordNames = new Set<string>();

  constructor(
    readonly source: Source,
    private readonly tokens: readonly Token[],
    /** Read a loose `.` as unfinished. */
    readonly unfinishedDots: boolean,
  ) {
    this.token = tokens[0]!;
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)]!;
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  /** Whether the token is a name or a keyword. */
  atWord(ahead = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === 'name' || KEYWORDS.has(kind);
  }

  next(): Token {
    const { token } = this;
    if (token.damaged) this.recovering = true;
    if (token.kind !== 'end') {
      this.end = token.end;
      this.token = this.tokens[++this.index]!;
    }
    return token;
  }

  accept(kind: string): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: string, remedy?: string): boolean {
    if (this.accept(kind)) return true;
    const insert = remedy ?? `Insert '${kind}'.`;
    if (KEYWORDS.has(kind) && this.at('name')) {
      const advice = didYouMean(this.token.text, [kind], insert);
      this.expected(`'${kind}'`, advice, advice === insert);
      if (advice !== insert) this.next();
    } else {
      this.expected(`'${kind}'`, insert, true);
    }
    return false;
  }

  /** `gap`: something is missing, so if a line ends here, that line is the one to show. */
  expected(what: string, remedy: string, gap = false): void {
    const { token, end } = this;
    const onEarlierLine = (gap || token.kind === 'end') && this.index > 0 && this.atLineStart();
    const range = onEarlierLine ? { start: this.peek(-1).start, end } : token;
    this.error(syntaxError(what, describe(token), remedy), range);
  }

  error(diagnostic: Diagnostic, range: Range): void {
    if (!this.recovering && !this.token.damaged && this.lastError !== this.index) {
      this.report(diagnostic, range);
    }
    this.recovering = true;
    this.lastError = this.index;
  }

  /** Reports a mistake that leaves the structure of the code clear. */
  report(diagnostic: Diagnostic, range: Range): void {
    if (!this.recovering) this.diagnostics.push(located(diagnostic, this.source.locate(range)));
  }

  resume(): void {
    this.recovering = false;
  }

  atLineStart(): boolean {
    return /[\r\n]/.test(this.source.text.slice(this.end, this.token.start));
  }

  /** Takes the token as a name, whatever it is. */
  take(): Name {
    const { text, start, end } = this.next();
    return { text, start, end };
  }

  /** A name that is no keyword. `followers` are further tokens that show a keyword to be meant so. */
  name(what: string, ...followers: string[]): Name {
    if (this.at('name')) return this.take();
    const after = this.peek(1).kind;
    const touching = this.token.start === this.end;
    if (this.atWord() && (touching || AFTER_NAME.has(after) || followers.includes(after))) {
      return this.keywordAsName();
    }
    return this.missingName(what);
  }

  keywordAsName(): Name {
    const { text } = this.token;
    // The declaration and the uses of one name are one mistake.
    if (!this.keywordNames.has(text)) this.report(keywordAsName(text), this.token);
    this.keywordNames.add(text);
    return this.take();
  }

  missingName(what: string): Name {
    this.expected(what, 'Write the name. One that is not a plain word needs double quotes.', true);
    return { text: '', start: this.end, end: this.end };
  }

  missing(): Missing {
    return { kind: 'missing', start: this.end, end: this.end };
  }

  /** Enters nested code. If it is too deep, skips the rest of the member and gives false. */
  descend(): boolean {
    if (this.depth < MAX_NESTING) {
      this.depth++;
      return true;
    }
    this.error(nestingTooDeep(MAX_NESTING), this.token);
    while (!this.atMember()) this.next();
    this.lastError = this.index;
    return false;
  }

  ascend(): void {
    this.depth--;
  }

  /** Whether a helper, a rule or a `uses` starts here, or the file ends. */
  atMember(): boolean {
    const { kind } = this.token;
    if (kind === 'end') return true;
    if (kind === 'helper') return ['context', 'def'].includes(this.peek(1).kind);
    if (kind === 'uses') return this.peek(1).kind === 'name' && this.peek(2).kind === ';';
    let ahead = 0;
    while (ahead < 4 && isModifier(this.peek(ahead).kind)) ahead++;
    return (
      this.peek(ahead).kind === 'rule' &&
      this.atWord(ahead + 1) &&
      ['{', '(', 'extends'].includes(this.peek(ahead + 2).kind)
    );
  }

  /** Whether a section of a rule starts here. */
  atSection(): boolean {
    const { kind } = this.token;
    if (kind === 'using' || kind === 'do') return this.peek(1).kind === '{';
    if (kind !== 'to' && kind !== 'from') return false;
    return this.peek(1).kind === 'drop' || (this.atWord(1) && this.peek(2).kind === ':');
  }

  /** Skips whole brackets until `stop` holds, an enclosing bracket closes or a section starts. */
  skipUntil(stop: () => boolean): void {
    for (let open = 0; !this.atMember() && !this.atSection(); this.next()) {
      if (open === 0 && stop()) return;
      if (this.at('(') || this.at('{')) open++;
      else if ((this.at(')') || this.at('}')) && --open < 0) return;
    }
  }

  /** Expects a closing token, and skips what stands in its way if it follows soon. */
  close(kind: string, remedy?: string): void {
    if (this.expect(kind, remedy)) return;
    const { index, token, end } = this;
    this.skipUntil(() => this.at(kind) || this.at(';') || this.at('<-'));
    if (!this.accept(kind)) Object.assign(this, { index, token, end });
  }

  /** The items of a bracketed list, from after its opening bracket up to and with `closer`. */
  list<Item>(closer: string, item: (cursor: Cursor) => Item): Item[] {
    const items: Item[] = [];
    if (this.accept(closer)) return items;
    do items.push(item(this));
    while (!this.atNextBinding() && this.comma(closer));
    this.close(closer, `Separate the items with ',' and end them with '${closer}'.`);
    return items;
  }

  /** Passes a comma, and tells whether an item follows. */
  comma(closer: string): boolean {
    if (!this.at(',')) return false;
    const comma = this.next();
    if (!this.at(closer)) return true;
    this.error(syntaxError("another item after ','", `'${closer}'`, 'Remove the comma.'), comma);
    return false;
  }

  /** Whether a feature's name and its arrow start here. */
  atBinding(ahead = 0): boolean {
    const { kind } = this.peek(ahead + 1);
    return (kind === '<-' || kind === '<:=') && this.atWord(ahead);
  }

  private atNextBinding(): boolean {
    return this.at(',') && this.atBinding(1);
  }
}

export function isModifier(kind: string): kind is RuleModifier {
  return RULE_MODIFIERS.includes(kind as RuleModifier);
}

function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the file';
  if (kind === 'string') return 'a string';
  return KEYWORDS.has(kind) ? `the keyword '${text}'` : `'${text.slice(0, 60)}'`;
}
