import { Element } from '../../model/element.js';
import { Kind } from '../kind.js';
import type { Receiver } from '../signature.js';
import { kindOf } from '../values/kind-of.js';
import type { Value } from '../values/value.js';

export function receiverOf(value: Value): Receiver {
  return { kind: kindOf(value), metaClass: value instanceof Element ? value.metaClass : undefined };
}

/** Remembers what was found for each class, and for each kind of value. */
export class ByReceiver<Found> {
  private readonly byClass: (Found | undefined)[] = [];
  private readonly byKind: (Found | undefined)[] = [];

  constructor(private readonly search: (self: Value) => Found) {}

  for(self: Value): Found {
    if (self instanceof Element) return (this.byClass[self.metaClass.id] ??= this.search(self));
    const kind = kindOf(self);
    if (kind === Kind.Other) return this.search(self);
    return (this.byKind[Math.clz32(kind)] ??= this.search(self));
  }
}
