// The operations that EMF gives to every element, and to the elements of Ecore models.
import { classOf, describedClassifiers, describedFeatures } from '../descriptors.js';
import { addValue, clearFeature, contentsOf, isSet, setValue, valuesOf } from '../edit.js';
import { Element, type Single, type Stored } from '../element.js';
import type { Feature, MetaClass, MetaOperation } from '../meta.js';
import { allSuperTypes, annotationOf, elementsIn } from './access.js';

type Body = (self: Element, ...args: Stored[]) => Stored;

function featureIn(self: Element, eFeature: Stored): Feature | undefined {
  const feature = eFeature instanceof Element ? describedFeatures.get(eFeature) : undefined;
  return feature && self.metaClass.feature(feature.name);
}

function eGet(self: Element, eFeature: Stored): Stored {
  const feature = featureIn(self, eFeature);
  return feature && self[feature.field];
}

/** Replaces all that the feature holds. */
export function setAll(element: Element, feature: Feature, value: Stored): void {
  if (!feature.many) return setValue(element, feature, value as Single);
  const members = Array.isArray(value) ? (value as Single[]).slice() : [value as Single];
  clearFeature(element, feature);
  for (const member of members) if (member !== undefined) addValue(element, feature, member);
}

/** Depth first, without the element itself. */
export function allContentsOf(top: Element): Element[] {
  const found: Element[] = [];
  const stack = contentsOf(top).reverse();
  for (let element = stack.pop(); element && element !== top; element = stack.pop()) {
    found.push(element);
    classOf(element).pushContents(element, stack);
  }
  return found;
}

function crossReferences(self: Element): Single[] {
  return self.metaClass.features
    .filter(
      ({ type, containment, container }) => type.kind === 'class' && !containment && !container,
    )
    .flatMap((feature) => valuesOf(self, feature));
}

function find(list: Stored, field: `$${string}`, value: Stored): Element | undefined {
  return elementsIn(list).find((element) => element[field] === value);
}

const positionIn = (list: Stored, member: Stored): number =>
  elementsIn(list ?? []).indexOf(member as Element);

/** By class, then by name and number of arguments. */
function bodies(): Record<string, Record<string, Body>> {
  return {
    EObject: {
      'eClass 0': (self) => self.metaClass.element,
      'eIsProxy 0': () => false,
      'eContainer 0': (self) => self.container,
      'eContainingFeature 0': (self) => self.containingFeature?.element,
      'eContainmentFeature 0': (self) => self.containingFeature?.element,
      'eContents 0': contentsOf,
      'eAllContents 0': allContentsOf,
      'eCrossReferences 0': crossReferences,
      'eGet 1': eGet,
      'eGet 2': eGet,
      'eIsSet 1': (self, eFeature) => {
        const feature = featureIn(self, eFeature);
        return feature !== undefined && isSet(self, feature);
      },
      'eSet 2': (self, eFeature, value) => {
        const feature = featureIn(self, eFeature);
        if (feature) setAll(self, feature, value);
        return undefined;
      },
      'eUnset 1': (self, eFeature) => {
        const feature = featureIn(self, eFeature);
        if (feature) clearFeature(self, feature);
        return undefined;
      },
    },
    EModelElement: { 'getEAnnotation 1': (self, source) => annotationOf(self, source as string) },
    EPackage: { 'getEClassifier 1': (self, name) => find(self.$eClassifiers, '$name', name) },
    EClassifier: { 'getClassifierID 0': (self) => positionIn(self.container?.$eClassifiers, self) },
    EClass: {
      'isInstance 1': (self, value) => {
        const metaClass = describedClassifiers.get(self) as MetaClass | undefined;
        return value instanceof Element && !!metaClass && value.metaClass.conformsTo(metaClass);
      },
      'isSuperTypeOf 1': (self, other) =>
        other === self || (other instanceof Element && allSuperTypes(other).includes(self)),
      'getFeatureCount 0': (self) => elementsIn(self.$eAllStructuralFeatures).length,
      'getFeatureID 1': (self, feature) => positionIn(self.$eAllStructuralFeatures, feature),
      'getEStructuralFeature 1': (self, key) =>
        typeof key === 'number'
          ? elementsIn(self.$eAllStructuralFeatures)[key]
          : find(self.$eAllStructuralFeatures, '$name', key),
      'getOperationCount 0': (self) => elementsIn(self.$eAllOperations).length,
      'getOperationID 1': (self, operation) => positionIn(self.$eAllOperations, operation),
      'getEOperation 1': (self, index) => elementsIn(self.$eAllOperations)[index as number],
    },
    EStructuralFeature: {
      'getFeatureID 0': (self) => positionIn(self.container?.$eAllStructuralFeatures, self),
    },
    EEnum: {
      'getEEnumLiteral 1': (self, key) =>
        find(self.$eLiterals, typeof key === 'number' ? '$value' : '$name', key),
      'getEEnumLiteralByLiteral 1': (self, text) => find(self.$eLiterals, '$literal', text),
    },
  };
}

let known: ReturnType<typeof bodies> | undefined;

/** An operation that one of Ecore's classes declares. */
export function ecoreOperation(
  owner: MetaClass,
  name: string,
  argumentCount: number,
): MetaOperation | undefined {
  const body = (known ??= bodies())[owner.name]?.[`${name} ${argumentCount}`];
  if (!body) return accessorOperation(owner, name, argumentCount);
  const writes = name === 'eSet' || name === 'eUnset';
  return { name, writes, run: (self, args) => body(self, ...args) };
}

/** The Java methods that EMF generates for a feature: `getName()`, `isAbstract()`, `setName(x)`. */
export function accessorOperation(
  metaClass: MetaClass,
  name: string,
  argumentCount: number,
): MetaOperation | undefined {
  const [, verb, rest] = /^(get|is|set)([A-Z].*)$/.exec(name) ?? [];
  if (!rest || argumentCount !== (verb === 'set' ? 1 : 0)) return undefined;
  const feature = metaClass.feature(rest[0]!.toLowerCase() + rest.slice(1));
  if (!feature) return undefined;
  if (verb !== 'set') return { name, writes: false, run: (self) => self[feature.field] };
  return { name, writes: true, run: (self, [value]) => void setAll(self, feature, value) };
}
