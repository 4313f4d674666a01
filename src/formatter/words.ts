import type { Range, Source } from '../diagnostics/source.js';
import { lex, type Token } from '../syntax/lexer.js';
import type { Comment } from '../syntax/tree.js';
import { type Doc, group, indent, line, type Note, softLine, type Word } from './layout.js';

/**
 * Hands out the file's tokens in order, as they are spelled and with their comments. The printers
 * have no other source of text, so they can only change the white space.
 */
export class Words {
  private readonly tokens: readonly Token[];
  private readonly comments: readonly Comment[];
  private token = 0;
  private comment = 0;
  private end = 0;

  constructor(private readonly source: Source) {
    ({ tokens: this.tokens, comments: this.comments } = lex(source));
  }

  at(kind: string): boolean {
    return this.tokens[this.token]!.kind === kind;
  }

  /** The next token. The printer says which kind it expects, unless any will do. */
  take(kind?: string): Word {
    const token = this.tokens[this.token++]!;
    if (kind !== undefined && token.kind !== kind) {
      throw new Error(`The formatter expected '${kind}' at offset ${token.start}.`);
    }
    const before: Range[] = [];
    while (this.commentBefore(token.start)) before.push(this.comments[this.comment++]!);
    const blankBefore = this.linesBetween(this.end, (before[0] ?? token).start) > 1;
    const notes = before.map((note, i): Note => {
      const blankAfter = this.linesBetween(note.end, (before[i + 1] ?? token).start) > 1;
      return { text: this.textOf(note), blankAfter };
    });
    this.end = token.end;
    return { kind: 'word', text: this.textOf(token), blankBefore, notes, remark: this.remark() };
  }

  /** The tokens of `range`, with nothing between them. */
  takeAll(range: Range): Doc[] {
    const all: Doc[] = [];
    while (this.tokens[this.token]!.start < range.end) all.push(this.take());
    return all;
  }

  /** Items with their commas, and `gap` after each comma. */
  separated<Item>(items: readonly Item[], gap: Doc, print: (item: Item) => Doc): Doc[] {
    return items.map((item, i) => (i === 0 ? print(item) : [this.take(','), gap, print(item)]));
  }

  /** A list in brackets. If it is too long, each item gets a line, or with `fill` they share lines. */
  bracketed<Item>(items: readonly Item[], print: (item: Item) => Doc, fill = false): Doc {
    const open = this.take();
    const inner = items.map((item, i) => {
      if (i === 0) return [softLine, print(item)];
      const comma = this.take(',');
      return [comma, fill ? group(line, print(item)) : [line, print(item)]];
    });
    const close = this.take();
    const bare = items.length === 0 && open.remark === undefined && close.notes.length === 0;
    return bare ? [open, close] : group(open, indent(inner), softLine, close);
  }

  private remark(): string | undefined {
    const comment = this.comments[this.comment];
    if (!comment || !this.commentBefore(this.tokens[this.token]?.start ?? 0)) return undefined;
    if (this.linesBetween(this.end, comment.start) > 0) return undefined;
    this.comment++;
    this.end = comment.end;
    return this.textOf(comment);
  }

  private commentBefore(offset: number): boolean {
    return (this.comments[this.comment]?.start ?? Infinity) < offset;
  }

  private linesBetween(start: number, end: number): number {
    return this.source.lineAt(end) - this.source.lineAt(start);
  }

  private textOf({ start, end }: Range): string {
    return this.source.text.slice(start, end);
  }
}
