// Turns a model of Ecore into the descriptors of meta.ts.
import { badDefault, inheritanceCycle, untypedFeature } from '../diagnostics/catalogue/model.js';
import { located, type Diagnostic, type Report } from '../diagnostics/diagnostic.js';
import { AtlError } from '../diagnostics/error.js';
import { describeDataType, type DataTypeDescriptor } from './data-types.js';
import {
  ClassDescriptor,
  classOf,
  describedClassifiers,
  describedFeatures,
  FeatureDescriptor,
} from './descriptors.js';
import { ecore, ECORE_URI } from './ecore.js';
import { allSuperTypes, elementsIn, textIn } from './ecore/access.js';
import type { Element } from './element.js';
import { defineFeatureMaps, findGroups } from './feature-maps.js';
import type { Classifier, Metamodel, MetaPackage } from './meta.js';
import type { Model } from './model.js';
import { tryParseValue } from './values.js';

const metamodels = new WeakMap<Model, Metamodel>();

/** There is one for each model. The files that it refers to are described along with it. */
export function metamodelOf(model: Model, report?: Report): Metamodel {
  const existing = known(model);
  if (existing) return existing;
  // Files may refer to each other, so each step is taken for all of them before the next.
  const models = [...reachableFrom(model)].filter((reached) => !known(reached));
  for (const eClass of models.flatMap(classesIn)) refuseCycle(eClass);
  const classes = models
    .flatMap((fresh) => declare(fresh).classifiers)
    .filter((classifier) => classifier instanceof ClassDescriptor);
  for (const metaClass of classes) resolveClass(metaClass, report);
  const features = classes.flatMap(({ ownFeatures }) => ownFeatures);
  features.forEach(resolveOpposite);
  classes.forEach(separateNamesakes);
  if (features.some(({ featureMap }) => featureMap)) {
    classes.forEach(findGroups);
    classes.forEach(defineFeatureMaps);
  }
  return known(model)!;
}

function known(model: Model): Metamodel | undefined {
  return model.uri === ECORE_URI && model === ecore().model ? ecore() : metamodels.get(model);
}

function inFile(diagnostic: Diagnostic, { model }: Element): Diagnostic {
  return located(diagnostic, model.uri === undefined ? undefined : { file: model.uri });
}

const isA = (element: Element, name: string): boolean =>
  element.metaClass.conformsTo(ecore().classifier(name) as ClassDescriptor);

/**
 * Also those inside another kind of model, as in a UML profile. It does not look into classifiers,
 * where reading a type may load another file.
 */
export function packagesIn(model: Model): Element[] {
  const found: Element[] = [];
  const stack = model.roots().toReversed();
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (isA(element, 'EPackage')) {
      found.push(element);
      stack.push(...elementsIn(element.$eSubpackages).toReversed());
    } else if (!isA(element, 'ENamedElement')) classOf(element).pushContents(element, stack);
  }
  return found;
}

/** A classifier that a transformation left outside any package counts too. */
function classifiersIn(model: Model): Element[] {
  return [
    ...packagesIn(model).flatMap((ePackage) => elementsIn(ePackage.$eClassifiers)),
    ...model.roots().filter((root) => isA(root, 'EClassifier')),
  ];
}

function classesIn(model: Model): Element[] {
  return classifiersIn(model).filter((type) => isA(type, 'EClass'));
}

/** The model and those that it uses. Navigating loads them. */
function reachableFrom(start: Model): Set<Model> {
  const reached = new Set([start]);
  for (const model of reached) {
    if (model.uri === ECORE_URI) continue;
    for (const eClass of classesIn(model)) {
      for (const superType of elementsIn(eClass.$eSuperTypes)) reached.add(superType.model);
      for (const { $eType, $eOpposite } of elementsIn(eClass.$eStructuralFeatures)) {
        if ($eType) reached.add(($eType as Element).model);
        if ($eOpposite) reached.add(($eOpposite as Element).model);
      }
    }
  }
  return reached;
}

function refuseCycle(eClass: Element): void {
  const inherits = (type: Element): boolean => elementsIn(type.$eSuperTypes ?? []).includes(eClass);
  if (inherits(eClass) || allSuperTypes(eClass).some(inherits)) {
    throw new AtlError(inFile(inheritanceCycle(String(eClass.$name)), eClass));
  }
}

function describePackage(element: Element, parent: MetaPackage | undefined): MetaPackage {
  const name = textIn(element.$name) ?? '';
  const nsURI = textIn(element.$nsURI) ?? name;
  return { name, nsURI, nsPrefix: textIn(element.$nsPrefix) ?? '', parent, element };
}

function declare(model: Model): Metamodel {
  const packages = new Map<Element | undefined, MetaPackage>();
  for (const element of packagesIn(model)) {
    packages.set(element, describePackage(element, packages.get(element.container)));
  }
  const byName = new Map<string, Classifier>();
  const classifiers = classifiersIn(model).map((element) => {
    const metaPackage = packages.get(element.container) ?? describePackage(element, undefined);
    const classifier = isA(element, 'EClass')
      ? declareClass(element, metaPackage)
      : describeDataType(element, metaPackage);
    describedClassifiers.set(element, classifier);
    let name = classifier.name;
    byName.set(name, classifier);
    for (let outer: MetaPackage | undefined = metaPackage; outer; outer = outer.parent) {
      byName.set((name = `${outer.name}::${name}`), classifier);
    }
    return classifier;
  });
  const metamodel: Metamodel = {
    model,
    packages: [...packages.values()],
    classifiers,
    get referenced() {
      return referencedBy(metamodel);
    },
    classifier: (name) => byName.get(name) ?? findReferenced(metamodel, name),
  };
  metamodels.set(model, metamodel);
  ownNames.set(metamodel, byName);
  return metamodel;
}

const ownNames = new WeakMap<Metamodel, ReadonlyMap<string, Classifier>>();

const references = new WeakMap<Metamodel, Metamodel[]>();

function referencedBy(metamodel: Metamodel): Metamodel[] {
  if (!references.has(metamodel)) {
    const [, ...used] = reachableFrom(metamodel.model);
    references.set(
      metamodel,
      used.map((model) => metamodelOf(model)),
    );
  }
  return references.get(metamodel)!;
}

/** Makes the classifiers of `other` known through a metamodel that does not refer to them. */
export function addReferenced(metamodel: Metamodel, other: Metamodel): void {
  referencedBy(metamodel).push(other);
}

function findReferenced(metamodel: Metamodel, name: string): Classifier | undefined {
  let found: Classifier | undefined;
  for (const other of metamodel.referenced) {
    if (other !== ecore()) found ??= ownNames.get(other)!.get(name);
  }
  return found ?? (metamodel.referenced.includes(ecore()) ? ecore().classifier(name) : undefined);
}

function declareClass(element: Element, metaPackage: MetaPackage): ClassDescriptor {
  const top = ecore().classifier('EObject') as ClassDescriptor;
  const owner = new ClassDescriptor(textIn(element.$name) ?? '', metaPackage, element, top);
  owner.abstract = element.$abstract === true || element.$interface === true;
  for (const eFeature of elementsIn(element.$eStructuralFeatures)) {
    const feature = new FeatureDescriptor(textIn(eFeature.$name) ?? '', owner, eFeature);
    const upper = eFeature.$upperBound as number;
    feature.lower = eFeature.$lowerBound as number;
    // -2 is "unspecified", which XML Schema's document roots have.
    feature.upper = upper === -1 ? Infinity : Math.max(upper, 1);
    feature.many = feature.upper > 1;
    feature.ordered = eFeature.$ordered === true;
    feature.unique = eFeature.$unique === true;
    feature.containment = eFeature.$containment === true;
    feature.changeable = eFeature.$changeable === true;
    feature.derived = eFeature.$derived === true;
    feature.transient = eFeature.$transient === true;
    feature.unsettable = eFeature.$unsettable === true;
    feature.id = eFeature.$iD === true;
    owner.ownFeatures.push(feature);
    describedFeatures.set(eFeature, feature);
  }
  return owner;
}

function resolveClass(owner: ClassDescriptor, report: Report | undefined): void {
  owner.superClasses = elementsIn(owner.element.$eSuperTypes)
    .map((superType) => describedClassifiers.get(superType))
    .filter((superClass) => superClass instanceof ClassDescriptor);
  for (const feature of owner.ownFeatures) {
    const { element } = feature;
    const type = element.$eType ? describedClassifiers.get(element.$eType as Element) : undefined;
    if (!type) report?.(inFile(untypedFeature(owner.name, feature.name), element));
    feature.type =
      type ?? ecore().classifier(isA(element, 'EReference') ? 'EObject' : 'EJavaObject')!;
    if (feature.type.kind === 'class') continue;
    feature.containment = false;
    const { definition } = feature.type as DataTypeDescriptor;
    feature.featureMap = feature.many && definition === FEATURE_MAP_ENTRY;
    if (feature.many) continue;
    const text = textIn(element.$defaultValueLiteral);
    const given = text === undefined ? undefined : tryParseValue(feature.type, text);
    if (text && given === undefined) {
      report?.(inFile(badDefault(owner.name, feature.name, text), element));
    }
    feature.defaultValue = given ?? feature.type.defaultValue;
  }
}

const FEATURE_MAP_ENTRY = 'org.eclipse.emf.ecore.util.FeatureMap$Entry';

function resolveOpposite(feature: FeatureDescriptor): void {
  const eOpposite = feature.element.$eOpposite as Element | undefined;
  if (!eOpposite || feature.type.kind !== 'class') return;
  feature.opposite = describedFeatures.get(eOpposite);
  feature.container = feature.opposite?.containment === true && !feature.containment;
  if (feature.container) feature.many = false;
}

/** A feature that repeats a name in its class is never found by that name, as in EMF. */
function separateNamesakes(owner: ClassDescriptor): void {
  const names = new Set<string>();
  for (const metaClass of owner.lineage) {
    metaClass.ownFeatures.forEach((feature, index) => {
      if (metaClass === owner && names.has(feature.name)) {
        feature.storeIn(`${feature.field}$in${owner.id}_${index}`);
      }
      names.add(feature.name);
    });
  }
}
