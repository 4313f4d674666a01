import { Kind } from '../kind.js';
import { bagOf } from '../values/bag.js';
import { sequence } from '../values/collection.js';
import { OclMap } from '../values/map.js';
import type { Tuple } from '../values/tuple.js';
import type { Value } from '../values/value.js';
import { choicesOf } from './choices.js';
import { refuse } from './operands.js';
import type { Context } from './operation.js';
import { rowsOf } from './rows.js';

function including(context: Context, self: OclMap, key: Value, value: Value): OclMap {
  const keeps = choicesOf(context.dialect).mapKeepsOldValue && self.has(key);
  return keeps ? self : self.including(key, value);
}

export const mapRows = rowsOf({ receiver: Kind.Map }, [
  {
    name: 'get',
    parameters: ['key: OclAny'],
    result: 'Value | Undefined',
    doc: 'The value for the key, or OclUndefined.',
    example: ["Map{(1, 'a')}.get(1)", "'a'"],
    run: (_, self: OclMap, key) => self.get(key),
  },
  {
    name: 'including',
    parameters: ['key: OclAny', 'value: OclAny'],
    result: 'Map(Key | $1, Value | $2)',
    doc: 'With this value for the key. In `guide` a key that it has keeps its value.',
    example: ["Map{(1, 'a')}.including(2, 'b')", "Map {(1, 'a'), (2, 'b')}"],
    run: including,
  },
  {
    name: 'union',
    parameters: ['other: Map'],
    result: 'Map(Key | Key1, Value | Value1)',
    doc: "With each of the other's entries included.",
    example: ["Map{(1, 'a')}.union(Map{(1, 'b')})", "Map {(1, 'b')}"],
    run: (context, self: OclMap, other) => {
      const entries = other instanceof OclMap ? other.entries() : refuse('union', 'a Map', other);
      return entries.reduce((map, [key, value]) => including(context, map, key, value), self);
    },
  },
  {
    name: 'getKeys',
    result: 'Set(Key)',
    doc: 'Its keys.',
    example: ["Map{(1, 'a'), (2, 'a')}.getKeys()", 'Set {1, 2}'],
    run: (_, self: OclMap) => self.keys,
  },
  {
    name: 'getValues',
    result: 'Bag(Value)',
    doc: 'Its values.',
    example: ["Map{(1, 'a'), (2, 'a')}.getValues()", "Bag {'a', 'a'}"],
    run: (context, self: OclMap) => bagOf(context.dialect, sequence(self.values())),
  },
  {
    name: 'asMap',
    receiver: Kind.Tuple,
    result: 'Map(String, OclAny)',
    doc: 'Its parts by name.',
    example: ['Tuple{a = 1}.asMap()', "Map {('a', 1)}"],
    run: (_, self: Tuple) => OclMap.of([...self.names], [...self.values]),
  },
]);
