// Ecore as a model of itself. The members of its classes, which few runs look at, come on demand.
import {
  describedClassifiers,
  describedFeatures,
  type ClassDescriptor,
  type FeatureDescriptor,
} from '../descriptors.js';
import type { Element } from '../element.js';
import { EMPTY } from '../lists.js';
import type { Metamodel } from '../meta.js';
import type { Model } from '../model.js';
import { addChild, assign } from './access.js';
import { ECORE_TABLE, type ClassRow } from './table.js';

/** Fills the model, and gives its package. */
export function buildEcoreElements(ecore: Metamodel, model: Model): Element {
  const eClass = (name: string): ClassDescriptor => ecore.classifier(name) as ClassDescriptor;
  const { name, nsURI, nsPrefix } = ecore.packages[0]!;
  const ePackage = model.create(eClass('EPackage'));
  assign(ePackage, { name, nsURI, nsPrefix });
  const types = new Map<string, Element>();
  const classes: [ClassDescriptor, Element, ClassRow][] = [];

  for (const classifier of ecore.classifiers) {
    const row = ECORE_TABLE[classifier.name]!;
    const metaClass = eClass(typeof row === 'string' ? 'EDataType' : 'EClass');
    const type = addChild(ePackage, 'eClassifiers', metaClass, {});
    type.$name = classifier.name;
    types.set(classifier.name, type);
    describedClassifiers.set(type, classifier);
    if (typeof row !== 'string') {
      classes.push([classifier as ClassDescriptor, type, row]);
      continue;
    }
    const words = row.split(' ');
    type.$instanceTypeName = words[0];
    for (const word of words.slice(1)) {
      if (word === '-') type.$serializable = false;
      else addChild(type, 'eTypeParameters', eClass('ETypeParameter'), { name: word });
    }
  }

  function addFeature(owner: Element, feature: FeatureDescriptor, row: string): Element {
    const flags = row.split(' ')[2] ?? '';
    const reference = feature.type.kind === 'class';
    const metaClass = eClass(reference ? 'EReference' : 'EAttribute');
    const element = addChild(owner, 'eStructuralFeatures', metaClass, {
      name: feature.name,
      eType: types.get(feature.type.name),
      lowerBound: feature.lower,
      upperBound: feature.many ? -1 : 1,
      changeable: feature.changeable,
      volatile: /[vd]/.test(flags) && feature.name !== 'eRawType',
      transient: feature.transient,
      unsettable: feature.unsettable,
      derived: feature.derived,
      defaultValueLiteral: flags.includes('1') ? String(feature.defaultValue) : undefined,
      containment: reference ? feature.containment : undefined,
      resolveProxies: reference ? !flags.includes('l') : undefined,
    });
    describedFeatures.set(element, feature);
    return element;
  }

  function addOperation(owner: Element, row: string): void {
    const [name, result, ...parameters] = row.split(' ');
    const values = { name, eType: types.get(result!) };
    const operation = addChild(owner, 'eOperations', eClass('EOperation'), values);
    for (const [name, type] of parameters.map((parameter) => parameter.split(':'))) {
      addChild(operation, 'eParameters', eClass('EParameter'), { name, eType: types.get(type!) });
    }
  }

  const members = ['$eStructuralFeatures', '$eOperations'];

  function addMembers(): void {
    const elements = new Map<FeatureDescriptor, Element>();
    for (const [metaClass, type, row] of classes) {
      for (const field of members) {
        Object.defineProperty(type, field, { value: EMPTY, writable: true });
      }
      for (const operation of row.operations ?? []) addOperation(type, operation);
      metaClass.ownFeatures.forEach((feature, index) =>
        elements.set(feature, addFeature(type, feature, row.features[index]!)),
      );
    }
    for (const [{ opposite }, element] of elements) {
      if (opposite) element.$eOpposite = elements.get(opposite);
    }
  }

  for (const [, type, row] of classes) {
    type.$abstract = row.abstract === true;
    type.$instanceTypeName = row.instanceClass;
    if (row.extends) assign(type, { eSuperTypes: types.get(row.extends) });
    for (const field of members) {
      Object.defineProperty(type, field, {
        get: () => {
          addMembers();
          return type[field as `$${string}`];
        },
      });
    }
  }
  return ePackage;
}
