// Between one element and its URI fragment, as a program asks for them.
import { keysOf } from './annotations.js';
import { positionIn } from './describe.js';
import type { Element } from './element.js';
import { Fragments, intrinsicId } from './fragments.js';
import type { Model } from './model.js';
import { isEcore, keyPredicate, namedChildren } from './segments.js';

/** Its XMI id, or the value of its ID attribute, or else its path. */
export function fragmentOf(element: Element): string {
  const id = element.model.idOf(element) ?? intrinsicId(element, element.metaClass.idFeature);
  if (id !== undefined) return id;
  let path = '';
  let top = element;
  for (; top.container; top = top.container) path = `/${stepTo(top, top.container)}${path}`;
  const roots = top.model.roots();
  return `/${roots.length > 1 ? positionIn(roots, top) : ''}${path}`;
}

/** By the roots, which are a new array whenever containment has changed. */
const finders = new WeakMap<readonly Element[], Fragments>();

export function elementAt(model: Model, fragment: string): Element | undefined {
  const roots = model.roots();
  if (!finders.has(roots)) finders.set(roots, new Fragments(model));
  return finders.get(roots)!.find(fragment);
}

function stepTo(element: Element, container: Element): string {
  const named = isEcore(container.metaClass, 'EModelElement') ? namedChildren(container) : [];
  for (const [step, child] of named) if (child === element) return step;
  const feature = element.containingFeature!;
  if (!feature.many) return `@${feature.name}`;
  const keys = keysOf(feature);
  return keys.length > 0
    ? `@${feature.name}[${keyPredicate(element, keys)}]`
    : `@${feature.name}.${positionIn(container[feature.field], element)}`;
}
