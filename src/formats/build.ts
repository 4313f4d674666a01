// Builds elements by the names of their classes and features, for formats with a fixed metamodel.
import { formatNeedsMetamodel } from '../diagnostics/catalogue/notations.js';
import { fail } from '../diagnostics/error.js';
import { ecore } from '../model/ecore.js';
import type { Element, Single } from '../model/element.js';
import type { MetaClass, Metamodel } from '../model/meta.js';
import { Model } from '../model/model.js';
import { store } from './filler.js';

/** A class that a format needs of the metamodel that the user gave. */
export function classNamed(
  metamodel: Metamodel,
  name: string,
  format: string,
  file?: string,
): MetaClass {
  const classifier = metamodel.classifier(name);
  if (classifier?.kind === 'class' && !classifier.abstract) return classifier;
  return fail(
    formatNeedsMetamodel(format, `class '${name}'`),
    file === undefined ? undefined : { file },
  );
}

/** Adds to a many-valued feature. */
export function set(element: Element, name: string, value: Single): void {
  store(element, element.metaClass.feature(name)!, value);
}

/** Makes an Ecore element: a root of a model, or a child in a feature of another. */
export function make(
  place: Model | [container: Element, feature: string],
  className: string,
  values: Record<string, Single>,
): Element {
  const metaClass = ecore().classifier(className) as MetaClass;
  const isRoot = place instanceof Model;
  const element = isRoot ? place.create(metaClass) : new metaClass.Instance(place[0].model);
  if (!isRoot) set(...place, element);
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined) set(element, name, value);
  }
  return element;
}
