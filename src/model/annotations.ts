// What files need to know of a metamodel beyond its descriptors.
import { ecore, featureOf } from './ecore.js';
import type { Element } from './element.js';
import type { Feature } from './meta.js';

const EXTENDED_METADATA = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData';

/** The elements that a many-valued feature of an Ecore element holds. */
export function listOf(element: Element | undefined, field: `$${string}`): readonly Element[] {
  return (element?.[field] as readonly Element[] | undefined) ?? [];
}

/** A feature's EStructuralFeature. Ecore's own say nothing more, and would first have to be built. */
export function definitionOf(feature: Feature): Element | undefined {
  return feature.owner.package === ecore().packages[0] ? undefined : feature.element;
}

/** A detail of the annotation that metamodels made from XML Schema carry. */
export function extendedMetadata(element: Element | undefined, key: string): string | undefined {
  const annotations = listOf(element, '$eAnnotations');
  const annotation = annotations.find(({ $source }) => $source === EXTENDED_METADATA);
  const detail = annotation && listOf(annotation, '$details').find(({ $key }) => $key === key);
  return detail?.$value as string | undefined;
}

/** Whether a feature holds the entries of a map whose keys are values. */
export function isMap({ type, many, containment }: Feature): boolean {
  if (type.kind !== 'class' || !many || !containment) return false;
  const isEntry =
    type.element.$instanceClassName === 'java.util.Map$Entry' ||
    type.name === 'EStringToStringMapEntry';
  return isEntry && type.feature('key')?.type.kind === 'data-type' && !!type.feature('value');
}

export function keysOf(feature: Feature): Feature[] {
  return listOf(definitionOf(feature), '$eKeys').flatMap((key) => featureOf(key) ?? []);
}

/** Whether a file holds the feature's values. */
export function isStored(feature: Feature): boolean {
  if (feature.transient || feature.container) return false;
  if (feature.type.kind === 'class' || feature.featureMap || !definitionOf(feature)) return true;
  return feature.type.element.$serializable !== false;
}
