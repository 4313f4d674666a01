import type { Element } from '../model/element.js';

/** The marks that elements carry now. */
let current: Marks | undefined;

/**
 * Numbers the elements that a run has something to remember about, from 1, in their own `mark`.
 * What it remembers then stands in arrays, which cost far less than a Map keyed by element.
 */
export class Marks {
  private readonly marked: Element[] = [];

  of(element: Element): number {
    return element.mark || (element.mark = this.marked.push(element));
  }

  /** A helper of the host program may start a run within a run, over the same elements. */
  during<Result>(work: () => Result): Result {
    const outer = current;
    if (outer === this) return work();
    outer?.erase();
    this.inscribe();
    try {
      return work();
    } finally {
      this.erase();
      outer?.inscribe();
    }
  }

  private inscribe(): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- an element has room for one mark
    current = this;
    this.marked.forEach((element, i) => (element.mark = i + 1));
  }

  private erase(): void {
    current = undefined;
    const { marked } = this;
    for (let i = 0; i < marked.length; i++) marked[i]!.mark = 0;
  }
}

/** What a table gives for a key that it lacks, since `undefined` is a value. */
export const ABSENT: unique symbol = Symbol('absent');

const PAGE_BITS = 10;
const IN_PAGE = (1 << PAGE_BITS) - 1;

/** A table by mark. It grows by pages, so it is never copied, and is small while it is sparse. */
export class MarkTable<Entry> {
  private readonly pages: (Entry | typeof ABSENT)[][] = [];

  get(mark: number): Entry | typeof ABSENT {
    const number = mark >> PAGE_BITS;
    return number < this.pages.length ? this.pages[number]![mark & IN_PAGE]! : ABSENT;
  }

  set(mark: number, entry: Entry): void {
    const { pages } = this;
    const number = mark >> PAGE_BITS;
    while (pages.length <= number) pages.push(blankPage());
    if (pages[number] === blank) pages[number] = blankPage().slice();
    pages[number]![mark & IN_PAGE] = entry;
  }
}

let blank: (typeof ABSENT)[] | undefined;

function blankPage(): (typeof ABSENT)[] {
  return (blank ??= new Array<typeof ABSENT>(IN_PAGE + 1).fill(ABSENT));
}
