// A feature map keeps the values of several features in one list, in the order in which they came.
// Those features, its members, are views of it.
import type { ClassDescriptor, FeatureDescriptor } from './descriptors.js';
import { annotationOf, detailOf } from './ecore/access.js';
import { Element, FeatureMapEntry, type Single } from './element.js';
import { appended, EMPTY, sameValue } from './lists.js';
import type { Feature } from './meta.js';
import { connect, disconnect, storedList } from './storage.js';

const EXTENDED_META_DATA = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData';

function detail({ element }: { element: Element }, key: string): string | undefined {
  return detailOf(annotationOf(element, EXTENDED_META_DATA), key);
}

/** Joins the features that a class declares to their feature maps. */
export function findGroups(owner: ClassDescriptor): void {
  const maps = owner.features.filter(({ featureMap }) => featureMap);
  if (maps.length === 0) return;
  const mixed = maps.find((map) => detail(map, 'name') === ':mixed');
  for (const feature of owner.ownFeatures) {
    const name = detail(feature, 'group')?.replace(/^.*#/, '');
    const inMixed = feature.derived && detail(feature, 'kind') !== 'attribute' ? mixed : undefined;
    const named = maps.find((map) => (detail(map, 'name') ?? map.name) === name);
    const group = named ?? inMixed;
    if (group && !within(group, feature)) feature.group = group;
  }
}

export function defineFeatureMaps(owner: ClassDescriptor): void {
  for (const feature of owner.ownFeatures) {
    if (feature.featureMap || feature.group) defineView(feature);
  }
}

function within(feature: Feature | undefined, view: Feature): boolean {
  return feature !== undefined && (feature === view || within(feature.group, view));
}

function defineView(view: FeatureDescriptor): void {
  let map = view;
  while (map.group) map = map.group;
  const all = (element: Element): readonly FeatureMapEntry[] =>
    storedList(element, map) as readonly FeatureMapEntry[];
  const shows = (entry: FeatureMapEntry): boolean => view === map || within(entry.feature, view);
  const valueOf = (entry: FeatureMapEntry): Single => (view.featureMap ? entry : entry.value);
  const values = (element: Element): Single[] => all(element).filter(shows).map(valueOf);

  function drop(element: Element, doomed: readonly FeatureMapEntry[]): void {
    const gone = new Set(doomed);
    const kept = all(element).filter((entry) => !gone.has(entry));
    element[map.field] = kept.length > 0 ? kept : EMPTY;
    for (const { feature, value } of doomed) {
      if (value instanceof Element) disconnect(element, feature as FeatureDescriptor, value);
    }
  }

  function add(element: Element, member: Single): void {
    const entry = member instanceof FeatureMapEntry ? member : new FeatureMapEntry(view, member);
    const { feature, value } = entry;
    if (value instanceof Element) {
      if (value.container === element && value.containingFeature === feature) return;
      connect(element, feature as FeatureDescriptor, value);
    }
    element[map.field] = appended(all(element), entry);
  }

  const clear = (element: Element): void => drop(element, all(element).filter(shows));
  const get = view.many ? values : (element: Element) => values(element)[0] ?? view.defaultValue;
  view.owner.defineBehaviour(view, {
    get: view === map ? undefined : get,
    add,
    set(element, value) {
      clear(element);
      if (value !== undefined) add(element, value);
    },
    remove(element, value) {
      const found = all(element).find((entry) => shows(entry) && sameValue(valueOf(entry), value));
      if (found) drop(element, [found]);
    },
    clear,
    isSet: (element) => all(element).some(shows),
  });
}
