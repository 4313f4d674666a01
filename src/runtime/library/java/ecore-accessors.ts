// The getters and setters that Java has for the features of Ecore's classes.
import type { Element } from '../../../model/element.js';
import { featureNamed, read } from '../reflection.js';
import type { Row } from '../rows.js';
import { replaceValue } from './element.js';

const TEXT = 'String | Undefined';
const one = (name: string): string => `Ecore!${name} | Undefined`;
const many = (name: string): string => `Sequence(Ecore!${name})`;

/** By class, the type of each feature. */
type Features = Readonly<Record<string, Readonly<Record<string, string>>>>;

const STORED: Features = {
  EModelElement: { eAnnotations: many('EAnnotation') },
  EAnnotation: {
    source: TEXT,
    details: many('EStringToStringMapEntry'),
    eModelElement: one('EModelElement'),
    contents: 'Sequence(Element)',
    references: 'Sequence(Element)',
  },
  EStringToStringMapEntry: { key: TEXT, value: TEXT },
  ENamedElement: { name: TEXT },
  EPackage: {
    nsURI: TEXT,
    nsPrefix: TEXT,
    eClassifiers: many('EClassifier'),
    eSubpackages: many('EPackage'),
  },
  EClassifier: {
    instanceClassName: TEXT,
    instanceTypeName: TEXT,
    eTypeParameters: many('ETypeParameter'),
  },
  EClass: {
    abstract: 'Boolean',
    interface: 'Boolean',
    eSuperTypes: many('EClass'),
    eGenericSuperTypes: many('EGenericType'),
    eStructuralFeatures: many('EStructuralFeature'),
    eOperations: many('EOperation'),
  },
  EDataType: { serializable: 'Boolean' },
  EEnum: { eLiterals: many('EEnumLiteral') },
  EEnumLiteral: { value: 'Integer', literal: TEXT },
  ETypedElement: {
    ordered: 'Boolean',
    unique: 'Boolean',
    lowerBound: 'Integer',
    upperBound: 'Integer',
    eType: one('EClassifier'),
    eGenericType: one('EGenericType'),
  },
  EStructuralFeature: {
    changeable: 'Boolean',
    volatile: 'Boolean',
    transient: 'Boolean',
    unsettable: 'Boolean',
    derived: 'Boolean',
    defaultValueLiteral: TEXT,
  },
  EAttribute: { iD: 'Boolean' },
  EReference: {
    containment: 'Boolean',
    resolveProxies: 'Boolean',
    eOpposite: one('EReference'),
    eKeys: many('EAttribute'),
  },
  EOperation: {
    eParameters: many('EParameter'),
    eExceptions: many('EClassifier'),
    eTypeParameters: many('ETypeParameter'),
  },
  EGenericType: {
    eClassifier: one('EClassifier'),
    eTypeParameter: one('ETypeParameter'),
    eTypeArguments: many('EGenericType'),
    eUpperBound: one('EGenericType'),
    eLowerBound: one('EGenericType'),
  },
  ETypeParameter: { eBounds: many('EGenericType') },
};

const READ_ONLY: Features = {
  EPackage: { eSuperPackage: one('EPackage') },
  EClassifier: { ePackage: one('EPackage'), defaultValue: 'OclAny' },
  EClass: {
    eAllSuperTypes: many('EClass'),
    eAttributes: many('EAttribute'),
    eAllAttributes: many('EAttribute'),
    eReferences: many('EReference'),
    eAllReferences: many('EReference'),
    eAllContainments: many('EReference'),
    eAllStructuralFeatures: many('EStructuralFeature'),
    eAllOperations: many('EOperation'),
    eIDAttribute: one('EAttribute'),
  },
  EEnumLiteral: { eEnum: one('EEnum') },
  ETypedElement: { many: 'Boolean', required: 'Boolean' },
  EStructuralFeature: { eContainingClass: one('EClass'), defaultValue: 'OclAny' },
  EAttribute: { eAttributeType: one('EDataType') },
  EReference: { container: 'Boolean', eReferenceType: one('EClass') },
  EOperation: { eContainingClass: one('EClass') },
  EParameter: { eOperation: one('EOperation') },
  EGenericType: { eRawType: one('EClassifier') },
};

function rowsFor(features: Features, writable: boolean): Row[] {
  const rows: Row[] = [];
  for (const [ecoreClass, types] of Object.entries(features)) {
    for (const [feature, type] of Object.entries(types)) {
      const stem = feature[0]!.toUpperCase() + feature.slice(1);
      rows.push({
        name: `${type === 'Boolean' ? 'is' : 'get'}${stem}`,
        ecoreClass,
        result: type,
        doc: `Its \`${feature}\`.`,
        run: (_, self: Element) => read(self, featureNamed(self, feature)),
      });
      if (!writable || type.startsWith('Sequence')) continue;
      rows.push({
        name: `set${stem}`,
        ecoreClass,
        parameters: [`value: ${type}`],
        result: 'Undefined',
        effect: 'writes',
        doc: `Replaces its \`${feature}\`.`,
        run: (context, self: Element, value) =>
          replaceValue(context, `set${stem}`, [self, featureNamed(self, feature)], value),
      });
    }
  }
  return rows;
}

export const accessorRows = [...rowsFor(STORED, true), ...rowsFor(READ_ONLY, false)];
