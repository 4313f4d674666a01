// The methods of Ecore's classes.
import type { Element } from '../../../model/element.js';
import { Kind } from '../../kind.js';
import { isKindOf } from '../../values/types.js';
import type { Value } from '../../values/value.js';
import { anElement } from '../operands.js';
import { rowsOf, type Row } from '../rows.js';
import { accessorRows } from './ecore-accessors.js';

function listOf(self: Element, feature: string): readonly Element[] {
  return (self[`$${feature}`] ?? []) as readonly Element[];
}

/** A method that picks from a list: by a String attribute, or by an Integer. */
function finder(
  [ecoreClass, name, result]: readonly [string, string, string],
  list: string,
  key: string,
  byInteger?: { readonly word: string; test(member: Element, index: number, n: Value): boolean },
): Row {
  return {
    name,
    ecoreClass,
    parameters: [`${key}: String${byInteger ? ' | Integer' : ''}`],
    result: `Ecore!${result} | Undefined`,
    doc: `The one of its \`${list}\` with this ${key}${byInteger ? ` or ${byInteger.word}` : ''}.`,
    run: (_, self: Element, wanted) =>
      listOf(self, list).find((member, index) =>
        byInteger && typeof wanted === 'number'
          ? byInteger.test(member, index, wanted)
          : member[`$${key}`] === wanted,
      ),
  };
}

export const javaEcoreRows = rowsOf({ receiver: Kind.Element, java: true, effect: 'reads' }, [
  {
    name: 'isSuperTypeOf',
    ecoreClass: 'EClass',
    parameters: ['other: Ecore!EClass'],
    result: 'Boolean',
    doc: 'Whether the other class is this one or inherits from it.',
    example: ['Ecore!EClassifier.isSuperTypeOf(Ecore!EClass)', 'true'],
    run: (_, self: Element, other) =>
      other === self || listOf(anElement('isSuperTypeOf', other), 'eAllSuperTypes').includes(self),
  },
  {
    name: 'isInstance',
    ecoreClass: 'EClassifier',
    parameters: ['value: OclAny'],
    result: 'Boolean',
    doc: 'Whether the value is of this kind.',
    example: ["Ecore!EString.isInstance('a')", 'true'],
    run: (context, self: Element, value) => isKindOf(context.dialect, value, self),
  },
  finder(
    ['EClass', 'getEStructuralFeature', 'EStructuralFeature'],
    'eAllStructuralFeatures',
    'name',
    {
      word: 'index',
      test: (_, index, wanted) => index === wanted,
    },
  ),
  finder(['EEnum', 'getEEnumLiteral', 'EEnumLiteral'], 'eLiterals', 'name', {
    word: 'value',
    test: (literal, _, wanted) => literal.$value === wanted,
  }),
  finder(['EEnum', 'getEEnumLiteralByLiteral', 'EEnumLiteral'], 'eLiterals', 'literal'),
  finder(['EPackage', 'getEClassifier', 'EClassifier'], 'eClassifiers', 'name'),
  finder(['EModelElement', 'getEAnnotation', 'EAnnotation'], 'eAnnotations', 'source'),
  {
    name: 'getFeatureCount',
    ecoreClass: 'EClass',
    result: 'Integer',
    doc: 'How many features it has, inherited ones too.',
    example: ['Ecore!ENamedElement.getFeatureCount()', '2'],
    run: (_, self: Element) => listOf(self, 'eAllStructuralFeatures').length,
  },
  {
    name: 'getFeatureID',
    ecoreClass: 'EClass',
    parameters: ['feature: Ecore!EStructuralFeature'],
    result: 'Integer',
    doc: 'The index of the feature among all of its own, or -1.',
    run: (_, self: Element, feature) =>
      listOf(self, 'eAllStructuralFeatures').indexOf(feature as Element),
  },
  {
    name: 'getFeatureID',
    ecoreClass: 'EStructuralFeature',
    result: 'Integer',
    doc: 'Its index among all the features of its class.',
    example: ["Ecore!EClass.getEStructuralFeature('name').getFeatureID()", '1'],
    run: (_, self: Element) =>
      self.container ? listOf(self.container, 'eAllStructuralFeatures').indexOf(self) : -1,
  },
  {
    name: 'getClassifierID',
    ecoreClass: 'EClassifier',
    result: 'Integer',
    doc: 'Its index in its package.',
    example: ['Ecore!EAttribute.getClassifierID()', '0'],
    run: (_, self: Element) =>
      self.container ? listOf(self.container, 'eClassifiers').indexOf(self) : -1,
  },
  {
    name: 'getInstance',
    ecoreClass: 'EEnumLiteral',
    result: 'Self',
    doc: 'The literal itself, which may be assigned to an attribute of its enumeration.',
    run: (_, self: Element) => self,
  },
  ...accessorRows,
]);
