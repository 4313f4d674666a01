// Java's List, Set and Map, as far as they only read.
import { Element } from '../../../model/element.js';
import { COLLECTION, Kind } from '../../kind.js';
import { Collection, sequence } from '../../values/collection.js';
import { includesAll } from '../../values/compare.js';
import { equal } from '../../values/equality.js';
import { OclMap } from '../../values/map.js';
import { Tuple } from '../../values/tuple.js';
import type { Value } from '../../values/value.js';
import { aCollection, anInteger, outOfRange, refuse } from '../operands.js';
import { slice } from '../ordered.js';
import { featureNamed, read } from '../reflection.js';
import { rowsOf } from '../rows.js';

/** EMF lets a list of entries, such as an annotation's `details`, be read as a map. */
function mapOf(operation: string, self: OclMap | Collection): OclMap {
  if (self instanceof OclMap) return self;
  const parts = (name: string): Value[] =>
    Array.from(self, (entry) =>
      entry instanceof Element && entry.metaClass.feature('key')
        ? read(entry, featureNamed(entry, name))
        : refuse(operation, 'entries that have a key and a value', entry),
    );
  return OclMap.of(parts('key'), parts('value'));
}

const ENTRY = ['key', 'value'];
const MAP_OR_ENTRIES = { receiver: Kind.Map | Kind.Sequence, effect: 'reads' } as const;

export const javaCollectionRows = rowsOf({ receiver: COLLECTION, java: true }, [
  {
    name: 'get',
    parameters: ['index: Integer | String'],
    result: 'OclAny',
    effect: 'reads',
    doc: "The member at an index from 0. On entries, such as an annotation's `details`, a key's value.",
    example: ["Sequence{'a', 'b'}->get(0)", "'a'"],
    run: (_, self: Collection, index) => {
      if (typeof index !== 'number') return mapOf('get', self).get(index);
      if (index < 0 || !self.reaches(index)) outOfRange('get', [index], self, 0);
      return self.get(index);
    },
  },
  {
    name: 'contains',
    parameters: ['value: OclAny'],
    result: 'Boolean',
    doc: 'The same as `includes`.',
    example: ['Set{1, 2}->contains(3)', 'false'],
    run: (_, self: Collection, value) => self.includes(value),
  },
  {
    name: 'containsAll',
    parameters: ['other: Collection'],
    result: 'Boolean',
    doc: 'The same as `includesAll`.',
    example: ['Set{1, 2}->containsAll(Set{1})', 'true'],
    run: (_, self: Collection, other) => includesAll(self, aCollection('containsAll', other)),
  },
  {
    name: 'subList',
    parameters: ['start: Integer', 'end: Integer'],
    result: 'Self',
    doc: 'The members from `start`, counted from 0, up to but without `end`.',
    example: ['Sequence{5, 6, 7}->subList(1, 2)', 'Sequence {6}'],
    run: (_, self: Collection, start, end) => {
      const [from, to] = [anInteger('subList', start), anInteger('subList', end)];
      if (from < 0 || from > to || to > self.size) outOfRange('subList', [from, to], self, 0);
      return slice(self, from, to);
    },
  },
  {
    name: 'size',
    receiver: Kind.Map,
    result: 'Integer',
    doc: 'How many keys it has.',
    example: ['Map{(1, 2)}.size()', '1'],
    run: (_, self: OclMap) => self.size,
  },
  {
    name: 'isEmpty',
    receiver: Kind.Map,
    result: 'Boolean',
    doc: 'Whether it has no key.',
    example: ['Map{}.isEmpty()', 'true'],
    run: (_, self: OclMap) => self.size === 0,
  },
  {
    name: 'entrySet',
    receiver: Kind.Map,
    result: 'Set(Tuple)',
    doc: 'Its entries, each a Tuple of `key` and `value`.',
    example: ['Map{(1, 2)}.entrySet()', 'Set {Tuple {key = 1, value = 2}}'],
    run: (_, self: OclMap) =>
      Collection.adopt(
        Kind.Set,
        self.entries().map((entry) => new Tuple(ENTRY, entry)),
      ),
  },
  ...Object.entries({ getKey: 'key', getValue: 'value' }).map(([name, part]) => ({
    name,
    receiver: Kind.Tuple,
    result: 'OclAny',
    effect: 'reads' as const,
    doc: `The \`${part}\` of a Map's entry.`,
    example: [`Map{(1, 1)}.entrySet()->first().${name}()`, '1'] as const,
    run: (_: unknown, self: Tuple) => self.get(part),
  })),
  {
    name: 'getOrDefault',
    receiver: Kind.Map,
    parameters: ['key: OclAny', 'otherwise: OclAny'],
    result: 'Value | $2',
    doc: 'The value for the key, or else `otherwise`.',
    example: ['Map{(1, 2)}.getOrDefault(3, 0)', '0'],
    run: (_, self: OclMap, key, otherwise) => (self.has(key) ? self.get(key) : otherwise),
  },
  {
    ...MAP_OR_ENTRIES,
    name: 'containsKey',
    parameters: ['key: OclAny'],
    result: 'Boolean',
    doc: 'Whether it has the key.',
    example: ['Map{(1, 2)}.containsKey(1)', 'true'],
    run: (_, self: OclMap | Collection, key) => mapOf('containsKey', self).has(key),
  },
  {
    ...MAP_OR_ENTRIES,
    name: 'containsValue',
    parameters: ['value: OclAny'],
    result: 'Boolean',
    doc: 'Whether some key has the value.',
    example: ['Map{(1, 2)}.containsValue(1)', 'false'],
    run: (_, self: OclMap | Collection, value) =>
      mapOf('containsValue', self)
        .values()
        .some((one) => equal(value, one)),
  },
  {
    ...MAP_OR_ENTRIES,
    name: 'keySet',
    result: 'Set(OclAny)',
    doc: 'Its keys.',
    example: ['Map{(1, 2)}.keySet()', 'Set {1}'],
    run: (_, self: OclMap | Collection) => mapOf('keySet', self).keys,
  },
  {
    ...MAP_OR_ENTRIES,
    name: 'values',
    result: 'Sequence(OclAny)',
    doc: 'Its values, in the order of the keys.',
    example: ['Map{(1, 2)}.values()', 'Sequence {2}'],
    run: (_, self: OclMap | Collection) => sequence(mapOf('values', self).values()),
  },
]);
