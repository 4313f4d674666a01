// EMF's EObject.
import { featureOf } from '../../../model/ecore.js';
import { addValue, clearFeature, contentsOf, isSet, setValue } from '../../../model/edit.js';
import { Element, type Single } from '../../../model/element.js';
import type { Feature } from '../../../model/meta.js';
import { Kind } from '../../kind.js';
import { sequence } from '../../values/collection.js';
import { toStored } from '../../values/stored.js';
import { Resource, type Value } from '../../values/value.js';
import { aCollection, anElement, refuse } from '../operands.js';
import type { Context } from '../operation.js';
import { featureNamed, read } from '../reflection.js';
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
  const values = (feature.many ? [...aCollection(operation, value)] : [value]).map(stored);
  if (feature.many || value === undefined) clearFeature(element, feature);
  for (const one of values) {
    if (one !== undefined) (feature.many ? addValue : setValue)(element, feature, one);
  }
}

function allContents(root: Element): Element[] {
  const found: Element[] = [];
  const waiting = contentsOf(root).toReversed();
  for (let next; (next = waiting.pop());) {
    found.push(next);
    for (const child of contentsOf(next).toReversed()) waiting.push(child);
  }
  return found;
}

function crossReferences(self: Element): Element[] {
  return self.metaClass.features
    .filter((one) => one.type.kind === 'class' && !one.containment && !one.container)
    .flatMap((feature) => (self[feature.field] ?? []) as Element | Element[]);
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
    run: (_, self: Element) => sequence(allContents(self)),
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
    run: (_, self: Element, feature) => void clearFeature(self, featureIn('eUnset', self, feature)),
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
    run: () => false,
  },
]);
