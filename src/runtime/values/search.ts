// Finding a value among the members of a collection.
import { appended } from '../../model/lists.js';
import { keepFirstOfEach } from '../../model/marks.js';
import { equal, isAtom } from './equality.js';
import type { Value } from './value.js';
import { ValueMap } from './value-map.js';

/** Up to this many members, looking at each beats a hash table. */
export const SHORT = 16;
/** About as many scans as building a table costs. */
const SCANS_BEFORE_INDEXING = 8;
const LONG_VIEW = 128;

export function scan(items: readonly Value[], from: number, to: number, value: Value): number {
  if (isAtom(value)) {
    // V8's own search is the quickest, but cannot be told where to end.
    if (to === items.length) return items.indexOf(value, from);
    for (let i = from; i < to; i++) if (items[i] === value) return i;
  } else {
    for (let i = from; i < to; i++) if (equal(value, items[i])) return i;
  }
  return -1;
}

/** The first positions of the values in an array that only ever grows. */
export class MemberIndex {
  private scans = 0;
  private covered: number;

  constructor(
    private readonly items: readonly Value[],
    private positions?: ValueMap<number>,
  ) {
    this.covered = positions ? items.length : 0;
  }

  /** Among the first `count` items. */
  find(value: Value, count: number): number {
    if (!this.positions && this.scans++ < SCANS_BEFORE_INDEXING) {
      return scan(this.items, 0, count, value);
    }
    const positions = (this.positions ??= new ValueMap());
    for (; this.covered < count; this.covered++) {
      positions.add(this.items[this.covered], this.covered);
    }
    const position = positions.get(value);
    return position !== undefined && position < count ? position : -1;
  }
}

/** Drops repeats in place. Gives the index, if it took one to do so. */
export function distinct(items: Value[]): MemberIndex | undefined {
  const count = items.length;
  if (count < 2 || keepFirstOfEach(items)) return undefined;
  const positions = count > SHORT ? new ValueMap<number>() : undefined;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const item = items[i];
    if (positions ? positions.add(item, kept) : scan(items, 0, kept, item) < 0) {
      items[kept++] = item;
    }
  }
  if (kept < count) items.length = kept;
  return positions && new MemberIndex(items, positions);
}

/** The members that the other array has too. Each must equal only itself. */
export function commonAtoms(members: readonly Value[], others: readonly Value[]): Value[] {
  const index = others.length < LONG_VIEW ? undefined : indexOfView(others);
  let common: readonly Value[] = [];
  for (let i = 0; i < members.length; i++) {
    const member = members[i];
    const isShared = index ? index.find(member, others.length) >= 0 : others.includes(member);
    if (isShared) common = appended(common, member);
  }
  return common as Value[];
}

const viewIndexes = new WeakMap<readonly Value[], MemberIndex>();

/** Each navigation makes a new view of a feature's array, so a long one keeps its index itself. */
export function indexOfView(items: readonly Value[]): MemberIndex {
  if (items.length < LONG_VIEW) return new MemberIndex(items);
  let index = viewIndexes.get(items);
  if (!index) viewIndexes.set(items, (index = new MemberIndex(items)));
  return index;
}
