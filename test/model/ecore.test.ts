import { expect, test } from 'vitest';
import { classifierOf, ecore } from '../../src/model/ecore.js';
import { isSet } from '../../src/model/edit.js';
import { formatDouble, formatFloat } from '../../src/model/java-numbers.js';
import { metamodelOf } from '../../src/model/metamodel.js';
import { Model } from '../../src/model/model.js';
import { validateModel } from '../../src/model/validate.js';
import { formatValue, parseValue } from '../../src/model/values.js';
import { km3, names, put } from './support.js';

const type = (name) => ecore().classifier(name);

test('Ecore is a valid model of itself', () => {
  expect(validateModel(ecore().model)).toEqual([]);
  expect(classifierOf(type('EClass').element)).toBe(type('EClass'));
  expect(metamodelOf(ecore().model)).toBe(ecore());
});

test('the plain and the generic form of a type stay in step', () => {
  const model = new Model(ecore());
  const make = (name) => model.create(type(name));
  const [feature, bound] = [make('EReference'), make('EClass')];
  const states = () =>
    ['eType', 'eGenericType'].map((f) => isSet(feature, feature.metaClass.feature(f)));
  put(feature, 'eType', bound);
  expect(feature.$eGenericType.$eClassifier).toBe(bound);
  expect(states()).toEqual([true, false]);
  const parameter = put(make('ETypeParameter'), 'eBounds', feature.$eGenericType);
  put(feature, 'eGenericType', put(make('EGenericType'), 'eTypeParameter', parameter));
  expect(feature.$eType).toBe(bound);
  expect(states()).toEqual([false, true]);
});

test('inherited features come first, each once', () => {
  const D = km3(`class A { attribute a : String; } class B extends A { attribute b : String; }
    class C extends A { attribute c : String; } class D extends B, C { attribute __proto__ : String; }`).classifier(
    'm::D',
  );
  expect(D.features.map(({ name }) => name).join('')).toBe('abc__proto__');
  expect(names(D.element.$eAllStructuralFeatures)).toBe('abc__proto__');
  expect(() => km3('class A extends B {} class B extends A {}')).toThrow(/superclass|itself/);
});

test.each([
  ['EDouble', ' 1e7d ', '1.0E7'],
  ['EFloat', '0.1', '0.1'],
  ['ELong', '9223372036854775807', '9223372036854775807'],
  ['EBigDecimal', '01.50', '1.50'],
  ['EBigDecimal', '0.0000001', '1E-7'],
  ['EBigDecimal', '1e3', '1E+3'],
  ['EByteArray', 'ff0a', 'FF0A'],
  ['EBoolean', 'TRUE', 'true'],
])('%s reads %s and writes %s', (name, text, written) => {
  expect(formatValue(type(name), parseValue(type(name), text))).toBe(written);
});

test.each([
  ['EInt', '2147483648'],
  ['EInt', '1.0'],
  ['EDouble', '0x10'],
  ['EDate', 'today'],
])('%s refuses %s', (name, text) => {
  expect(() => parseValue(type(name), text)).toThrow(`'${text}' is not a value`);
});

test('numbers print as in Java', () => {
  expect([-0, 9.9e-4, 5e-324, 100].map(formatDouble)).toEqual([
    '-0.0',
    '9.9E-4',
    '4.9E-324',
    '100.0',
  ]);
  expect([1e-45, 1 / 3].map(formatFloat)).toEqual(['1.4E-45', '0.33333334']);
});
