// The steps of a reference path that are not positions: Ecore's names, and keys.
import { ecore } from '../model/ecore.js';
import { valuesOf } from '../model/edit.js';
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

/** Leaves out generic types, which are made only when they are read. */
function childrenOf(parent: Element): Element[] {
  return parent.metaClass.features.flatMap((feature) =>
    feature.containment && feature.type.name !== 'EGenericType'
      ? (valuesOf(parent, feature) as Element[])
      : [],
  );
}

/** Each child that Ecore finds by name, with its step: `Book`, `Twin.1` or `%source%`. */
export function namedSteps(parent: Element): Map<Element, string> {
  const steps = new Map<Element, string>();
  const counts = new Map<string, number>();
  const named = ecore().classifier('ENamedElement') as MetaClass;
  const annotation = ecore().classifier('EAnnotation') as MetaClass;
  for (const child of childrenOf(parent)) {
    let step;
    if (child.metaClass.conformsTo(named)) {
      step = typeof child.$name === 'string' ? percentEncode(child.$name, RESERVED) : '%';
    } else if (child.metaClass.conformsTo(annotation)) {
      const source = child.$source;
      step = `%${typeof source === 'string' ? percentEncode(source, RESERVED_IN_SOURCE) : '%'}%`;
    } else continue;
    const count = counts.get(step) ?? 0;
    counts.set(step, count + 1);
    steps.set(child, count === 0 ? step : `${step}.${count}`);
  }
  return steps;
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
