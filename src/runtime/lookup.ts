import { Element, EnumLiteral } from '../model/element.js';
import type { Run } from './run.js';
import type { Value } from './values/value.js';

/** Below this size a search is as quick as a look-up. */
const WORTH_INDEXING = 24;
const SEARCHES_BEFORE_INDEXING = 2;
const NO_MEMBERS: readonly Value[] = [];

interface Index {
  readonly length: number;
  searches: number;
  /** Absent until it is built, and for good if it cannot be. */
  buckets?: Map<Value, Value[]>;
}

/**
 * Speeds up a search such as `xs->select(x | x.key = e)` that is repeated on one collection. It
 * only narrows the candidates: the search itself still runs on them. Wherever a key is not known
 * to stay the same or to compare by identity, all the members remain.
 */
export class Lookup {
  private readonly indexes = new WeakMap<readonly Value[], Index>();

  constructor(
    private readonly run: Run,
    private readonly keyOf: (member: Value) => Value,
  ) {}

  covers(members: readonly Value[]): boolean {
    if (members.length < WORTH_INDEXING || this.run.inputsChanged) return false;
    let index = this.indexes.get(members);
    if (index?.length !== members.length) {
      this.indexes.set(members, (index = { length: members.length, searches: 0 }));
    }
    if (index.searches++ === SEARCHES_BEFORE_INDEXING) index.buckets = this.group(members);
    return index.buckets !== undefined;
  }

  /** For members that it covers. */
  candidates(members: readonly Value[], key: Value): readonly Value[] {
    const { buckets } = this.indexes.get(members)!;
    return isIdentical(key) ? (buckets!.get(key) ?? NO_MEMBERS) : members;
  }

  private group(members: readonly Value[]): Index['buckets'] {
    const buckets = new Map<Value, Value[]>();
    try {
      for (const member of members) {
        if (
          member instanceof Element ? !this.run.space.isInput(member.model) : !isIdentical(member)
        ) {
          return undefined;
        }
        const key = this.keyOf(member);
        if (!isIdentical(key)) return undefined;
        const bucket = buckets.get(key);
        if (bucket) bucket.push(member);
        else buckets.set(key, [member]);
      }
    } catch {
      // The plain search meets the failure, if it gets that far.
      return undefined;
    }
    return buckets;
  }
}

function isIdentical(value: Value): boolean {
  if (typeof value !== 'object') return typeof value !== 'bigint';
  return value instanceof Element || value instanceof EnumLiteral;
}
