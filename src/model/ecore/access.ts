// Reads and makes the elements of Ecore models by the names of their features.
import { classOf } from '../descriptors.js';
import { addValue, setValue } from '../edit.js';
import type { Element, Single, Stored } from '../element.js';
import type { MetaClass } from '../meta.js';

export function elementsIn(value: Stored): readonly Element[] {
  return value as readonly Element[];
}

export function textIn(value: Stored): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Makes a last child of `parent`. Values that are undefined stay unset. */
export function addChild(
  parent: Element,
  containment: string,
  metaClass: MetaClass,
  values: Readonly<Record<string, Single>>,
): Element {
  const child = new metaClass.Instance(parent.model);
  assign(child, values);
  assign(parent, { [containment]: child });
  return child;
}

/** Sets single-valued features, and appends to many-valued ones. */
export function assign(element: Element, values: Readonly<Record<string, Single>>): void {
  for (const name in values) {
    const value = values[name];
    if (value === undefined) continue;
    const feature = classOf(element).feature(name)!;
    (feature.many ? addValue : setValue)(element, feature, value);
  }
}

export function annotationOf(element: Element, source: string): Element | undefined {
  return elementsIn(element.$eAnnotations).find((annotation) => annotation.$source === source);
}

export function detailOf(annotation: Element | undefined, key: string): string | undefined {
  return textIn(elementsIn(annotation?.$details ?? []).find(({ $key }) => $key === key)?.$value);
}

/** A class's superclasses, each after its own, without the class. Safe when they form a circle. */
export function allSuperTypes(eClass: Element): Element[] {
  const visited = new Set([eClass]);
  const found: Element[] = [];
  const visit = (type: Element): void => {
    for (const superType of elementsIn(type.$eSuperTypes ?? [])) {
      if (visited.has(superType)) continue;
      visited.add(superType);
      visit(superType);
      found.push(superType);
    }
  };
  visit(eClass);
  return found;
}
