import { Element } from './element.js';

/** The marks that elements carry now. */
let current: Marks | undefined;

/**
 * Numbers the elements that their user has something to remember about, from 1, in their own `mark`.
 * What it remembers then stands in arrays, which cost far less than a Map keyed by element.
 */
export class Marks {
  private readonly marked: Element[] = [];

  of(element: Element): number {
    return (element.mark ||= this.next(element));
  }

  /**
   * The mark for an element that has none, which the caller stores. Generated code reads and stores
   * marks itself: V8 compiles a shared function anew for each class of element that it meets.
   */
  next(element: Element): number {
    return this.marked.push(element);
  }

  /** Others' marks are put aside meanwhile: a run may start another, or write a model. */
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

/** Does work that needs every `mark` to be 0, and that leaves it so. */
export function withFreeMarks<Result>(work: () => Result): Result {
  return new Marks().during(work);
}

/**
 * Drops the repeats of an array of elements in place, with no hash table: a mark that has been met
 * is negative meanwhile. Gives false, and changes nothing, if any member is not an element.
 */
export function keepFirstOfEach(members: unknown[]): boolean {
  const count = members.length;
  for (let i = 0; i < count; i++) if (!(members[i] instanceof Element)) return false;
  const elements = members as Element[];
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const element = elements[i]!;
    if (element.mark < 0) continue;
    element.mark = ~element.mark;
    elements[kept++] = element;
  }
  for (let i = 0; i < kept; i++) elements[i]!.mark = ~elements[i]!.mark;
  if (kept < count) elements.length = kept;
  return true;
}
