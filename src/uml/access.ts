// Reads and changes elements by the names of features, which the releases of UML.ecore share.
import type { ClassDescriptor } from '../model/descriptors.js';
import { addValue, removeValue, setValue } from '../model/edit.js';
import type { Element, Single, Stored } from '../model/element.js';
import type { Feature, MetaClass } from '../model/meta.js';

/** The source of UML2's own annotations, in every release. */
export const UML2_ANNOTATION = 'http://www.eclipse.org/uml2/2.0.0/UML';

/** A value of any multiplicity as a list. */
export function all(value: Stored): readonly Element[] {
  if (Array.isArray(value)) return value as readonly Element[];
  return value === undefined ? [] : [value as Element];
}

export function one(value: Stored): Element | undefined {
  return all(value)[0];
}

export function distinct<T>(values: readonly (T | undefined)[]): T[] {
  return [...new Set(values)].filter((value) => value !== undefined);
}

/** The values of a feature of several elements, each once. */
export function collect(elements: Stored, field: `$${string}`): Element[] {
  return distinct(all(elements).flatMap((element) => all(element[field])));
}

/** All that `step` leads to, depth first. The start is among them only if a circle leads back. */
export function closure(start: Element, step: (from: Element) => readonly Element[]): Element[] {
  const found = new Set<Element>();
  const stack = step(start).toReversed();
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (found.has(element)) continue;
    found.add(element);
    for (const next of step(element).toReversed()) stack.push(next);
  }
  return [...found];
}

const lineages = new WeakMap<MetaClass, ReadonlyMap<string, ClassDescriptor>>();

export function isA(value: Stored, className: string): boolean {
  const metaClass = (value as Element | undefined)?.metaClass as ClassDescriptor | undefined;
  if (!metaClass) return false;
  if (!lineages.has(metaClass)) {
    lineages.set(metaClass, new Map([...metaClass.lineage].map((above) => [above.name, above])));
  }
  return lineages.get(metaClass)!.has(className);
}

export function only(className: string, elements: Stored): Element[] {
  return all(elements).filter((element) => isA(element, className));
}

/** The element itself, or the innermost around it, of a class. */
export function nearest(className: string, element: Element | undefined): Element | undefined {
  while (element && !isA(element, className)) element = element.container;
  return element;
}

export function store(element: Element, feature: Feature, value: Single): void {
  (feature.many ? addValue : setValue)(element, feature, value);
}

/** Sets a single-valued feature, or appends to a many-valued one. */
export function put(element: Element, name: string, value: Single): void {
  store(element, element.metaClass.feature(name)!, value);
}

export function take(element: Element, name: string, value: Single): void {
  removeValue(element, element.metaClass.feature(name)!, value);
}

/** Makes a child, by default of the containment's own type. */
export function addNew(parent: Element, containment: string, metaClass?: MetaClass): Element {
  const feature = parent.metaClass.feature(containment)!;
  const child = new (metaClass ?? (feature.type as MetaClass)).Instance(parent.model);
  store(parent, feature, child);
  return child;
}
