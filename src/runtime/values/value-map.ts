import { DataValue, Element } from '../../model/element.js';
import { Kind } from '../kind.js';
import type { Collection } from './collection.js';
import { equal, isAtom, isContainer } from './equality.js';
import { Tuple } from './tuple.js';
import { Real, Uri, type Value } from './value.js';

interface Entry<V> {
  readonly key: Value;
  value: V;
  readonly next: Entry<V> | undefined;
}

/** A hash table whose keys are compared by `equal`. */
export class ValueMap<V> {
  private readonly atoms = new Map<Value, V>();
  private compounds: Compounds<V> | undefined = undefined;

  get size(): number {
    return this.atoms.size + (this.compounds?.size ?? 0);
  }

  get(key: Value): V | undefined {
    return isAtom(key) ? this.atoms.get(key) : this.compounds?.find(key)?.value;
  }

  has(key: Value): boolean {
    return isAtom(key) ? this.atoms.has(key) : this.compounds?.find(key) !== undefined;
  }

  set(key: Value, value: V): void {
    if (isAtom(key)) this.atoms.set(key, value);
    else (this.compounds ??= new Compounds()).enter(key, value).value = value;
  }

  /** Sets the key unless it is there, and tells whether it did. */
  add(key: Value, value: V): boolean {
    if (isAtom(key)) {
      if (this.atoms.has(key)) return false;
      this.atoms.set(key, value);
      return true;
    }
    const compounds = (this.compounds ??= new Compounds());
    const before = compounds.size;
    compounds.enter(key, value);
    return compounds.size > before;
  }
}

/** The keys that are compared by their content. */
class Compounds<V> {
  size = 0;
  private readonly chains = new Map<number, Entry<V>>();
  /** JavaScript shows no hash of a string or an object, so each gets a number when first seen. */
  private readonly numbers = new Map<Value, number>();

  find(key: Value, hash = this.bucket(key)): Entry<V> | undefined {
    let entry = this.chains.get(hash);
    while (entry && !equal(entry.key, key)) entry = entry.next;
    return entry;
  }

  /** The key's entry, which is made with `value` if there is none. */
  enter(key: Value, value: V): Entry<V> {
    const hash = this.bucket(key);
    let entry = this.find(key, hash);
    if (!entry) {
      this.chains.set(hash, (entry = { key, value, next: this.chains.get(hash) }));
      this.size++;
    }
    return entry;
  }

  /** Small enough for V8 to keep unboxed. */
  private bucket(key: Value): number {
    return this.hash(key) >> 2;
  }

  private hash(value: Value): number {
    if (typeof value === 'number') return mix(value);
    if (typeof value !== 'object' || value instanceof Element) return this.hashAtom(value);
    if (value instanceof Tuple) return this.hashPairs(value.names, value.values);
    if (isContainer(value)) {
      return 'keys' in value
        ? this.hashPairs(value.keys.toArray(), value.values())
        : this.hashMembers(value);
    }
    if (value instanceof Real) return this.hashAtom(value.value);
    if (value instanceof DataValue) return this.hashAtom(value.text);
    return this.hashAtom(value instanceof Uri ? value.uri : value);
  }

  private hashAtom(atom: Value): number {
    let number = this.numbers.get(atom);
    if (number === undefined) this.numbers.set(atom, (number = this.numbers.size));
    return mix(~number);
  }

  private hashMembers(collection: Collection): number {
    const factor = collection.kind === Kind.Sequence ? 31 : 1;
    let hash = 1;
    for (const member of collection.toArray()) {
      hash = (Math.imul(hash, factor) + this.hash(member)) | 0;
    }
    return mix(hash);
  }

  private hashPairs(keys: readonly Value[], values: readonly Value[]): number {
    let hash = 2;
    for (let i = 0; i < keys.length; i++) {
      hash = (hash + mix(Math.imul(this.hash(keys[i]), 31) ^ this.hash(values[i]))) | 0;
    }
    return hash;
  }
}

/** Spreads the bits, so that sums of small numbers do not collide. */
function mix(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return twice ^ (twice >>> 16);
}
