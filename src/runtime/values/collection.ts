// The four collections are one class, so that code over them stays monomorphic. A collection is a
// prefix of an array. Appending pushes onto that array when no other collection has done so, and
// makes a longer prefix of it; so accumulating takes constant time a step, and no value changes.
import { Kind } from '../kind.js';
import { includesAll, sameCounts, sameOrder } from './compare.js';
import { Joined, Mapped, Streamed, type Deferred } from './deferred.js';
import { equal } from './equality.js';
import { distinct, indexOfView, MemberIndex, scan, SHORT } from './search.js';
import type { Value } from './value.js';

/** Below this size, copying a collection costs less than joining it. */
const WORTH_JOINING = 32;
const UNKNOWN = -1;

export class Collection {
  private constructor(
    /** One bit of `Kind`. */
    readonly kind: number,
    /** While `deferred` is there, the members computed so far. */
    private items: Value[],
    private count: number,
    /** Whether `items` may be pushed onto. */
    private owned: boolean,
    /** Shared by all that share `items`. */
    private index: MemberIndex | undefined,
    /** Computes the members that `items` still lacks. */
    public deferred: Deferred | undefined,
  ) {}

  /** Takes the array over. A Set or OrderedSet drops repeats. */
  static of(kind: number, owned: Value[]): Collection {
    const index = isUnique(kind) ? distinct(owned) : undefined;
    return new Collection(kind, owned, owned.length, true, index, undefined);
  }

  /** Takes over an array that is known to hold no repeats that the kind forbids. */
  static adopt(kind: number, owned: Value[]): Collection {
    return new Collection(kind, owned, owned.length, true, undefined, undefined);
  }

  /** No copy and no check for repeats. The array is never written to, and may only grow. */
  static view(kind: number, borrowed: readonly Value[]): Collection {
    return new Collection(kind, borrowed as Value[], borrowed.length, false, undefined, undefined);
  }

  /** Computes members when they are asked for, each once. For a set they must not repeat. */
  static lazy(kind: number, members: Iterator<Value>): Collection {
    return Collection.defer(kind, new Streamed(members));
  }

  /** A lazy `collect`. On a Sequence, `size`, `at` and `last` compute no other members. */
  static mapped(kind: number, source: Collection, body: (member: Value) => Value): Collection {
    const mapped = new Mapped(source, body);
    if (source.kind === Kind.Sequence) return Collection.defer(kind, mapped);
    return Collection.defer(kind, { fill: (items, count) => mapped.fill(items, count) });
  }

  static defer(kind: number, deferred: Deferred, size = UNKNOWN): Collection {
    return new Collection(kind, [], size, true, undefined, deferred);
  }

  get size(): number {
    if (this.count !== UNKNOWN) return this.count;
    return this.deferred instanceof Mapped ? this.deferred.source.size : this.toArray().length;
  }

  /** Whether asking for its members may still run the program's code. */
  get isLazy(): boolean {
    return this.count === UNKNOWN;
  }

  /** The members. The array may grow later, so a loop reads its length first. */
  toArray(): readonly Value[] {
    if (this.deferred !== undefined) this.compute(Infinity);
    if (this.items.length !== this.count) this.takeCopy();
    return this.items;
  }

  /** Whether there is a member at this index, from 0. Computes no more than that takes. */
  has(index: number): boolean {
    if (this.count !== UNKNOWN) return index < this.count;
    this.compute(index + 1);
    return index < this.items.length;
  }

  /** Like `has`, but a lazy `collect` answers without computing a member. */
  reaches(index: number): boolean {
    return this.deferred instanceof Mapped ? this.deferred.source.reaches(index) : this.has(index);
  }

  /** The member at an index from 0 that it has. */
  get(index: number): Value {
    if (this.deferred !== undefined && index >= this.items.length) {
      if (this.deferred instanceof Mapped) return this.deferred.get(index);
      this.compute(index + 1);
    }
    return this.items[index];
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (let i = 0; this.has(i); i++) yield this.get(i);
  }

  /** The first index of an equal member, or -1. A collection searched often gets a hash index. */
  indexOf(value: Value): number {
    if (this.deferred !== undefined) {
      if (this.isLazy) return this.searchLazily(value);
      this.compute(Infinity);
    }
    const { items, count } = this;
    if (count <= SHORT) return scan(items, 0, count, value);
    this.index ??= this.owned ? new MemberIndex(items) : indexOfView(items);
    return this.index.find(value, count);
  }

  includes(value: Value): boolean {
    return this.indexOf(value) >= 0;
  }

  /** Its part of `equal`. */
  equals(other: Value): boolean {
    if (!(other instanceof Collection)) return false;
    if (isUnique(this.kind)) {
      return isUnique(other.kind) && this.size === other.size && includesAll(this, other);
    }
    if (this.kind !== other.kind) return false;
    return this.kind === Kind.Bag ? sameCounts(this, other) : sameOrder(this, other, equal);
  }

  /** With one more member at the end; a set that has it already stays as it is. */
  including(value: Value): Collection {
    if (isUnique(this.kind)) return this.includes(value) ? this : this.appended(value);
    return this.deferred ? this.join(Collection.adopt(this.kind, [value])) : this.appended(value);
  }

  /** With one more member at the end, which the caller knows the kind to allow. */
  appended(value: Value): Collection {
    const next = this.extensible();
    next.items.push(value);
    next.count++;
    return next;
  }

  /** Its members and then those of `other`, in a collection of its own kind. */
  union(other: Collection): Collection {
    const unique = isUnique(this.kind);
    if (!unique && this.prefersJoining(other)) return this.join(other);
    if (this.isLazy) this.compute(Infinity);
    const added = other.toArray();
    const count = added.length;
    if (count === 0) return this;
    const next = this.extensible();
    for (let i = 0; i < count; i++) {
      if (unique && next.includes(added[i])) continue;
      next.items.push(added[i]);
      next.count++;
    }
    return next;
  }

  /** The same members under a kind that allows them. */
  as(kind: number): Collection {
    if (kind === this.kind) return this;
    if (this.isLazy) return Collection.lazy(kind, this[Symbol.iterator]());
    if (this.deferred) this.compute(Infinity);
    return new Collection(kind, this.items, this.count, this.owned, this.index, undefined);
  }

  private prefersJoining(other: Collection): boolean {
    if (this.deferred || other.isLazy) return true;
    return other.count >= WORTH_JOINING && other.count > this.count;
  }

  private join(other: Collection): Collection {
    const size = this.isLazy || other.isLazy ? UNKNOWN : this.count + other.count;
    return Collection.defer(this.kind, new Joined(this, other), size);
  }

  /** An equal collection that ends where its array does, and that no one else has seen. */
  private extensible(): Collection {
    if (this.deferred !== undefined) this.compute(Infinity);
    const { kind, items, count } = this;
    // An empty collection is often a shared start, which must not keep the first result alive.
    return this.owned && count > 0 && items.length === count
      ? new Collection(kind, items, count, true, this.index, undefined)
      : Collection.adopt(kind, items.slice(0, count));
  }

  private takeCopy(): void {
    this.items = this.items.slice(0, this.count);
    this.owned = true;
    this.index = undefined;
  }

  private compute(count: number): void {
    if (this.items.length >= count || this.deferred!.fill(this.items, count)) return;
    this.deferred = undefined;
    this.count = this.items.length;
  }

  private searchLazily(value: Value): number {
    const known = this.items.length;
    const found = (this.index ??= new MemberIndex(this.items)).find(value, known);
    if (found >= 0) return found;
    for (let i = known; this.has(i); i++) if (scan(this.items, i, i + 1, value) >= 0) return i;
    return -1;
  }
}

export function isUnique(kind: number): boolean {
  return (kind & (Kind.Set | Kind.OrderedSet)) !== 0;
}

export function sequence(owned: Value[]): Collection {
  return Collection.adopt(Kind.Sequence, owned);
}
