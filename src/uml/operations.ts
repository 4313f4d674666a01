// The operations that UML2 implements in Java.
import type { Element, Stored } from '../model/element.js';
import { annotationOf } from '../model/ecore/access.js';
import { all, closure, collect, distinct, isA, nearest, one, only } from './access.js';
import * as uml from './queries.js';

/** The operation takes as many arguments as this function has parameters after `self`. */
export type Body = (self: Element, ...args: Stored[]) => Stored;

/** By `Class.operation`. */
export function queryOperations(): Record<string, Body> {
  const ownedBy = ({ $ownedElement }: Element): readonly Element[] => all($ownedElement);
  const keywords = (element: Element): string[] =>
    all(annotationOf(element, 'keywords')?.$details).map(({ $key }) => $key as string);
  const operations = ({ $feature }: Element): Element[] => only('Operation', $feature);
  const implemented = ({ $interfaceRealization }: Element): Element[] =>
    collect($interfaceRealization, '$contract');
  const withParents = (types: readonly Element[]): Element[] =>
    distinct(types.flatMap((type) => [type, ...uml.allParents(type)]));
  return {
    'Element.allOwnedElements': (self) => closure(self, ownedBy),
    'Element.getNearestPackage': (self) => nearest('Package', self),
    'Element.getModel': (self) => nearest('Model', self),
    'Element.getKeywords': keywords,
    'Element.hasKeyword': (self, keyword) => keywords(self).includes(keyword as string),
    'NamedElement.getLabel': (self) => self.$name,
    'NamedElement.separator': () => '::',
    'NamedElement.allNamespaces': uml.namespaces,
    'NamedElement.allOwningPackages': (self) => only('Package', uml.owners(self)),
    'Namespace.getImportedElements': (self) => collect(self.$elementImport, '$importedElement'),
    'Namespace.getImportedPackages': (self) => collect(self.$packageImport, '$importedPackage'),
    'Type.getAssociations': (self) => collect(uml.typedBy(self), '$association'),
    'Type.conformsTo': (self, other) => uml.conformsTo(self, other as Element),
    'Classifier.parents': uml.parents,
    'Classifier.allParents': uml.allParents,
    'Classifier.allFeatures': (self) => only('Feature', self.$member),
    'Classifier.allAttributes': (self) => uml.withInherited(self, '$attribute'),
    'Classifier.getAllAttributes': (self) => only('Property', self.$member),
    'Classifier.getOperations': operations,
    'Classifier.getAllOperations': (self) => only('Operation', self.$member),
    'Classifier.getUsedInterfaces': (self) =>
      only('Interface', collect(only('Usage', uml.dependenciesOf(self)), '$supplier')),
    'Classifier.getAllUsedInterfaces': uml.usedInterfaces,
    'Classifier.allUsedInterfaces': uml.usedInterfaces,
    'Classifier.allRealizedInterfaces': uml.realizedInterfaces,
    'BehavioredClassifier.getImplementedInterfaces': implemented,
    'BehavioredClassifier.getAllImplementedInterfaces': (self) =>
      withParents(withParents([self]).flatMap(implemented)),
    'Association.isBinary': (self) => all(self.$memberEnd).length === 2,
    'Property.getOtherEnd': uml.otherEnd,
    'Property.isNavigable': uml.isNavigable,
    'Property.isAttribute': (self) => all(self.container?.$attribute).includes(self),
    'Operation.getReturnResult': uml.returnResult,
    'Operation.returnResult': (self) => all(uml.returnResult(self)),
    'MultiplicityElement.lowerBound': (self) => self.$lower,
    'MultiplicityElement.upperBound': (self) => self.$upper,
    'MultiplicityElement.isMultivalued': ({ $upper }) => $upper === -1 || ($upper as number) > 1,
    'MultiplicityElement.is': (self, lower, upper) =>
      self.$lower === lower && self.$upper === upper,
    'ValueSpecification.stringValue': uml.stringValue,
    'ValueSpecification.integerValue': (self) => uml.numberIn(self, 0),
    'ValueSpecification.unlimitedValue': (self) => uml.numberIn(self, 0),
    'ValueSpecification.booleanValue': (self) => uml.stringValue(self) === 'true',
    'ValueSpecification.realValue': (self) => Number(uml.stringValue(self) ?? 0),
    'ValueSpecification.isNull': (self) => isA(self, 'LiteralNull'),
    'Vertex.containingStateMachine': (self) => nearest('StateMachine', self),
    'Region.containingStateMachine': (self) => nearest('StateMachine', self),
    'Transition.containingStateMachine': (self) => nearest('StateMachine', self),
    'ActivityNode.containingActivity': (self) => nearest('Activity', self),
    'Stereotype.getExtendedMetaclasses': (self) =>
      distinct(
        only('Extension', collect(self.$ownedAttribute, '$association')).map((e) =>
          one(e.$metaclass),
        ),
      ),
  };
}
