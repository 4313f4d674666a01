// The steps of a reference path that are not positions: Ecore's names, and keys.
import { ecore } from '../model/ecore.js';
import type { Element, Single } from '../model/element.js';
import type { DataType, Feature, MetaClass } from '../model/meta.js';
import { formatValue } from '../model/values.js';
import { percentEncode } from './uri.js';

// eslint-disable-next-line no-control-regex
const RESERVED = /[\0-\x20"#%&',/:<>]/g;
// eslint-disable-next-line no-control-regex
const RESERVED_IN_SOURCE = /[\0-\x20"#%/<>?[\\\]^`{|}\x7f]/g;

export function isEcore(metaClass: MetaClass, name: string): boolean {
  return metaClass.conformsTo(ecore().classifier(name) as MetaClass);
}

const naming = new WeakMap<MetaClass, readonly Feature[]>();

/** The containments whose children Ecore finds by name. */
function namingFeatures(metaClass: MetaClass): readonly Feature[] {
  let features = naming.get(metaClass);
  if (!features) {
    features = metaClass.features.filter(
      ({ containment, many, type }) =>
        containment &&
        many &&
        (type.name === 'EObject' || isEcore(type as MetaClass, 'EModelElement')),
    );
    naming.set(metaClass, features);
  }
  return features;
}

function stepOf(child: Element): string | undefined {
  const name = child.$name;
  if (
    typeof name === 'string' &&
    (child.containingFeature!.name !== 'contents' || isEcore(child.metaClass, 'ENamedElement'))
  ) {
    return /^\w*$/.test(name) ? name : percentEncode(name, RESERVED);
  }
  if (!isEcore(child.metaClass, 'EAnnotation')) {
    return isEcore(child.metaClass, 'ENamedElement') ? '%' : undefined;
  }
  const source = child.$source;
  return `%${typeof source === 'string' ? percentEncode(source, RESERVED_IN_SOURCE) : '%'}%`;
}

/** Visits each child that Ecore finds by name, with its step: `Book`, `Twin.1` or `%source%`. */
export function visitNamed(parent: Element, visit: (child: Element, step: string) => void): void {
  const counts = new Map<string, number>();
  for (const { field } of namingFeatures(parent.metaClass)) {
    for (const child of parent[field] as readonly Element[]) {
      const step = stepOf(child);
      if (step === undefined) continue;
      const count = counts.get(step) ?? 0;
      counts.set(step, count + 1);
      visit(child, count === 0 ? step : `${step}.${count}`);
    }
  }
}

/** What is between the brackets of `@list[a='x',b=null]`. */
export function keyPredicate(element: Element, keys: readonly Feature[]): string {
  const parts = keys.map(({ name, field, type, many }) => {
    const quoted = (value: Single): string =>
      value === undefined
        ? 'null'
        : `'${percentEncode(formatValue(type as DataType, value), RESERVED)}'`;
    const value = element[field];
    return `${name}=${many ? `[${(value as Single[]).map(quoted).join()}]` : quoted(value as Single)}`;
  });
  return parts.join();
}
