// Building one collection from the members of another. What is lazy stays lazy.
import type { Dialect } from '../dialect.js';
import { Kind } from '../kind.js';
import { bagOf, ungrouped } from '../values/bag.js';
import { Collection, isUnique } from '../values/collection.js';
import { ValueMap } from '../values/value-map.js';
import type { Value } from '../values/value.js';

export function filtered(source: Collection, keeps: (member: Value) => boolean): Collection {
  if (source.isLazy) return Collection.lazy(source.kind, passing(source, keeps));
  const members = source.toArray();
  const count = members.length;
  const kept: Value[] = [];
  for (let i = 0; i < count; i++) if (keeps(members[i])) kept.push(members[i]);
  return Collection.adopt(source.kind, kept);
}

export function* passing(
  source: Iterable<Value>,
  keeps: (member: Value) => boolean,
): Generator<Value> {
  for (const member of source) if (keeps(member)) yield member;
}

/** The same members in another kind of collection, as far as that kind allows. */
export function converted(dialect: Dialect, source: Collection, kind: number): Collection {
  if (source.kind === kind) return source;
  if (kind === Kind.Bag) return isUnique(source.kind) ? source.as(kind) : bagOf(dialect, source);
  if (!isUnique(kind) || isUnique(source.kind)) return source.as(kind);
  if (!source.isLazy) return Collection.of(kind, source.toArray().slice());
  const seen = new ValueMap<true>();
  return Collection.lazy(
    kind,
    passing(source, (member) => seen.add(member, true)),
  );
}

/** All of both, in the kind of the first. */
export function united(dialect: Dialect, self: Collection, other: Collection): Collection {
  return self.kind === Kind.Bag ? bagOf(dialect, ungrouped(self).union(other)) : self.union(other);
}

export function flattened(dialect: Dialect, source: Collection): Collection {
  const leaves: Value[] = [];
  const flat = gather(source, leaves)
    ? Collection.adopt(Kind.Sequence, leaves)
    : Collection.lazy(Kind.Sequence, leavesOf(source));
  return converted(dialect, flat, source.kind);
}

/** Gives up, with false, at a collection that is lazy. */
function gather(source: Collection, leaves: Value[]): boolean {
  if (source.isLazy) return false;
  const members = source.toArray();
  for (let i = 0; i < members.length; i++) {
    const member = members[i];
    if (!(member instanceof Collection)) leaves.push(member);
    else if (!gather(member, leaves)) return false;
  }
  return true;
}

function* leavesOf(source: Collection): Generator<Value> {
  for (let i = 0; source.has(i); i++) {
    const member = source.get(i);
    if (member instanceof Collection) yield* leavesOf(member);
    else yield member;
  }
}
