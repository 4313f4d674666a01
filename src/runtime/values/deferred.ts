// Ways to compute a collection's members later than the collection itself.
import type { Collection } from './collection.js';
import type { Value } from './value.js';

export interface Deferred {
  /** Pushes the next members until `items` has `count`. False once there are no more. */
  fill(items: Value[], count: number): boolean;
}

export class Streamed implements Deferred {
  constructor(private readonly members: Iterator<Value>) {}

  fill(items: Value[], count: number): boolean {
    while (items.length < count) {
      const next = this.members.next();
      if (next.done) return false;
      items.push(next.value);
    }
    return true;
  }
}

export class Mapped implements Deferred {
  constructor(
    readonly source: Collection,
    private readonly body: (member: Value) => Value,
  ) {}

  fill(items: Value[], count: number): boolean {
    while (items.length < count) {
      if (!this.source.has(items.length)) return false;
      items.push(this.get(items.length));
    }
    return true;
  }

  /** One member, without computing those before it. */
  get(index: number): Value {
    return this.body(this.source.get(index));
  }
}

/**
 * One collection after another. It makes `prepend`, and `union` with a long right side, take
 * constant time; a chain of any depth is laid out in one pass when the members are needed.
 */
export class Joined implements Deferred {
  private waiting: Collection[] | undefined;
  private position = 0;

  constructor(
    private readonly left: Collection,
    private readonly right: Collection,
  ) {}

  fill(items: Value[], count: number): boolean {
    const waiting = (this.waiting ??= [this.right, this.left]);
    while (items.length < count) {
      const part = waiting.at(-1);
      if (!part) return false;
      if (this.position === 0 && part.deferred instanceof Joined) {
        waiting.splice(-1, 1, part.deferred.right, part.deferred.left);
      } else if (part.has(this.position)) {
        items.push(part.get(this.position++));
      } else {
        waiting.pop();
        this.position = 0;
      }
    }
    return true;
  }
}
