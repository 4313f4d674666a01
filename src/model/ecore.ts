// Ecore, the metamodel of metamodels.
import { DataTypeDescriptor } from './data-types.js';
import {
  ClassDescriptor,
  describedClassifiers,
  describedFeatures,
  FeatureDescriptor,
} from './descriptors.js';
import { elementsIn } from './ecore/access.js';
import { defineDerived } from './ecore/derived.js';
import { buildEcoreElements } from './ecore/elements.js';
import { defineGenerics } from './ecore/generics.js';
import { ecoreOperation } from './ecore/operations.js';
import { ECORE_TABLE } from './ecore/table.js';
import type { Element } from './element.js';
import type { Classifier, Feature, Metamodel, MetaPackage } from './meta.js';
import { Model } from './model.js';

export const ECORE_URI = 'http://www.eclipse.org/emf/2002/Ecore';

let built: Metamodel | undefined;

export function ecore(): Metamodel {
  return (built ??= describeEcore());
}

/** The classifier that an element of a loaded metamodel stands for. */
export function classifierOf(element: Element): Classifier | undefined {
  return describedClassifiers.get(element);
}

/** The feature that an element of a loaded metamodel stands for. */
export function featureOf(element: Element): Feature | undefined {
  return describedFeatures.get(element);
}

function describeEcore(): Metamodel {
  let root: Element | undefined;
  const ePackage = (): Element =>
    (root ??= buildEcoreElements(metamodel, new Model(metamodel, ECORE_URI)));
  const metaPackage: MetaPackage = {
    name: 'ecore',
    nsURI: ECORE_URI,
    nsPrefix: 'ecore',
    parent: undefined,
    get element() {
      return ePackage();
    },
  };
  const byName = describeClassifiers(metaPackage);
  const metamodel: Metamodel = {
    get model() {
      return ePackage().model;
    },
    packages: [metaPackage],
    classifiers: [...byName.values()],
    referenced: [],
    classifier: (name) => byName.get(name.startsWith('ecore::') ? name.slice(7) : name),
  };
  const classifier = (name: string): Classifier => byName.get(name)!;
  describeMembers(classifier);
  defineGenerics(classifier);
  defineDerived(classifier);
  return metamodel;
}

function describeClassifiers(metaPackage: MetaPackage): Map<string, Classifier> {
  const names = Object.keys(ECORE_TABLE);
  const source = (index: number) => () => elementsIn(metaPackage.element.$eClassifiers)[index]!;
  const top = new ClassDescriptor(
    'EObject',
    metaPackage,
    source(names.indexOf('EObject')),
    undefined,
  );
  const byName = new Map<string, Classifier>();
  names.forEach((name, index) => {
    const row = ECORE_TABLE[name]!;
    if (name === 'EObject') byName.set(name, top);
    else if (typeof row === 'string') {
      byName.set(
        name,
        new DataTypeDescriptor(name, metaPackage, source(index), row.split(' ')[0]!),
      );
    } else byName.set(name, new ClassDescriptor(name, metaPackage, source(index), top));
  });
  return byName;
}

function describeMembers(classifier: (name: string) => Classifier): void {
  const opposites: [FeatureDescriptor, string][] = [];
  for (const name in ECORE_TABLE) {
    const row = ECORE_TABLE[name]!;
    if (typeof row === 'string') continue;
    const owner = classifier(name) as ClassDescriptor;
    owner.abstract = row.abstract === true;
    if (row.extends) owner.superClasses = [classifier(row.extends) as ClassDescriptor];
    owner.findOperation = (operation, count) => ecoreOperation(owner, operation, count);
    row.features.forEach((text, index) => {
      const words = text.split(' ');
      const source = (): Element => elementsIn(owner.element.$eStructuralFeatures)[index]!;
      const feature = new FeatureDescriptor(words[0]!, owner, source);
      feature.type = classifier(words[1]!);
      if (feature.type.kind === 'data-type') feature.defaultValue = feature.type.defaultValue;
      if (words[2]) applyFlags(feature, words[2]);
      if (words[3]) opposites.push([feature, words[3]]);
      owner.ownFeatures.push(feature);
    });
  }
  for (const [feature, name] of opposites) {
    const { ownFeatures } = feature.type as ClassDescriptor;
    feature.opposite = ownFeatures.find((candidate) => candidate.name === name)!;
    feature.container = feature.opposite.containment;
  }
}

function applyFlags(feature: FeatureDescriptor, flags: string): void {
  feature.many = flags.includes('*');
  if (feature.many) feature.upper = Infinity;
  if (flags.includes('!')) feature.lower = 1;
  feature.containment = flags.includes('c');
  feature.derived = flags.includes('d');
  feature.transient = feature.derived || flags.includes('t');
  feature.changeable = !feature.derived && !flags.includes('r');
  feature.unsettable = flags.includes('u');
  if (flags.includes('1')) feature.defaultValue = feature.type.name === 'EInt' ? 1 : true;
}
