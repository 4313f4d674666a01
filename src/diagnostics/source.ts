/** Offsets into a text, in UTF-16 units; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A place in a file. Lines and columns count from 1; the end column is exclusive. */
export interface Location {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  /** The text of `line`, for a code frame. */
  readonly lineText?: string;
}

/** A named text that turns offsets into lines and columns. */
export class Source {
  private starts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  locate(range: Range): Required<Location> {
    const starts = this.lineStarts();
    const line = this.lineAt(range.start);
    const endLine = this.lineAt(range.end);
    return {
      file: this.file,
      line,
      column: range.start - starts[line - 1]! + 1,
      endLine,
      endColumn: range.end - starts[endLine - 1]! + 1,
      lineText: this.text.slice(starts[line - 1], starts[line]).replace(/[\r\n]+$/, ''),
    };
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  private lineStarts(): readonly number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (const ends = /\r\n?|\n/g; ends.test(this.text);) starts.push(ends.lastIndex);
    return (this.starts = starts);
  }
}
