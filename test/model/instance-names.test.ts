import { expect, test } from 'vitest';
import { ecore } from '../../src/model/ecore.js';
import { isSet } from '../../src/model/edit.js';
import { Model } from '../../src/model/model.js';
import { put } from './support.js';

const [CLASS, TYPE] = ['instanceClassName', 'instanceTypeName'];

/** The class's name, the type's name, and which of the two a file would hold. */
function after(...settings) {
  const type = new Model(ecore()).create(ecore().classifier('EDataType'));
  for (const [feature, name] of settings) put(type, feature, name);
  const saved = [CLASS, TYPE].filter((name) => isSet(type, type.metaClass.feature(name)));
  return [type.$instanceClassName, type.$instanceTypeName, ...saved];
}

test.each([
  ['T', 'java.lang.Object', TYPE],
  ['T[]', 'java.lang.Object[]', TYPE],
  ['B<a.T>', 'java.lang.Object', TYPE],
  ['a.B<T>', 'a.B', TYPE],
  ['a.B[]', 'a.B[]', CLASS],
  ['int[][]', 'int[][]', CLASS],
])('the type %s has the class %s, and is saved as %s', (name, erased, saved) => {
  expect(after([TYPE, name])).toEqual([erased, name, saved]);
  expect(after([CLASS, name], [TYPE, name])).toEqual([erased, name, saved]);
});

test.each(['T', 'a.B<T>'])('the class name %s is kept as it is', (name) => {
  expect(after([TYPE, 'U'], [CLASS, name])).toEqual([name, name, CLASS]);
});

test('a classifier without either name saves neither', () => {
  expect(after()).toEqual([undefined, undefined]);
});
