// Collections with members added or taken away.
import { COLLECTION, Kind } from '../kind.js';
import { bagOf, ungrouped } from '../values/bag.js';
import { Collection, isUnique, sequence } from '../values/collection.js';
import { countMembers, takeOne } from '../values/compare.js';
import { equal } from '../values/equality.js';
import { Tuple } from '../values/tuple.js';
import type { Value } from '../values/value.js';
import { choicesOf, given, unless } from './choices.js';
import { converted, filtered, united } from './members.js';
import { aCollection, anInteger, refuse } from './operands.js';
import type { Context } from './operation.js';
import { rowsOf, type Row } from './rows.js';

const parameters = ['other: Collection'];
const PAIR = ['first', 'second'];
/** Far below what would exhaust the memory or the length of an array. */
const LONGEST_RANGE = 100_000_000;

function including(context: Context, self: Collection, value: Value): Collection {
  if (self.kind !== Kind.Bag) return self.including(value);
  return bagOf(context.dialect, ungrouped(self).including(value));
}

function excluding(context: Context, self: Collection, value: Value): Collection {
  const once = self.kind === Kind.Bag && choicesOf(context.dialect).bagExcludesOne;
  if (once || (isUnique(self.kind) && !self.isLazy)) {
    const index = self.indexOf(value);
    return index < 0 ? self : Collection.adopt(self.kind, self.toArray().toSpliced(index, 1));
  }
  return filtered(self, (member) => !equal(value, member));
}

function without(self: Collection, other: Collection): Collection {
  return filtered(self, (member) => !other.includes(member));
}

function intersection(self: Collection, other: Collection): Collection {
  if (isUnique(self.kind)) return filtered(self, (member) => other.includes(member));
  const counts = countMembers(other);
  return filtered(self, (member) => takeOne(counts, member));
}

function difference(name: string, example: string): Row {
  return {
    name,
    parameters,
    result: 'Self',
    doc: 'Without every occurrence of the members of the other.',
    example: [example, 'Set {1, 3}'],
    run: (_, self: Collection, other) => without(self, aCollection(name, other)),
  };
}

function symmetricDifference(name: string, doc: string): Row {
  return {
    name,
    parameters,
    result: 'Same(Member | Member1)',
    doc,
    example: [`Set{1, 2}->${name}(Set{2, 3})`, 'Set {1, 3}'],
    run: (context, self: Collection, argument) => {
      const other = aCollection(name, argument);
      return united(context.dialect, without(self, other), without(other, self));
    },
  };
}

export const combiningRows = rowsOf({ receiver: COLLECTION }, [
  {
    name: 'including',
    parameters: ['value: OclAny'],
    result: 'Same(Member | $1)',
    doc: 'With the value added at the end. A set that has it stays as it is.',
    example: ['Set{1}->including(2)', 'Set {1, 2}'],
    run: including,
  },
  {
    name: 'append',
    parameters: ['value: OclAny'],
    result: 'Same(Member | $1)',
    doc: 'The same as `including`.',
    example: ['Sequence{1}->append(1)', 'Sequence {1, 1}'],
    run: including,
  },
  {
    name: 'excluding',
    parameters: ['value: OclAny'],
    result: 'Self',
    doc: 'Without the value. In `emfvm` a Bag loses just one occurrence.',
    example: ['Sequence{3, 1, 3}->excluding(3)', 'Sequence {1}'],
    run: excluding,
  },
  {
    name: 'union',
    parameters,
    result: 'Same(Member | Member1)',
    when: unless('argumentDecidesKind'),
    doc: "Its members and then the other's, in its own kind of collection.",
    example: ['Set{1, 2}->union(Sequence{2, 3})', 'Set {1, 2, 3}'],
    run: (context, self: Collection, other) =>
      united(context.dialect, self, aCollection('union', other)),
  },
  {
    name: 'union',
    receiver: Kind.Sequence | Kind.Bag,
    parameters,
    result: 'Same(Member | Member1)',
    when: given('argumentDecidesKind'),
    doc: "Its members and then the other's.",
    example: ['Sequence{1, 2}->union(Sequence{2})', 'Sequence{1, 2, 2}'],
    run: (_, self: Collection, other) => self.union(aCollection('union', other)),
  },
  {
    name: 'union',
    receiver: Kind.Set | Kind.OrderedSet,
    parameters,
    result: 'Same(Member | Member1) | Set(Member | Member1) | Bag(Member | Member1)',
    when: given('argumentDecidesKind'),
    doc: 'The members of both: a Set with a Set, a Bag with a Bag, or else of its own kind.',
    example: ['Set{1, 2}->union(Bag{2})', 'Bag{1, 2, 2}'],
    run: (_, self: Collection, argument) => {
      const other = aCollection('union', argument);
      return self.as(other.kind & (Kind.Set | Kind.Bag) || self.kind).union(other);
    },
  },
  {
    name: 'includingAll',
    parameters,
    result: 'Same(Member | Member1)',
    doc: "Its members and then the other's, in its own kind of collection.",
    example: ['Sequence{1}->includingAll(Set{2, 3})', 'Sequence {1, 2, 3}'],
    run: (context, self: Collection, other) =>
      united(context.dialect, self, aCollection('includingAll', other)),
  },
  {
    name: 'includingRange',
    parameters: ['first: Integer', 'last: Integer'],
    result: 'Same(Member | Integer)',
    doc: 'With the Integers from `first` to `last` added.',
    example: ['Sequence{}->includingRange(1, 3)', 'Sequence {1, 2, 3}'],
    run: (context, self: Collection, first, last) => {
      const from = anInteger('includingRange', first);
      const to = anInteger('includingRange', last);
      if (to < from || to - from >= LONGEST_RANGE) {
        refuse('includingRange', `an end from ${from} to ${from + LONGEST_RANGE - 1}`, to);
      }
      const range: Value[] = [];
      for (let number = from; number <= to; number++) range.push(number);
      return united(context.dialect, self, sequence(range));
    },
  },
  difference('-', 'Set{1, 2, 3} - Set{2}'),
  difference('excludingAll', 'Set{1, 2, 3}->excludingAll(Set{2})'),
  difference('subtract', 'Set{1, 2, 3}->subtract(Set{2})'),
  {
    name: 'intersection',
    receiver: COLLECTION & ~Kind.Bag,
    parameters,
    result: 'Self',
    doc: 'Those of its members that the other has too.',
    example: ['Set{1, 2, 3}->intersection(Set{3, 2})', 'Set {2, 3}'],
    run: (_, self: Collection, other) => intersection(self, aCollection('intersection', other)),
  },
  {
    name: 'intersection',
    receiver: Kind.Bag,
    parameters,
    result: 'Self | Set(Member)',
    doc: 'Each member as often as both have it. With a Set, a Set.',
    example: ['Bag{1, 2, 2}->intersection(Bag{2, 2, 3})', 'Bag {2, 2}'],
    run: (_, self: Collection, argument) => {
      const other = aCollection('intersection', argument);
      return other.kind === Kind.Set ? intersection(other, self) : intersection(self, other);
    },
  },
  symmetricDifference('symmetricDifference', 'The members that just one of the two has.'),
  symmetricDifference('symetricDifference', "The user guide's spelling of `symmetricDifference`."),
  {
    name: 'product',
    parameters,
    result: 'Set(Tuple)',
    doc: 'Every pair of a member and a member of the other, as a Tuple of `first` and `second`.',
    example: ["Set{1}->product(Set{'a'})", "Set {Tuple {first = 1, second = 'a'}}"],
    run: (context, self: Collection, other) => {
      const firsts = converted(context.dialect, self, Kind.Set).toArray();
      const seconds = converted(context.dialect, aCollection('product', other), Kind.Set).toArray();
      const pairs = firsts.flatMap((a) => seconds.map((b) => new Tuple(PAIR, [a, b])));
      return Collection.adopt(Kind.Set, pairs);
    },
  },
]);
