import { sequence } from '../values/collection.js';
import { ValueMap } from '../values/value-map.js';
import type { Value } from '../values/value.js';

/** One application of a rule, for those who ask to see traces. */
export interface TraceLink {
  readonly rule: string;
  readonly sources: ReadonlyMap<string, Value>;
  readonly targets: ReadonlyMap<string, Value>;
}

/** A link that can be found by its sources, and what a call of its rule gives. */
export interface KeyedLink {
  readonly links: Links;
  readonly link: number;
  result: Value;
}

/**
 * The trace links of one rule, side by side in one array. A link is an offset into `slots`, at
 * which stand its sources, then its targets, then its `using` variables.
 */
export class Links {
  readonly slots: Value[] = [];
  /** For a unique or nodefault rule, its links and those of its sub-rules. */
  readonly keyed = new ValueMap<KeyedLink>();

  constructor(
    readonly id: number,
    readonly rule: string,
    readonly sources: readonly string[],
    readonly targets: readonly string[],
    readonly width: number,
  ) {}

  target(link: number, name: string): Value {
    const position = this.targets.indexOf(name);
    return position < 0 ? undefined : this.slots[link + this.sources.length + position];
  }

  *[Symbol.iterator](): Iterator<TraceLink> {
    const named = (names: readonly string[], from: number): Map<string, Value> =>
      new Map(names.map((name, i) => [name, this.slots[from + i]]));
    for (let link = 0; link < this.slots.length; link += this.width) {
      const targets = named(this.targets, link + this.sources.length);
      yield { rule: this.rule, sources: named(this.sources, link), targets };
    }
  }
}

/** The one value by which the sources of a link are looked up. */
export function keyOf(sources: Value[]): Value {
  return sources.length === 1 ? sources[0] : sequence(sources);
}
