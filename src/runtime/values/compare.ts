// Compares the members of two collections.
import type { Collection } from './collection.js';
import type { equal } from './equality.js';
import { ValueMap } from './value-map.js';
import type { Value } from './value.js';

export function includesAll(whole: Collection, part: Collection): boolean {
  for (let i = 0; part.has(i); i++) if (!whole.includes(part.get(i))) return false;
  return true;
}

export function sameOrder(a: Collection, b: Collection, same: typeof equal): boolean {
  if (!a.isLazy && !b.isLazy && a.size !== b.size) return false;
  let i = 0;
  for (; a.has(i); i++) if (!b.has(i) || !same(a.get(i), b.get(i))) return false;
  return !b.has(i);
}

export function sameCounts(a: Collection, b: Collection): boolean {
  if (a.size !== b.size) return false;
  const counts = countMembers(a);
  return b.toArray().every((member) => takeOne(counts, member));
}

export function countMembers(collection: Collection): ValueMap<number> {
  const counts = new ValueMap<number>();
  for (const member of collection.toArray()) counts.set(member, (counts.get(member) ?? 0) + 1);
  return counts;
}

/** Counts one occurrence off, if there is one left. */
export function takeOne(counts: ValueMap<number>, member: Value): boolean {
  const count = counts.get(member) ?? 0;
  if (count > 0) counts.set(member, count - 1);
  return count > 0;
}
