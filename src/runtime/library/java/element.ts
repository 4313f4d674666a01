// EMF's EObject.
import { featureOf } from '../../../model/ecore.js';
import { allContentsOf, setAll } from '../../../model/ecore/operations.js';
import { contentsOf, isSet } from '../../../model/edit.js';
import { Element, FeatureMapEntry, type Single } from '../../../model/element.js';
import type { Feature } from '../../../model/meta.js';
import { Kind } from '../../kind.js';
import { sequence } from '../../values/collection.js';
import { toStored } from '../../values/to-stored.js';
import { fromSingle } from '../../values/from-stored.js';
import { Resource, type Value } from '../../values/value.js';
import { aCollection, anElement, refuse } from '../operands.js';
import type { Context } from '../operation.js';
import { featureNamed, read, unset } from '../reflection.js';
import { rowsOf } from '../rows.js';

const parameters = ['feature: Ecore!EStructuralFeature'];

function featureIn(operation: string, self: Element, value: Value): Feature {
  const feature =
    featureOf(anElement(operation, value)) ?? refuse(operation, 'an EStructuralFeature', value);
  return featureNamed(self, feature.name);
}

/** As EMF's `eSet` does: a list is replaced, and the value may be of any model. */
export function replaceValue(
  context: Context,
  operation: string,
  [element, feature]: readonly [Element, Feature],
  value: Value,
): undefined {
  const { type } = feature;
  if (!feature.changeable) refuse(operation, 'a changeable feature', feature.element);
  const stored = (one: Value): Single => {
    if (type.kind === 'data-type') return toStored(context.dialect, feature, one, feature.many);
    const fits = one === undefined || (one instanceof Element && one.metaClass.conformsTo(type));
    return fits ? one : refuse(operation, `an instance of ${type.name}`, one);
  };
  const checked = feature.many ? Array.from(aCollection(operation, value), stored) : stored(value);
  context.changing(element);
  setAll(element, feature, checked);
}

function crossReferences(self: Element): Element[] {
  return self.metaClass.operation('eCrossReferences', 0)!.run(self, []) as Element[];
}

function anEntry(operation: string, value: Value): FeatureMapEntry {
  return value instanceof FeatureMapEntry
    ? value
    : refuse(operation, "a feature map's entry", value);
}

export const javaElementRows = rowsOf({ receiver: Kind.Element, java: true, effect: 'reads' }, [
  {
    name: 'eClass',
    result: 'Ecore!EClass',
    doc: 'Its class.',
    example: ['Ecore!EString.eClass().name', "'EDataType'"],
    run: (_, self: Element) => self.metaClass.element,
  },
  {
    name: 'eContainer',
    result: 'Element | Undefined',
    doc: 'The element that contains it.',
    example: ['Ecore!EClass.eContainer().name', "'ecore'"],
    run: (_, self: Element) => self.container,
  },
  ...['eContainingFeature', 'eContainmentFeature'].map((name) => ({
    name,
    result: 'Ecore!EReference | Undefined',
    doc: 'The reference through which its container holds it.',
    example: [`Ecore!EClass.${name}().name`, "'eClassifiers'"] as const,
    run: (_: unknown, self: Element) => self.containingFeature?.element,
  })),
  {
    name: 'eContents',
    result: 'Sequence(Element)',
    doc: 'The elements that it contains directly.',
    example: ['Ecore!EClass.ePackage.eContents()->includes(Ecore!EEnum)', 'true'],
    run: (_, self: Element) => sequence(contentsOf(self)),
  },
  {
    name: 'eAllContents',
    result: 'Sequence(Element)',
    doc: 'All the elements inside it, depth first.',
    example: ['Ecore!EEnum.ePackage.eAllContents()->includesAll(Ecore!EEnum.eReferences)', 'true'],
    run: (_, self: Element) => sequence(allContentsOf(self)),
  },
  {
    name: 'eCrossReferences',
    result: 'Sequence(Element)',
    doc: 'The elements that it refers to other than by containment.',
    example: ['Ecore!EEnum.eCrossReferences()->includes(Ecore!EDataType)', 'true'],
    run: (_, self: Element) => sequence(crossReferences(self)),
  },
  ...[parameters, [...parameters, 'resolve: Boolean']].map((parameters) => ({
    name: 'eGet',
    parameters,
    result: 'OclAny',
    doc: 'The value of the feature.',
    run: (_: unknown, self: Element, feature: Value) =>
      read(self, featureIn('eGet', self, feature)),
  })),
  {
    name: 'eIsSet',
    parameters,
    result: 'Boolean',
    doc: 'Whether the feature has other than its default value.',
    example: ["Ecore!EEnum.eIsSet(Ecore!EClass.getEStructuralFeature('name'))", 'true'],
    run: (_, self: Element, feature) => isSet(self, featureIn('eIsSet', self, feature)),
  },
  {
    name: 'eSet',
    parameters: [...parameters, 'value: OclAny'],
    result: 'Undefined',
    effect: 'writes',
    doc: 'Replaces the value of the feature, without resolving.',
    run: (context, self: Element, feature, value) =>
      replaceValue(context, 'eSet', [self, featureIn('eSet', self, feature)], value),
  },
  {
    name: 'eUnset',
    parameters,
    result: 'Undefined',
    effect: 'writes',
    doc: 'Gives the feature its default value.',
    run: (context, self: Element, feature) =>
      unset(context, self, featureIn('eUnset', self, feature)),
  },
  {
    name: 'eResource',
    result: 'Other',
    doc: 'The resource of its model.',
    example: ['Ecore!EClass.eResource().getContents()->first().name', "'ecore'"],
    run: (_, self: Element) => Resource.of(self.model),
  },
  {
    name: 'eIsProxy',
    result: 'Boolean',
    doc: 'Whether it stands for an element of a file that could not be loaded.',
    example: ['Ecore!EClass.eIsProxy()', 'false'],
    // Such an element belongs to a model in which nothing was ever loaded.
    run: (_, self: Element) => !self.container && self.model.roots().length === 0,
  },
  {
    name: 'getEStructuralFeature',
    receiver: Kind.Other,
    result: 'Ecore!EStructuralFeature',
    doc: "Of a feature map's entry: its feature.",
    run: (_, self: Value) => anEntry('getEStructuralFeature', self).feature.element,
  },
  {
    name: 'getValue',
    receiver: Kind.Other,
    result: 'OclAny',
    doc: "Of a feature map's entry: its value.",
    run: (_, self: Value) => {
      const { feature, value } = anEntry('getValue', self);
      return fromSingle(feature.type, value);
    },
  },
]);
