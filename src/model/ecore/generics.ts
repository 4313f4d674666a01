// Ecore states each type twice: plainly (eType, eSuperTypes, eExceptions) and as an EGenericType.
// The plain form is stored until someone reads or writes the generic one, which then takes over.
import type { ClassDescriptor, FeatureDescriptor } from '../descriptors.js';
import type { Element, Single } from '../element.js';
import type { Classifier } from '../meta.js';
import { dropAll, dropValue, storeMember, storeValue } from '../storage.js';
import { elementsIn } from './access.js';

export function defineGenerics(classifier: (name: string) => Classifier): void {
  const eClass = (name: string): ClassDescriptor => classifier(name) as ClassDescriptor;
  const genericType = eClass('EGenericType');

  function rawType(generic: Element, otherwise = 'EJavaObject'): Element {
    if (generic.$eClassifier) return generic.$eClassifier as Element;
    const seen = new Set<Element>();
    let type: Element | undefined = generic;
    while (type && !type.$eClassifier && !seen.has(type)) {
      seen.add(type);
      const parameter = type.$eTypeParameter as Element | undefined;
      type = parameter ? elementsIn(parameter.$eBounds)[0] : (type.$eUpperBound as Element);
    }
    return (type?.$eClassifier as Element | undefined) ?? classifier(otherwise).element;
  }

  function wrap(owner: Element, type: Single, containment?: FeatureDescriptor): Element {
    const generic = new genericType.Instance(owner.model);
    if (containment) [generic.container, generic.containingFeature] = [owner, containment];
    generic.$eClassifier = type;
    return generic;
  }

  function defineSingle(plain: FeatureDescriptor, generic: FeatureDescriptor): void {
    // Fields are named outright, since V8 reads one by a computed name many times more slowly.
    const current = (element: Element): Element | undefined =>
      element.$eGenericType$stored as Element;
    const clear = (element: Element): void => {
      dropAll(element, generic);
      dropAll(element, plain);
    };
    plain.owner.defineBehaviour(plain, {
      stores: true,
      get(element) {
        const type = current(element);
        if (!type) return element.$eType$stored;
        return rawType(type, element.metaClass.name === 'EReference' ? 'EObject' : undefined);
      },
      set(element, type) {
        if (current(element)) dropAll(element, generic);
        element.$eType$stored = type;
        element.model.survey = undefined;
      },
      clear,
      isSet: (element) =>
        current(element) ? !isGeneric(current(element)) : element.$eType$stored !== undefined,
    });
    plain.owner.defineBehaviour(generic, {
      stores: true,
      makesChildren: true,
      get(element) {
        const type = current(element) ? undefined : element.$eType;
        if (type) {
          element.$eType$stored = undefined;
          element.$eGenericType$stored = wrap(element, type as Element, generic);
        }
        return current(element);
      },
      set(element, type) {
        dropAll(element, plain);
        storeValue(element, generic, type);
      },
      clear,
      isSet: (element) => isGeneric(current(element)),
    });
  }

  function defineList(plain: FeatureDescriptor, generic: FeatureDescriptor, top: string): void {
    const current = (element: Element): readonly Element[] =>
      elementsIn(element[generic.hiddenField]);
    const types = (element: Element): readonly Element[] => elementsIn(element[plain.field]);
    const takeOver = (element: Element): readonly Element[] => {
      if (current(element).length > 0) return current(element);
      const { survey } = element.model;
      for (const type of types(element)) storeMember(element, generic, wrap(element, type));
      dropAll(element, plain);
      // A survey that has missed them knows that it has.
      element.model.survey = survey;
      return current(element);
    };
    const clear = (element: Element): void => {
      dropAll(element, generic);
      dropAll(element, plain);
    };
    plain.owner.defineBehaviour(plain, {
      stores: true,
      get: (element) =>
        current(element).length > 0
          ? current(element).map((type) => rawType(type, top))
          : element[plain.hiddenField],
      add(element, type) {
        element.model.survey = undefined;
        if (current(element).length === 0) storeMember(element, plain, type);
        else if (!types(element).includes(type as Element)) {
          storeMember(element, generic, wrap(element, type));
        }
      },
      remove(element, type) {
        const position = types(element).indexOf(type as Element);
        if (position >= 0) dropValue(element, generic, takeOver(element)[position]);
      },
      clear,
      isSet: (element) => !current(element).some(isGeneric) && types(element).length > 0,
    });
    plain.owner.defineBehaviour(generic, {
      stores: true,
      makesChildren: true,
      get: takeOver,
      add(element, type) {
        takeOver(element);
        storeMember(element, generic, type);
      },
      clear,
      isSet: (element) => current(element).some(isGeneric),
    });
  }

  const own = (owner: string, name: string): FeatureDescriptor =>
    eClass(owner).ownFeatures.find((feature) => feature.name === name)!;
  genericType.defineBehaviour(own('EGenericType', 'eRawType'), { get: (type) => rawType(type) });
  defineSingle(own('ETypedElement', 'eType'), own('ETypedElement', 'eGenericType'));
  defineList(own('EClass', 'eSuperTypes'), own('EClass', 'eGenericSuperTypes'), 'EObject');
  defineList(
    own('EOperation', 'eExceptions'),
    own('EOperation', 'eGenericExceptions'),
    'EJavaObject',
  );
}

/** Whether it says more than the plain form can. */
function isGeneric(type: Element | undefined): boolean {
  if (!type) return false;
  return type.$eTypeParameter !== undefined || elementsIn(type.$eTypeArguments).length > 0;
}
