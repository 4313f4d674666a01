// Who refers to an element, for references that have no opposite to tell.
import type { FeatureDescriptor } from '../model/descriptors.js';
import { Element, type Single } from '../model/element.js';
import { storeMember, storeValue } from '../model/storage.js';
import { all } from './access.js';

/** All that have ever referred to an element through a watched feature. */
const referrers = new WeakMap<Element, Set<Element>>();

export function watch(feature: FeatureDescriptor): void {
  const before = feature.owner.ownBehaviourOf(feature);
  const key = feature.many ? 'add' : 'set';
  const edit = (element: Element, value: Single): void => {
    if (before?.[key]) before[key](element, value);
    else (feature.many ? storeMember : storeValue)(element, feature, value);
    if (!(value instanceof Element)) return;
    if (!referrers.get(value)?.add(element)) referrers.set(value, new Set([element]));
  };
  feature.owner.defineBehaviour(feature, { ...before, [key]: edit });
}

/** Those that refer to the target now, through a watched feature whose name fits. */
export function referrersOf(target: Element, name: RegExp): Element[] {
  return [...(referrers.get(target) ?? [])].filter((element) =>
    element.metaClass.features.some(
      (feature) => name.test(feature.name) && all(element[feature.field]).includes(target),
    ),
  );
}
