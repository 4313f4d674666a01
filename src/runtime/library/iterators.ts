// The iterators. The generator compiles `c->select(x | …)` to a loop; the rows here serve a body
// that arrives as a value, as in `c.select(body)`.
import { COLLECTION, Kind } from '../kind.js';
import { Collection, isUnique } from '../values/collection.js';
import { OclMap } from '../values/map.js';
import { ValueMap } from '../values/value-map.js';
import { Real, type Lambda, type Value } from '../values/value.js';
import { choicesOf } from './choices.js';
import { compare, order } from './comparison.js';
import { passing } from './members.js';
import { aBoolean, aLambda } from './operands.js';
import type { Context, Operation } from './operation.js';
import { rowsOf, type Row } from './rows.js';

export interface IteratorEntry {
  readonly name: string;
  readonly doc: string;
  readonly example: NonNullable<Operation['example']>;
}

/** The members in the order of their keys. Members with equal keys keep their order. */
export function sortByKeys(context: Context, members: Value[], keys: Value[]): Value[] {
  if (members.length < 2) return members;
  const positions = members.map((_, i) => i);
  return positions.sort(comparator(context, keys)).map((i) => members[i]);
}

function comparator(context: Context, keys: readonly Value[]): (i: number, j: number) => number {
  if (keys.every((key) => typeof key === 'string')) return (i, j) => order(keys[i]!, keys[j]!);
  if (keys.every((key) => typeof key === 'number' || key instanceof Real)) {
    const numbers = Float64Array.from(keys, (key) => (typeof key === 'number' ? key : key.value));
    return (i, j) => numbers[i]! - numbers[j]! || 0;
  }
  const operator = choicesOf(context.dialect).sortsBy;
  const sign = operator === '>' ? 1 : -1;
  const holds = (a: Value, b: Value): boolean => context.invoke(a, operator, [b]) === true;
  return (i, j) => {
    const [a, b] = [keys[i], keys[j]];
    return compare(a, b) ?? (holds(a, b) ? sign : holds(b, a) ? -sign : 0);
  };
}

function test(name: string, body: Lambda, wanted = true): (member: Value) => boolean {
  return (member) => aBoolean(name, body.call(member)) === wanted;
}

function selected(context: Context, self: Collection, keeps: (v: Value) => boolean): Collection {
  const { selectKeepsKind, lazyCollections } = context.dialect;
  const kind = selectKeepsKind ? self.kind : Kind.Sequence;
  const kept = passing(self, keeps);
  return lazyCollections ? Collection.lazy(kind, kept) : Collection.adopt(kind, [...kept]);
}

/** Whether the body gives `wanted` for some members, one for each of its variables. */
function some(name: string, self: Collection, body: Lambda, wanted: boolean): boolean {
  const search = (chosen: Value[]): boolean => {
    if (chosen.length >= body.arity) return aBoolean(name, body.call(...chosen)) === wanted;
    for (const member of self) if (search([...chosen, member])) return true;
    return false;
  };
  return search([]);
}

function grouped(self: Collection, body: Lambda, pick: (group: Value[]) => Value): OclMap {
  const groups = new ValueMap<Value[]>();
  const keys: Value[] = [];
  for (const member of self) {
    const key = body.call(member);
    for (const one of key instanceof Collection ? key : [key]) {
      if (groups.add(one, [member])) keys.push(one);
      else groups.get(one)!.push(member);
    }
  }
  const values = keys.map((key) => pick(groups.get(key)!));
  return OclMap.of(keys, values);
}

type Run = (context: Context, self: Collection, body: Lambda) => Value;

const table: readonly (IteratorEntry & { readonly result: string; readonly run: Run })[] = [
  {
    name: 'select',
    result: 'Self | Sequence(Member)',
    doc: 'The members for which the body is true: a Sequence in `emfvm`, else of the same kind.',
    example: ['Sequence{1, 2, 3}->select(n | n > 1)', 'Sequence {2, 3}'],
    run: (context, self, body) => selected(context, self, test('select', body)),
  },
  {
    name: 'reject',
    result: 'Self | Sequence(Member)',
    doc: 'The members for which the body is not true, in the kind that `select` gives.',
    example: ['Sequence{1, 2, 3}->reject(n | n > 1)', 'Sequence {1}'],
    run: (context, self, body) => selected(context, self, test('reject', body, false)),
  },
  {
    name: 'collect',
    result: 'Sequence(OclAny) | Bag(OclAny)',
    doc: 'The Sequence of the values of the body, not flattened. In `emftvm` a Set or Bag gives a Bag.',
    example: ['Sequence{1, 2}->collect(n | n * 10)', 'Sequence {10, 20}'],
    run: ({ dialect }, self, body) => {
      const isBag = dialect.oclIteratorKinds && (self.kind & (Kind.Set | Kind.Bag)) !== 0;
      const result = Collection.mapped(isBag ? Kind.Bag : Kind.Sequence, self, body.call);
      if (!dialect.lazyCollections) result.toArray();
      return result;
    },
  },
  {
    name: 'exists',
    result: 'Boolean',
    doc: 'Whether the body is true for some member. Several variables range over every combination.',
    example: ['Sequence{1, 2}->exists(a, b | a + b = 4)', 'true'],
    run: (_, self, body) => some('exists', self, body, true),
  },
  {
    name: 'forAll',
    result: 'Boolean',
    doc: 'Whether the body is true for all members, or for every combination of them.',
    example: ['Sequence{1, 2}->forAll(n | n > 1)', 'false'],
    run: (_, self, body) => !some('forAll', self, body, false),
  },
  {
    name: 'one',
    result: 'Boolean',
    doc: 'Whether the body is true for just one member.',
    example: ['Sequence{1, 2}->one(n | n > 1)', 'true'],
    run: (_, self, body) => {
      const found = passing(self, test('one', body));
      return !found.next().done && found.next().done === true;
    },
  },
  {
    name: 'any',
    result: 'Member | Undefined',
    doc: 'The first member for which the body is true, or OclUndefined.',
    example: ['Sequence{1, 2, 3}->any(n | n > 1)', '2'],
    run: (_, self, body) => passing(self, test('any', body)).next().value as Value,
  },
  {
    name: 'isUnique',
    result: 'Boolean',
    doc: 'Whether the body has another value for each member.',
    example: ['Sequence{1, 3}->isUnique(n | n mod 2)', 'false'],
    run: (_, self, body) => {
      const seen = new ValueMap<true>();
      return [...self].every((member) => seen.add(body.call(member), true));
    },
  },
  {
    name: 'sortedBy',
    result: 'Sequence(Member) | OrderedSet(Member)',
    doc: 'The Sequence of its members by rising key, stable. In `emftvm` a set gives an OrderedSet.',
    example: ["Set{'bb', 'a'}->sortedBy(s | s.size())", "Sequence {'a', 'bb'}"],
    run: (context, self, body) => {
      const members = [...self];
      const keys = members.map((member) => body.call(member));
      const isSet = context.dialect.oclIteratorKinds && isUnique(self.kind);
      const kind = isSet ? Kind.OrderedSet : Kind.Sequence;
      return Collection.adopt(kind, sortByKeys(context, members, keys));
    },
  },
  {
    name: 'mappedBy',
    result: 'Map(OclAny, Set(Member))',
    doc: 'A Map from each key to the Set of its members. A collection stands for several keys.',
    example: ['Sequence{1, 2, 3}->mappedBy(n | n mod 2)', 'Map {(1, Set {1, 3}), (0, Set {2})}'],
    run: (_, self, body) => grouped(self, body, (group) => Collection.of(Kind.Set, group)),
  },
  {
    name: 'mappedBySingle',
    result: 'Map(OclAny, Member)',
    doc: 'A Map from each key to the last member that has it.',
    example: ['Sequence{1, 2, 3}->mappedBySingle(n | n mod 2)', 'Map {(1, 3), (0, 2)}'],
    run: (_, self, body) => grouped(self, body, (group) => group.at(-1)),
  },
];

export const iterators: readonly IteratorEntry[] = [
  ...table,
  {
    name: 'iterate',
    doc: 'Gives the accumulator the value of the body for each member in turn, and then gives that.',
    example: ['Sequence{1, 2, 3}->iterate(n; total : Integer = 0 | total + n)', '6'],
  },
];

export const lambdaRows = rowsOf(
  // The body may do anything.
  { receiver: COLLECTION, effect: 'writes' },
  table.map(({ name, result, doc, run }): Row => ({
    name,
    parameters: ['body: Lambda'],
    result,
    doc,
    run: (context, self: Collection, body) => run(context, self, aLambda(name, body)),
  })),
);
