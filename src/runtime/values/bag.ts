// EMFVM keeps the equal members of a Bag together; EMFTVM keeps them in the order of insertion.
import type { Dialect } from '../dialect.js';
import { Kind } from '../kind.js';
import { choicesOf } from '../library/choices.js';
import { Collection } from './collection.js';
import type { Deferred } from './deferred.js';
import { countMembers, takeOne } from './compare.js';
import type { Value } from './value.js';

/** Groups the members only when they are looked at, so that adding to a Bag stays cheap. */
class Grouped implements Deferred {
  constructor(readonly members: Collection) {}

  fill(items: Value[]): boolean {
    const counts = countMembers(this.members);
    for (const member of this.members.toArray()) while (takeOne(counts, member)) items.push(member);
    return false;
  }
}

/** A Bag of these members, in the order that the dialect keeps. */
export function bagOf(dialect: Dialect, members: Collection): Collection {
  if (!choicesOf(dialect).bagsGroupMembers || members.size < 3) return members.as(Kind.Bag);
  return Collection.defer(Kind.Bag, new Grouped(members), members.size);
}

/** The members of a Bag in any order, for adding to them. */
export function ungrouped(bag: Collection): Collection {
  return bag.deferred instanceof Grouped ? bag.deferred.members : bag;
}
