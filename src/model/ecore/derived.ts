// The features that Ecore computes.
import { describeDataType } from '../data-types.js';
import {
  describedClassifiers,
  type Behaviour,
  type ClassDescriptor,
  type FeatureDescriptor,
} from '../descriptors.js';
import { EnumLiteral, type Element, type Stored } from '../element.js';
import type { Classifier, DataType } from '../meta.js';
import { dropAll, stored, storeValue } from '../storage.js';
import { tryParseValue } from '../values.js';
import { allSuperTypes, elementsIn, textIn } from './access.js';

const isAttribute = (feature: Element): boolean => feature.metaClass.name === 'EAttribute';
const isReference = (feature: Element): boolean => !isAttribute(feature);
const isClass = (type: Stored): boolean => (type as Element)?.metaClass.name === 'EClass';

function inherited(eClass: Element, field: `$${string}`): Element[] {
  return [...allSuperTypes(eClass), eClass].flatMap((type) => elementsIn(type[field]));
}

const allFeatures = (eClass: Element): Element[] => inherited(eClass, '$eStructuralFeatures');

export function defineDerived(classifier: (name: string) => Classifier): void {
  const own = (owner: string, name: string): FeatureDescriptor =>
    (classifier(owner) as ClassDescriptor).ownFeatures.find((feature) => feature.name === name)!;
  const define = (feature: FeatureDescriptor, behaviour: Behaviour): void =>
    feature.owner.defineBehaviour(feature, behaviour);
  const derive = (owner: string, getters: Record<string, (element: Element) => Stored>): void => {
    for (const name in getters) define(own(owner, name), { get: getters[name] });
  };

  function dataTypeOf(type: Element | undefined): DataType | undefined {
    if (!type || isClass(type)) return undefined;
    const known = describedClassifiers.get(type) as DataType | undefined;
    return known ?? describeDataType(type, classifier('EObject').package);
  }

  derive('EClass', {
    eAllSuperTypes: allSuperTypes,
    eAllStructuralFeatures: allFeatures,
    eAllAttributes: (eClass) => allFeatures(eClass).filter(isAttribute),
    eAllReferences: (eClass) => allFeatures(eClass).filter(isReference),
    eAllContainments: (eClass) => allFeatures(eClass).filter(({ $containment }) => $containment),
    eAttributes: (eClass) => elementsIn(eClass.$eStructuralFeatures).filter(isAttribute),
    eReferences: (eClass) => elementsIn(eClass.$eStructuralFeatures).filter(isReference),
    eIDAttribute: (eClass) => allFeatures(eClass).find(({ $iD }) => $iD),
    eAllOperations: (eClass) => inherited(eClass, '$eOperations'),
    eAllGenericSuperTypes: (eClass) => inherited(eClass, '$eGenericSuperTypes'),
  });
  derive('EClassifier', {
    instanceClass: (type) => type.$instanceClassName,
    defaultValue: (type) => dataTypeOf(type)?.defaultValue,
  });
  derive('ETypedElement', {
    many: ({ $upperBound }) => ($upperBound as number) > 1 || $upperBound === -1,
    required: ({ $lowerBound }) => ($lowerBound as number) >= 1,
  });
  derive('EStructuralFeature', {
    defaultValue(feature) {
      const type = dataTypeOf(feature.$eType as Element | undefined);
      const text = textIn(feature.$defaultValueLiteral);
      if (!type) return undefined;
      if (text !== undefined) return tryParseValue(type, text);
      return feature.$many ? undefined : type.defaultValue;
    },
  });
  derive('EAttribute', { eAttributeType: ({ $eType }) => (isClass($eType) ? undefined : $eType) });
  derive('EReference', {
    eReferenceType: ({ $eType }) => (isClass($eType) ? $eType : undefined),
    container: ({ $eOpposite }) => ($eOpposite as Element | undefined)?.$containment === true,
  });

  const literal = own('EEnumLiteral', 'literal');
  define(literal, { stores: true, get: (element) => stored(element, literal) ?? element.$name });
  define(own('EEnumLiteral', 'instance'), {
    stores: true,
    get: (element) => EnumLiteral.of(textIn(element.$literal) ?? ''),
  });

  const factory = own('EPackage', 'eFactoryInstance');
  define(factory, {
    stores: true,
    get(ePackage) {
      const { Instance } = classifier('EFactory') as ClassDescriptor;
      if (!stored(ePackage, factory)) storeValue(ePackage, factory, new Instance(ePackage.model));
      return stored(ePackage, factory);
    },
  });

  // One name is kept. It counts as the class's name if it was given as that, or is its own erasure.
  const typeName = own('EClassifier', 'instanceTypeName');
  const namedAsClass = new WeakSet<Element>();
  const classNameOf = (type: Element): string | undefined => {
    const name = textIn(type.$instanceTypeName);
    return name === undefined || namedAsClass.has(type) ? name : erasure(name);
  };
  const namesDiffer = (type: Element): boolean =>
    classNameOf(type) !== textIn(type.$instanceTypeName);
  define(typeName, {
    set(type, name) {
      namedAsClass.delete(type);
      storeValue(type, typeName, name);
    },
    isSet: namesDiffer,
  });
  define(own('EClassifier', 'instanceClassName'), {
    get: classNameOf,
    set(type, name) {
      namedAsClass.add(type);
      storeValue(type, typeName, name);
    },
    clear: (type) => dropAll(type, typeName),
    isSet: (type) => classNameOf(type) !== undefined && !namesDiffer(type),
  });
}

/** The Java class of a type. EMF takes a name without a package for a type parameter. */
function erasure(typeName: string): string {
  const raw = typeName.replace(/<.*>/, '');
  const isClassName =
    raw.includes('.') || /^(boolean|byte|char|double|float|int|long|short)(\[|$)/.test(raw);
  return isClassName ? raw : raw.replace(/^[^[]*/, 'java.lang.Object');
}
