import { Element, type Single } from './element.js';

/** A path deeper than this is cut short. */
const MAX_STEPS = 40;

/** An element in words, such as `Member 'Jim' (in.xmi#//@father)`. */
export function describeElement(element: Element): string {
  const file = element.model.uri?.replace(/^.*[/\\]/, '');
  return file ? `${labelOf(element)} (${file}#${pathOf(element)})` : labelOf(element);
}

/** Its class, and its name if it has one. */
export function labelOf(element: Element): string {
  const name = nameOf(element);
  return name === undefined ? element.metaClass.name : `${element.metaClass.name} '${name}'`;
}

/** Its `name`, else its ID, else an attribute such as `firstName` or `title`. */
export function nameOf(element: Element): string | undefined {
  if (typeof element.$name === 'string') return element.$name;
  const { idFeature, features } = element.metaClass;
  const named = features.filter(({ name, derived }) => !derived && NAMING.test(name));
  for (const feature of idFeature ? [idFeature, ...named] : named) {
    const value = element[feature.field];
    if (typeof value === 'string') return value;
  }
  return undefined;
}

const NAMING = /name$|^(?:id|key|title|label)$/i;

function pathOf(element: Element): string {
  let path = '';
  let top = element;
  for (let steps = 0; top.container; top = top.container) {
    if (++steps > MAX_STEPS) return `…${path}`;
    const { name, field, many } = top.containingFeature!;
    const siblings = top.container[field];
    const listed = many && !(siblings instanceof Element);
    path = `/@${name}${listed ? `.${(siblings as readonly Single[]).indexOf(top)}` : ''}${path}`;
  }
  const roots = top.model.roots();
  return `/${roots.length > 1 ? roots.indexOf(top) : ''}${path}`;
}
