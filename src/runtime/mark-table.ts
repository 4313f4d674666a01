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
