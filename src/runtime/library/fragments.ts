// An element's name within its model, as EMF's URI fragments give it.
import { contentsOf } from '../../model/edit.js';
import type { Element } from '../../model/element.js';
import type { Model } from '../../model/model.js';
import { Kind } from '../kind.js';
import { Collection } from '../values/collection.js';

/** Its XMI id, or the value of its ID attribute, or else its path. */
export function fragmentOf(element: Element): string {
  return element.model.idOf(element) ?? intrinsicId(element) ?? pathOf(element);
}

const indexes = new WeakMap<readonly Element[], Map<string, Element>>();

export function elementAt(model: Model, fragment: string): Element | undefined {
  const elements = model.elements();
  const names = (element: Element): (string | undefined)[] => [
    model.idOf(element),
    intrinsicId(element),
    pathOf(element),
  ];
  let index = indexes.get(elements);
  if (!index) {
    indexes.set(elements, (index = new Map()));
    for (const element of elements) {
      for (const name of names(element)) if (name && !index.has(name)) index.set(name, element);
    }
  }
  return index.get(fragment) ?? index.get(fragment.replace(/^\/0(?=\/|$)/, '/'));
}

function intrinsicId(element: Element): string | undefined {
  const attribute = element.metaClass.idFeature;
  const id = attribute && element[attribute.field];
  return typeof id === 'object' || id === attribute?.defaultValue ? undefined : id?.toString();
}

function pathOf(element: Element): string {
  let path = '';
  let current = element;
  for (; current.container; current = current.container) path = `/${stepTo(current)}${path}`;
  const roots = current.model.roots();
  return `/${roots.length > 1 ? positionIn(roots, current) : ''}${path}`;
}

function stepTo(element: Element): string {
  const container = element.container!;
  const feature = element.containingFeature!;
  const name = element.$name;
  if (element.metaClass.feature('eAnnotations') && typeof name === 'string') {
    const namesakes = contentsOf(container).filter((sibling) => sibling.$name === name);
    return namesakes[0] === element ? name : `${name}.${namesakes.indexOf(element)}`;
  }
  if (!feature.many) return `@${feature.name}`;
  return `@${feature.name}.${positionIn(container[feature.field] as Element[], element)}`;
}

function positionIn(list: readonly Element[], element: Element): number {
  return Collection.view(Kind.Sequence, list).indexOf(element);
}
