import { DataValue, Element, EnumLiteral, type Single, type Stored } from './element.js';
import { SHORT } from './lists.js';

/** A path deeper than this is cut short. */
const MAX_STEPS = 40;

/** An element in words, such as `Member 'Jim' (in.xmi#//@father)`. */
export function describeElement(element: Element): string {
  const href = element.model.hrefOf(element);
  if (href) return `${element.metaClass.name} (${href.replace(/^[^#]*[/\\]/, '')})`;
  const file = element.model.uri?.replace(/^.*[/\\]/, '');
  return file ? `${labelOf(element)} (${file}#${pathOf(element)})` : labelOf(element);
}

export function describeStored(value: Single): string {
  if (value instanceof Element) return describeElement(value);
  if (value instanceof EnumLiteral) return `#${value.text}`;
  if (value instanceof DataValue) return value.text;
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1)}'`;
  return Object.is(value, -0) ? '-0' : String(value ?? 'nothing');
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
    path = `/@${name}${many ? `.${positionIn(top.container[field], top)}` : ''}${path}`;
  }
  const roots = top.model.roots();
  return `/${roots.length > 1 ? positionIn(roots, top) : ''}${path}`;
}

const positions = new WeakMap<readonly Single[], Map<Single, number>>();

/** Many members of one long list may be described in a row. */
export function positionIn(value: Stored, member: Element): number {
  const list = Array.isArray(value) ? (value as readonly Single[]) : [];
  if (list.length <= SHORT) return list.indexOf(member);
  let known = positions.get(list);
  if (!known) positions.set(list, (known = new Map()));
  for (let i = known.size; i < list.length; i++) known.set(list[i], i);
  return known.get(member) ?? -1;
}
