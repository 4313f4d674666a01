// Maps that derive from one another share their values, as collections share their members. The
// newest may also overwrite a value: it logs the old one, from which an older map recovers its own.
import { Kind } from '../kind.js';
import { Collection } from './collection.js';
import { equal } from './equality.js';
import type { Value } from './value.js';

interface Store {
  readonly values: Value[];
  /** Pairs of a position and the value that it held. */
  readonly overwritten: Value[];
}

export class OclMap {
  /** How much of the store's log had been written when this map was made. */
  private logged: number;

  private constructor(
    /** A Set, in the order of insertion. */
    readonly keys: Collection,
    private store: Store,
  ) {
    this.logged = store.overwritten.length;
  }

  /** Takes both arrays over. Of equal keys, the last one's value counts. */
  static of(keys: Value[], values: Value[]): OclMap {
    const distinct = Collection.of(Kind.Set, keys.slice());
    if (distinct.size === keys.length) return new OclMap(distinct, { values, overwritten: [] });
    const kept = values.slice(0, distinct.size);
    keys.forEach((key, i) => (kept[distinct.indexOf(key)] = values[i]));
    return new OclMap(distinct, { values: kept, overwritten: [] });
  }

  get size(): number {
    return this.keys.size;
  }

  has(key: Value): boolean {
    return this.keys.includes(key);
  }

  get(key: Value): Value {
    const position = this.keys.indexOf(key);
    return position < 0 ? undefined : this.current().values[position];
  }

  /** A new array, in the order of `keys`. */
  values(): Value[] {
    return this.current().values.slice(0, this.size);
  }

  entries(): [key: Value, value: Value][] {
    return this.values().map((value, i) => [this.keys.get(i), value]);
  }

  /** Its part of `equal`. */
  equals(other: Value): boolean {
    if (!(other instanceof OclMap) || this.size !== other.size) return false;
    return this.entries().every(([key, value]) => other.has(key) && equal(value, other.get(key)));
  }

  /** With this value for the key. A key that it has keeps its place. */
  including(key: Value, value: Value): OclMap {
    const { keys, size } = this;
    const position = keys.indexOf(key);
    let store = this.current();
    // A log longer than the map would make an old map slow to recover.
    if (size === 0 || store.values.length !== size || store.overwritten.length > 2 * size + 16) {
      store = { values: this.values(), overwritten: [] };
    }
    if (position < 0) {
      store.values.push(value);
      return new OclMap(keys.appended(key), store);
    }
    store.overwritten.push(position, store.values[position]);
    store.values[position] = value;
    return new OclMap(keys, store);
  }

  private current(): Store {
    const { values, overwritten } = this.store;
    if (overwritten.length === this.logged) return this.store;
    const own = values.slice(0, this.size);
    for (let i = overwritten.length - 2; i >= this.logged; i -= 2) {
      const position = overwritten[i] as number;
      if (position < own.length) own[position] = overwritten[i + 1];
    }
    this.logged = 0;
    return (this.store = { values: own, overwritten: [] });
  }
}
