// The metamodel through which transformations read and write plain XML.
import { ecore } from '../../model/ecore.js';
import type { Element } from '../../model/element.js';
import type { Metamodel } from '../../model/meta.js';
import { metamodelOf } from '../../model/metamodel.js';
import { Model } from '../../model/model.js';
import { make, set } from '../build.js';

let built: Metamodel | undefined;

export function xmlMetamodel(): Metamodel {
  return (built ??= metamodelOf(build()));
}

export function isBuiltInXml(metamodel: Metamodel): boolean {
  return metamodel === built;
}

function build(): Model {
  const model = new Model(ecore(), 'XML');
  const owner = make(model, 'EPackage', { name: 'XML' });
  const classNamed = (name: string, eSuperTypes?: Element): Element =>
    make([owner, 'eClassifiers'], 'EClass', { name, eSuperTypes, abstract: !eSuperTypes });
  const node = classNamed('Node');
  const attributes = (type: string, lowerBound: number, ...names: string[]): void => {
    const eType = ecore().classifier(type)!.element;
    for (const name of names) {
      make([node, 'eStructuralFeatures'], 'EAttribute', { name, eType, lowerBound });
    }
  };
  attributes('EIntegerObject', 0, 'startLine', 'startColumn', 'endLine', 'endColumn');
  attributes('EString', 1, 'name');
  attributes('EString', 0, 'value');
  classNamed('Attribute', node);
  classNamed('Text', node);
  const element = classNamed('Element', node);
  classNamed('Root', element);
  const parent = make([node, 'eStructuralFeatures'], 'EReference', {
    name: 'parent',
    eType: element,
  });
  const children = make([element, 'eStructuralFeatures'], 'EReference', {
    name: 'children',
    eType: node,
    upperBound: -1,
    containment: true,
    eOpposite: parent,
  });
  set(parent, 'eOpposite', children);
  return model;
}
