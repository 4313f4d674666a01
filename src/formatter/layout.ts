// Lays out words in lines: a group goes on one line if it fits, and else takes all its breaks.
// Comments travel with their words, so a group breaks only for a comment that is inside it.

const WIDTH = 100;
const TAB_WIDTH = 4;

/** A comment on a line of its own. */
export interface Note {
  readonly text: string;
  readonly blankAfter: boolean;
}

export interface Word {
  readonly kind: 'word';
  readonly text: string;
  /** The source has an empty line before the word, or before its first note. */
  readonly blankBefore: boolean;
  readonly notes: readonly Note[];
  /** A comment that follows on the same line. */
  readonly remark: string | undefined;
}

interface Break {
  readonly kind: 'break';
  /** What it is in a group that fits. Absent: no group with it fits. */
  readonly flat?: string;
  readonly blank?: 'keep' | 'always';
  /** Only a comment makes it break. */
  readonly reluctant?: true;
}

interface Nest {
  readonly kind: 'group' | 'indent';
  readonly parts: Doc;
}

export type Doc = Word | Break | Nest | ' ' | readonly Doc[];

export const line: Break = { kind: 'break', flat: ' ' };
export const softLine: Break = { kind: 'break', flat: '' };
export const joinLine: Break = { kind: 'break', flat: ' ', reluctant: true };
export const hardLine: Break = { kind: 'break' };
/** Between items: an empty line of the source stays. */
export const itemLine: Break = { kind: 'break', blank: 'keep' };
export const blankLine: Break = { kind: 'break', blank: 'always' };

export function group(...parts: Doc[]): Doc {
  return { kind: 'group', parts };
}

export function indent(...parts: Doc[]): Doc {
  return { kind: 'indent', parts };
}

interface Task {
  readonly doc: Doc;
  readonly depth: number;
  readonly flat: boolean;
  /** In a list, the next part. */
  index: number;
}

export function layOut(doc: Doc, lineEnd: string): string {
  const page = new Page(lineEnd);
  const tasks: Task[] = [{ doc, depth: 0, flat: false, index: 0 }];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const { doc, depth, flat } = task;
    if (doc === ' ') {
      page.space = true;
    } else if (isList(doc)) {
      const part = doc[task.index++];
      if (part) tasks.push(task, { doc: part, depth, flat, index: 0 });
    } else if (doc.kind === 'word') {
      page.write(doc, depth);
    } else if (doc.kind === 'break') {
      page.offerBreak(doc, depth, flat || doc.reluctant === true);
    } else if (doc.kind === 'indent') {
      tasks.push({ doc: doc.parts, depth: depth + 1, flat, index: 0 });
    } else {
      const fitting = flat || new Ruler(page, depth).fits(doc.parts, tasks);
      tasks.push({ doc: doc.parts, depth, flat: fitting, index: 0 });
    }
  }
  return page.text;
}

function isList(doc: Doc): doc is readonly Doc[] {
  return Array.isArray(doc);
}

/** Measures one group, with what follows it up to the next place for a break. */
class Ruler {
  private column = 0;
  private started = false;
  private remarked = false;
  private inside = true;

  constructor(
    private readonly page: Page,
    private readonly depth: number,
  ) {}

  fits(doc: Doc, rest: readonly Task[]): boolean {
    let verdict = this.measure(doc, 0);
    this.inside = false;
    for (let i = rest.length - 1; i >= 0; i--) {
      verdict ??= this.measure(rest[i]!.doc, rest[i]!.index);
      if (verdict !== undefined) break;
    }
    return verdict ?? true;
  }

  /** Undefined while the line goes on. */
  private measure(doc: Doc, from: number): boolean | undefined {
    if (doc === ' ') {
      this.column++;
    } else if (isList(doc)) {
      for (let i = from; i < doc.length; i++) {
        const verdict = this.measure(doc[i]!, 0);
        if (verdict !== undefined) return verdict;
      }
    } else if (doc.kind === 'break') {
      if (!this.inside || doc.flat === undefined) return !this.inside;
      this.column += doc.flat.length;
    } else {
      return doc.kind === 'word' ? this.measureWord(doc) : this.measure(doc.parts, 0);
    }
    return undefined;
  }

  private measureWord(word: Word): boolean | undefined {
    if (!this.started) this.column += this.page.columnOf(word, this.depth);
    else if (this.remarked || word.notes.length > 0) return !this.inside;
    this.started = true;
    this.remarked = word.remark !== undefined;
    const firstLine = word.text.search(/[\r\n]|$/);
    this.column += firstLine;
    if (this.column > WIDTH) return false;
    // After a string of several lines, the groups that follow decide for themselves.
    return firstLine < word.text.length ? !this.inside : undefined;
  }
}

/** The text so far. Spaces and breaks wait for the next word, so no line ends in a space. */
class Page {
  text = '';
  space = false;
  private column = 0;
  private mustBreak = false;
  private offer: { readonly depth: number; readonly blank: Break['blank'] } | undefined;

  constructor(private readonly lineEnd: string) {}

  offerBreak({ flat, blank }: Break, depth: number, fitting: boolean): void {
    this.offer = { depth, blank };
    if (fitting && flat !== undefined) this.space ||= flat === ' ';
    else this.mustBreak = true;
  }

  columnOf(word: Word, depth: number): number {
    if (this.mustBreak || word.notes.length > 0) return this.depthOfLine(depth) * TAB_WIDTH;
    return this.column + (this.space ? 1 : 0);
  }

  write(word: Word, depth: number): void {
    const lastLine = Math.max(word.text.lastIndexOf('\n'), word.text.lastIndexOf('\r')) + 1;
    this.column = word.text.length + (lastLine > 0 ? -lastLine : this.columnOf(word, depth));
    if (this.mustBreak || word.notes.length > 0) this.startLine(word, this.depthOfLine(depth));
    else if (this.space) this.text += ' ';
    this.text += word.remark === undefined ? word.text : `${word.text} ${word.remark}`;
    this.mustBreak = word.remark !== undefined;
    this.space = false;
    this.offer = undefined;
  }

  /** A comment may force a break where the layout offers none: that line is a continuation. */
  private depthOfLine(depth: number): number {
    return this.offer?.depth ?? depth + 1;
  }

  private startLine({ text, notes, blankBefore }: Word, depth: number): void {
    const closes = text === '}' || text === ')' || text === 'endif';
    const wanted = this.offer?.blank;
    const blank =
      (blankBefore && (wanted !== undefined || (closes && notes.length > 0))) ||
      (wanted === 'always' && !notes.some(({ blankAfter }) => blankAfter));
    if (this.text) this.text += this.lineEnd.repeat(blank && (text || notes[0]) ? 2 : 1);
    for (const note of notes) {
      const last = note === notes.at(-1) && (closes || !text);
      this.text += '\t'.repeat(closes ? depth + 1 : depth) + note.text;
      this.text += this.lineEnd.repeat(note.blankAfter && !last ? 2 : 1);
    }
    this.text += '\t'.repeat(depth);
  }
}
