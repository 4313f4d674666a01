// KM3 text to declarations. Keywords count as names wherever that is not ambiguous.
import { km3Bounds, km3Syntax } from '../../diagnostics/catalogue/notations.js';
import { limitExceeded } from '../../diagnostics/catalogue/xml.js';
import { fail } from '../../diagnostics/error.js';
import type { Range, Source } from '../../diagnostics/source.js';
import { limits } from '../limits.js';
import { Declaration, type Kind, type Use } from './tree.js';

const SPACE = /\s*(--[^\r\n]*)?/y;
const TOKEN = /[\p{L}_][\p{L}\p{M}\p{N}_]*|\d+|"[^"\r\n]*"|::|[^]|$/uy;
const NAME = /^([\p{L}_]|".)/u;

const IN_FILE = { package: 'Package' } as const;
const IN_PACKAGE = {
  class: 'Class',
  abstract: 'Class',
  datatype: 'DataType',
  enumeration: 'Enumeration',
  ...IN_FILE,
} as const;
const IN_CLASS = {
  attribute: 'Attribute',
  reference: 'Reference',
  operation: 'Operation',
} as const;

export function parseKm3(source: Source): Declaration[] {
  const parser = new Parser(source);
  const packages: Declaration[] = [];
  do packages.push(parser.declaration(undefined, IN_FILE));
  while (parser.token.text !== '');
  packages.at(-1)!.commentsAfter = parser.comments;
  return packages;
}

class Parser {
  token: Range & { text: string } = { text: '', start: 0, end: 0 };
  /** Those since the last declaration started. */
  comments: string[] = [];
  private lastEnd = 0;
  private depth = 0;

  constructor(private readonly source: Source) {
    this.advance();
  }

  declaration(owner: Declaration | undefined, kinds: Readonly<Record<string, Kind>>): Declaration {
    const keyword = this.token.text;
    if (!Object.hasOwn(kinds, keyword)) {
      this.expected(...[...Object.keys(kinds), ...(owner ? ['}'] : [])].map((word) => `'${word}'`));
    }
    const node = new Declaration(kinds[keyword]!, owner, this.token.start);
    node.commentsBefore = this.comments.splice(0);
    this.advance();
    node.isAbstract = keyword === 'abstract';
    if (node.isAbstract) this.expect('class');
    node.name = this.name();
    if (node.kind === 'Package') this.body(node, IN_PACKAGE);
    else if (node.kind === 'Enumeration') this.body(node, { literal: 'EnumLiteral' });
    else if (node.kind === 'Class') {
      if (this.take('extends')) node.supertypes = this.list(() => this.use());
      this.body(node, IN_CLASS);
    } else {
      if (node.kind === 'Operation') this.signature(node);
      else if (node.kind === 'Attribute' || node.kind === 'Reference') this.typed(node);
      this.expect(';');
    }
    node.end = this.lastEnd;
    return node;
  }

  private body(node: Declaration, kinds: Readonly<Record<string, Kind>>): void {
    if (++this.depth > limits.packageNesting) {
      fail(
        limitExceeded('levels of packages', limits.packageNesting),
        this.source.locate(this.token),
      );
    }
    this.expect('{');
    while (this.token.text !== '}') this.declaration(node, kinds);
    const last = node.members.at(-1);
    if (last) last.commentsAfter = this.comments.splice(0);
    this.advance();
    this.depth--;
  }

  private signature(operation: Declaration): void {
    this.expect('(');
    if (this.token.text !== ')') {
      this.list(() => {
        const parameter = new Declaration('Parameter', operation, this.token.start);
        parameter.name = this.name();
        this.typed(parameter);
        parameter.end = this.lastEnd;
      });
    }
    this.expect(')');
    if (this.token.text !== ';') this.typed(operation);
  }

  private typed(node: Declaration): void {
    if (this.take('[')) this.bounds(node);
    for (;;) {
      if (this.take('ordered')) node.isOrdered = true;
      else if (this.take('unique')) node.isUnique = true;
      else if (node.kind === 'Reference' && this.take('container')) node.isContainer = true;
      else if (this.take('subsets')) node.subsetOf = this.list(() => this.use());
      else break;
    }
    this.expect(':');
    node.type = this.use();
    if (node.kind === 'Reference' && this.take('oppositeOf')) node.opposite = this.use();
  }

  private bounds(node: Declaration): void {
    const { start } = this.token;
    node.upper = this.bound();
    node.lower = Math.max(node.upper, 0);
    if (node.upper >= 0 && this.take('-')) node.upper = this.bound();
    if (Math.max(node.lower, node.upper) >= 2 ** 31) {
      fail(km3Bounds(node.lower, node.upper), this.source.locate({ start, end: this.lastEnd }));
    }
    this.expect(']');
  }

  private bound(): number {
    if (this.take('*')) return -1;
    if (!/^\d/.test(this.token.text)) this.expected('a number', "'*'");
    return Number(this.advance());
  }

  private list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  private use(): Use {
    const { start } = this.token;
    const path = [this.name()];
    while (this.take('::')) path.push(this.name());
    return { path, start, end: this.lastEnd };
  }

  private name(): string {
    if (!NAME.test(this.token.text)) this.expected('a name');
    return this.advance().replaceAll('"', '');
  }

  private take(text: string): boolean {
    return this.token.text === text && this.advance() !== '';
  }

  private expect(text: string): void {
    if (!this.take(text)) this.expected(`'${text}'`);
  }

  private expected(...what: string[]): never {
    return fail(km3Syntax(what, this.token.text || undefined), this.source.locate(this.token));
  }

  /** Gives the text of the token that it leaves. */
  private advance(): string {
    const { text } = this.source;
    const left = this.token;
    SPACE.lastIndex = this.lastEnd = left.end;
    for (let comment; (comment = SPACE.exec(text)![1]);) this.comments.push(comment);
    const start = (TOKEN.lastIndex = SPACE.lastIndex);
    this.token = { text: TOKEN.exec(text)![0], start, end: TOKEN.lastIndex };
    return left.text;
  }
}
