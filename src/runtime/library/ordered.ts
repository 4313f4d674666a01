// Operations by position. Sets and Bags keep an order too, so those that only read accept them.
import { noSuchMember } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { COLLECTION, Kind } from '../kind.js';
import { Collection } from '../values/collection.js';
import { equal } from '../values/equality.js';
import { describeValue } from '../values/print.js';
import type { Value } from '../values/value.js';
import { choicesOf, given, unless } from './choices.js';
import { aCollection, anInteger, outOfRange } from './operands.js';
import type { Context } from './operation.js';
import { rowsOf, type Row } from './rows.js';

const ORDERED = Kind.Sequence | Kind.OrderedSet;

/** With `added` before the member at a position from 1. */
function inserted(name: string, self: Collection, at: number, added: Collection): Collection {
  if (at < 1 || (at > 1 && !self.has(at - 2))) outOfRange(name, [at], self);
  if (at === 1 && self.kind === Kind.Sequence) return added.as(self.kind).union(self);
  const members = self.toArray();
  const joined = members.slice(0, at - 1).concat(added.toArray(), members.slice(at - 1));
  return Collection.of(self.kind, joined);
}

function insertOne(context: Context, self: Collection, at: number, value: Value): Collection {
  const moves = choicesOf(context.dialect).insertingMovesMember;
  if (self.kind === Kind.OrderedSet && !moves && self.includes(value)) return self;
  return inserted('insertAt', self, at, Collection.adopt(self.kind, [value]));
}

function insertingAll(name: string): Row {
  return {
    name,
    receiver: ORDERED,
    parameters: ['other: Collection', 'position: Integer'],
    result: 'Same(Member | Member1)',
    doc: "With the other's members inserted at a position from 1; at 0, appended.",
    example: [`Sequence{1, 2}->${name}(Sequence{8, 9}, 2)`, 'Sequence {1, 8, 9, 2}'],
    run: (_, self: Collection, other, position) => {
      const added = aCollection(name, other);
      const at = anInteger(name, position);
      return at < 1 ? self.union(added) : inserted(name, self, at, added);
    },
  };
}

export function slice(self: Collection, start: number, end: number): Collection {
  if (!self.isLazy) return Collection.adopt(self.kind, self.toArray().slice(start, end));
  const members: Value[] = [];
  for (let i = start; i < end; i++) members.push(self.get(i));
  return Collection.adopt(self.kind, members);
}

function lastIndexOf(self: Collection, value: Value): number {
  return self.toArray().findLastIndex((member) => equal(value, member));
}

function search(
  name: string,
  word: string,
  index: number,
  first: 0 | 1,
  find: typeof lastIndexOf,
): Row[] {
  const shared = { name, parameters: ['value: OclAny'], result: 'Integer' };
  const call = `${name}('a')`;
  const doc = (first: number): string => `The ${word} position of the value, from ${first}`;
  return [
    {
      ...shared,
      when: unless('dotCountsFromZero'),
      doc: `${doc(first)}; ${first - 1} for none.`,
      example: [`Sequence{'a', 'b', 'a'}->${call}`, `${index + first}`],
      run: (_, self: Collection, value) => find(self, value) + first,
    },
    {
      ...shared,
      when: given('dotCountsFromZero'),
      notation: 'dot',
      doc: `After a dot: ${doc(0).toLowerCase()}; -1 for none.`,
      example: [`Sequence{'a', 'b', 'a'}.${call}`, `${index}`],
      run: (_, self: Collection, value) => find(self, value),
    },
    {
      ...shared,
      when: given('dotCountsFromZero'),
      notation: 'arrow',
      doc: `After an arrow: ${doc(1).toLowerCase()}. Fails for none.`,
      example: [`Sequence{'a', 'b', 'a'}->${call}`, `${index + 1}`],
      run: (_, self: Collection, value) =>
        find(self, value) + 1 || fail(noSuchMember(name, describeValue(value))),
    },
  ];
}

export const orderedRows = rowsOf({ receiver: COLLECTION }, [
  {
    name: 'first',
    result: 'Member | Undefined',
    doc: 'Its first member, or OclUndefined.',
    example: ['Sequence{3, 1}->first()', '3'],
    run: (_, self: Collection) => (self.has(0) ? self.get(0) : undefined),
  },
  {
    name: 'last',
    result: 'Member | Undefined',
    doc: 'Its last member, or OclUndefined.',
    example: ['Sequence{3, 1}->last()', '1'],
    run: (_, self: Collection) => {
      const size = self.size;
      return size > 0 ? self.get(size - 1) : undefined;
    },
  },
  {
    name: 'at',
    parameters: ['position: Integer'],
    result: 'Member',
    doc: 'The member at a position from 1. Fails outside the collection.',
    example: ['Sequence{7, 8}->at(2)', '8'],
    run: (_, self: Collection, position) => {
      const at = anInteger('at', position);
      return at >= 1 && self.reaches(at - 1) ? self.get(at - 1) : outOfRange('at', [at], self);
    },
  },
  ...search('indexOf', 'first', 0, 1, (self, value) => self.indexOf(value)),
  ...search('lastIndexOf', 'last', 2, 0, lastIndexOf),
  {
    name: 'prepend',
    receiver: ORDERED,
    parameters: ['value: OclAny'],
    result: 'Same(Member | $1)',
    doc: "With the value first. An OrderedSet's own member moves there only in `emfvm`.",
    example: ['Sequence{2}->prepend(1)', 'Sequence {1, 2}'],
    run: (context, self: Collection, value) => insertOne(context, self, 1, value),
  },
  {
    name: 'insertAt',
    receiver: ORDERED,
    parameters: ['position: Integer', 'value: OclAny'],
    result: 'Same(Member | $2)',
    doc: "With the value at a position from 1. An OrderedSet's own member moves forward in `emfvm`.",
    example: ['Sequence{5, 15}->insertAt(2, 10)', 'Sequence {5, 10, 15}'],
    run: (context, self: Collection, position, value) => {
      const at = anInteger('insertAt', position);
      const ignores =
        self.kind === Kind.OrderedSet && choicesOf(context.dialect).insertingMovesMember;
      if (ignores && (at < 1 || at > self.size + 1)) return self;
      return insertOne(context, self, at, value);
    },
  },
  {
    name: 'including',
    receiver: ORDERED,
    parameters: ['value: OclAny', 'position: Integer'],
    result: 'Same(Member | $1)',
    doc: 'With the value at a position from 1; at 0, appended.',
    example: ['Sequence{1, 2}->including(9, 1)', 'Sequence {9, 1, 2}'],
    run: (context, self: Collection, value, position) => {
      const at = anInteger('including', position);
      return at < 1 ? self.including(value) : insertOne(context, self, at, value);
    },
  },
  insertingAll('includingAll'),
  insertingAll('union'),
  {
    name: 'subSequence',
    receiver: ORDERED,
    parameters: ['lower: Integer', 'upper: Integer'],
    result: 'Self',
    doc: 'The members from `lower` to `upper`, both included; none if `upper` is less.',
    example: ['Sequence{5, 6, 7, 8}->subSequence(2, 3)', 'Sequence {6, 7}'],
    run: (_, self: Collection, lower, upper) => {
      const from = anInteger('subSequence', lower);
      const to = anInteger('subSequence', upper);
      if (to < from) return Collection.adopt(self.kind, []);
      if (from < 1 || !self.reaches(to - 1)) outOfRange('subSequence', [from, to], self);
      return slice(self, from - 1, to);
    },
  },
  {
    name: 'subOrderedSet',
    receiver: ORDERED,
    parameters: ['lower: Integer', 'upper: Integer'],
    result: 'Self',
    doc: 'The members from `lower` to `upper`, as far as there are any.',
    example: ['OrderedSet{5, 6, 7}->subOrderedSet(2, 9)', 'OrderedSet {6, 7}'],
    run: (_, self: Collection, lower, upper) => {
      const start = Math.max(anInteger('subOrderedSet', lower) - 1, 0);
      const end = Math.min(anInteger('subOrderedSet', upper), self.size);
      return slice(self, start, Math.max(start, end));
    },
  },
  {
    name: 'reverse',
    receiver: ORDERED,
    result: 'Self',
    doc: 'In the opposite order.',
    example: ['Sequence{1, 2, 3}->reverse()', 'Sequence {3, 2, 1}'],
    run: (_, self: Collection) => Collection.adopt(self.kind, self.toArray().toReversed()),
  },
]);
