// What can be asked of any collection, and conversions between the kinds.
import { noSuchMember } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { COLLECTION, Kind } from '../kind.js';
import { isUnique, type Collection } from '../values/collection.js';
import { includesAll } from '../values/compare.js';
import { equal } from '../values/equality.js';
import { queryText } from '../values/print.js';
import { Real, type Value } from '../values/value.js';
import { add } from './arithmetic.js';
import { choicesOf } from './choices.js';
import { compare } from './comparison.js';
import { converted, flattened } from './members.js';
import { aCollection, aNumber, numberOf, refuse } from './operands.js';
import type { Context } from './operation.js';
import { rowsOf, type Row } from './rows.js';

function includesAny(self: Collection, other: Collection): boolean {
  for (let i = 0; other.has(i); i++) if (self.includes(other.get(i))) return true;
  return false;
}

function sum(context: Context, self: Collection): Value {
  const members = self.toArray();
  const count = members.length;
  if (count === 0) return choicesOf(context.dialect).emptySumIsZero ? 0 : undefined;
  let total = members[0];
  for (let i = 1; i < count; i++) {
    const member = members[i];
    if (typeof total === 'string') total += queryText(context, member);
    else if (numberOf(total) !== undefined) total = add(total, member);
    else total = context.invoke(total, '+', [member]);
  }
  return total;
}

function extreme(name: string, word: string, sign: number, value: string): Row {
  return {
    name,
    result: 'Member | Real',
    doc: `The ${word} member; a Real if any is one. Fails when it is empty.`,
    example: [`Sequence{2, 3, 1}->${name}()`, value],
    run: (_, self: Collection) => {
      const members = self.toArray();
      if (members.length === 0) fail(noSuchMember(name));
      const best = members.reduce((best, member) => {
        const order = compare(member, best) ?? refuse(name, 'members of one ordered type', member);
        return order * sign > 0 || Number.isNaN(numberOf(member)) ? member : best;
      });
      const widens = !(best instanceof Real) && members.some((member) => member instanceof Real);
      return widens ? new Real(aNumber(name, best)) : best;
    },
  };
}

function conversion(name: 'Sequence' | 'Set' | 'OrderedSet' | 'Bag', members: string): Row {
  return {
    name: `as${name}`,
    result: `${name}(Member)`,
    doc: `The ${name} of its members.`,
    example: [`Sequence{2, 1, 2}->as${name}()`, `${name} {${members}}`],
    run: (context, self: Collection) => converted(context.dialect, self, Kind[name]),
  };
}

export const collectionRows = rowsOf({ receiver: COLLECTION }, [
  {
    name: 'size',
    result: 'Integer',
    doc: 'How many members it has.',
    example: ['Set{3, 3, 3}->size()', '1'],
    run: (_, self: Collection) => self.size,
  },
  {
    name: 'isEmpty',
    result: 'Boolean',
    doc: 'Whether it has no member.',
    example: ['Bag{}->isEmpty()', 'true'],
    run: (_, self: Collection) => !self.reaches(0),
  },
  {
    name: 'notEmpty',
    result: 'Boolean',
    doc: 'Whether it has a member.',
    example: ['Bag{}->notEmpty()', 'false'],
    run: (_, self: Collection) => self.reaches(0),
  },
  {
    name: 'includes',
    parameters: ['value: OclAny'],
    result: 'Boolean',
    doc: 'Whether the value is a member. An Integer never matches a Real.',
    example: ['Set{1, 2}->includes(2)', 'true'],
    run: (_, self: Collection, value) => self.includes(value),
  },
  {
    name: 'excludes',
    parameters: ['value: OclAny'],
    result: 'Boolean',
    doc: 'Whether the value is no member.',
    example: ['Set{1, 2}->excludes(2.0)', 'true'],
    run: (_, self: Collection, value) => !self.includes(value),
  },
  {
    name: 'count',
    parameters: ['value: OclAny'],
    result: 'Integer',
    doc: 'How often the value occurs.',
    example: ['Sequence{3, 1, 3}->count(3)', '2'],
    run: (_, self: Collection, value) => {
      const first = self.indexOf(value);
      if (first < 0 || isUnique(self.kind)) return first < 0 ? 0 : 1;
      const members = self.toArray();
      let count = 1;
      for (let i = first + 1; i < members.length; i++) if (equal(value, members[i])) count++;
      return count;
    },
  },
  {
    name: 'includesAll',
    parameters: ['other: Collection'],
    result: 'Boolean',
    doc: 'Whether it has every member of the other.',
    example: ['Set{1, 2, 3}->includesAll(Sequence{3, 3})', 'true'],
    run: (_, self: Collection, other) => includesAll(self, aCollection('includesAll', other)),
  },
  {
    name: 'excludesAll',
    parameters: ['other: Collection'],
    result: 'Boolean',
    doc: 'Whether it has no member of the other.',
    example: ['Set{1, 2}->excludesAll(Set{2, 3})', 'false'],
    run: (_, self: Collection, other) => !includesAny(self, aCollection('excludesAll', other)),
  },
  {
    name: 'containsAny',
    parameters: ['other: Collection'],
    result: 'Boolean',
    doc: 'Whether it has some member of the other.',
    example: ['Set{1, 2}->containsAny(Set{2, 3})', 'true'],
    run: (_, self: Collection, other) => includesAny(self, aCollection('containsAny', other)),
  },
  {
    name: 'sum',
    result: 'OclAny',
    doc: 'Its members joined by `+`. For none, OclUndefined; in `emftvm`, 0.',
    example: ['Sequence{1, 2.5}->sum()', '3.5'],
    run: sum,
  },
  extreme('max', 'greatest', 1, '3'),
  extreme('min', 'least', -1, '1'),
  conversion('Sequence', '2, 1, 2'),
  conversion('Set', '2, 1'),
  conversion('OrderedSet', '2, 1'),
  conversion('Bag', '2, 2, 1'),
  {
    name: 'flatten',
    result: 'Same(Leaf)',
    doc: 'With each nested collection replaced by its members, at any depth.',
    example: ['Sequence{1, Set{2, Sequence{3}}}->flatten()', 'Sequence {1, 2, 3}'],
    run: (context, self: Collection) => flattened(context.dialect, self),
  },
]);
