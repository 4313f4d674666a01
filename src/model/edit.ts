// Changes elements. Containment, opposites, uniqueness and `element.model` are kept as EMF keeps
// them, in constant time for each element. Types are not checked.
import { readOnlyFeature } from '../diagnostics/catalogue/model.js';
import { fail } from '../diagnostics/error.js';
import {
  classOf,
  type Behaviour,
  type ClassDescriptor,
  type Edit,
  type FeatureDescriptor,
} from './descriptors.js';
import { FeatureMapEntry, type Element, type Single } from './element.js';
import { sameValue } from './lists.js';
import type { Feature, MetaClass } from './meta.js';
import { specialiseAdd, specialiseSet } from './specialised-edits.js';
import {
  behaviourOf,
  dropAll,
  dropValue,
  moveToModel,
  release,
  stored,
  storedList,
  storeInstead,
  storeMember,
  storeValue,
} from './storage.js';

/** Sets a single-valued feature. */
export function setValue(element: Element, feature: Feature, value: Single): void {
  const edit = customEdit(element, feature, 'set');
  if (edit) edit(element, value);
  else storeValue(element, feature as FeatureDescriptor, value);
}

/** Appends to a many-valued feature. */
export function addValue(element: Element, feature: Feature, value: Single): void {
  const edit = customEdit(element, feature, 'add');
  if (edit) edit(element, value);
  else storeMember(element, feature as FeatureDescriptor, value);
}

/** Takes the value out of the feature, if it is there. */
export function removeValue(element: Element, feature: Feature, value: Single): void {
  if (!feature.many) {
    if (sameValue(element[feature.field] as Single, value)) clearFeature(element, feature);
    return;
  }
  const edit = customEdit(element, feature, 'remove');
  if (edit) edit(element, value);
  else dropValue(element, feature as FeatureDescriptor, value);
}

/** Unsets a feature. */
export function clearFeature(element: Element, feature: Feature): void {
  const behaviour = behaviourOf(element, feature as FeatureDescriptor);
  if (behaviour?.clear) behaviour.clear(element);
  else if (!behaviour?.get || behaviour.stores) dropAll(element, feature as FeatureDescriptor);
  else if (!feature.many) setValue(element, feature, feature.defaultValue as Single);
  else for (const value of valuesOf(element, feature)) removeValue(element, feature, value);
}

/** `setValue` for one feature, compiled for it. */
export function setterOf(feature: Feature): Edit {
  const descriptor = feature as FeatureDescriptor;
  return (descriptor.setter ??= specialiseSet(descriptor, setValue));
}

/** `addValue` for one feature, compiled for it. */
export function adderOf(feature: Feature): Edit {
  const descriptor = feature as FeatureDescriptor;
  return (descriptor.adder ??= specialiseAdd(descriptor, addValue));
}

export function isSet(element: Element, feature: Feature): boolean {
  const descriptor = feature as FeatureDescriptor;
  const behaviour = behaviourOf(element, descriptor);
  if (behaviour?.isSet) return behaviour.isSet(element);
  const value = behaviour?.stores ? stored(element, descriptor) : element[feature.field];
  if (feature.many) return (value as readonly Single[]).length > 0;
  if (feature.unsettable && element[descriptor.flagField] === true) return true;
  return !sameValue(value as Single, feature.defaultValue as Single);
}

/** `isSet` for one feature, and quicker if the elements' own class is given. */
export function isSetTest(feature: Feature, metaClass?: MetaClass): (element: Element) => boolean {
  const own = (metaClass as ClassDescriptor | undefined)?.behaviourOf(feature)?.isSet;
  return own ?? ((element) => isSet(element, feature));
}

/** The values of a feature of any multiplicity, as they are now. */
export function valuesOf(element: Element, feature: Feature): Single[] {
  const value = element[feature.field];
  if (feature.many) return (value as readonly Single[]).slice();
  return value === undefined ? [] : [value as Single];
}

export function contentsOf(element: Element): Element[] {
  const children: Element[] = [];
  classOf(element).pushContents(element, children);
  return children.reverse();
}

/** Makes the element a root of its model. */
export function detach(element: Element): void {
  release(element);
  element.model.admit(element);
}

/** Takes the element out of its container and its model's roots. References to it stay. */
export function remove(element: Element): void {
  release(element);
  element.model.dismiss(element);
}

/** Removes `old`, and puts `successor` in its place in its container or among the roots. */
export function replace(old: Element, successor: Element): void {
  if (old === successor) return;
  release(successor);
  const { container, containingFeature, model } = old;
  if (!container) {
    if (successor.model !== model) moveToModel(successor, model);
    model.admit(successor, old);
  } else if (containingFeature!.group) {
    replaceEntry(container, containingFeature as FeatureDescriptor, old, successor);
  } else {
    storeInstead(old, successor);
  }
  model.dismiss(old);
}

function replaceEntry(
  container: Element,
  feature: FeatureDescriptor,
  old: Element,
  successor: Element,
): void {
  let map = feature;
  while (map.group) map = map.group;
  const entries = storedList(container, map) as readonly FeatureMapEntry[];
  clearFeature(container, map);
  for (const entry of entries) {
    addValue(container, map, entry.value === old ? new FeatureMapEntry(feature, successor) : entry);
  }
}

function customEdit(
  element: Element,
  feature: Feature,
  kind: 'set' | 'add' | 'remove',
): Behaviour[typeof kind] {
  const behaviour = behaviourOf(element, feature as FeatureDescriptor);
  if (!behaviour) return undefined;
  if (behaviour[kind] || !behaviour.get || behaviour.stores) return behaviour[kind];
  return fail(readOnlyFeature(element.metaClass.name, feature.name));
}
