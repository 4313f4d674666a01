// The steps of a reference path that are not positions: Ecore's names, and keys.
import { ecore } from './ecore.js';
import type { Element, Single } from './element.js';
import type { DataType, Feature, MetaClass } from './meta.js';
import { percentDecode, percentEncode } from './percent.js';
import { formatValue } from './values.js';

const RESERVED = /[\0-\x20"#%&',/:<>]/g;
const RESERVED_IN_SOURCE = /[\0-\x20"#%/<>?[\\\]^`{|}\x7f]/g;

export function isEcore(metaClass: MetaClass, name: string): boolean {
  return metaClass.conformsTo(ecore().classifier(name) as MetaClass);
}

const naming = new WeakMap<MetaClass, readonly Feature[]>();

/** The containments whose children Ecore finds by name. */
function namingFeatures(metaClass: MetaClass): readonly Feature[] {
  let features = naming.get(metaClass);
  if (!features) {
    // Generic types are made only when they are read, and have no names.
    features = metaClass.features.filter(
      ({ containment, type }) => containment && type.name !== 'EGenericType',
    );
    naming.set(metaClass, features);
  }
  return features;
}

/** By class id. */
const kinds: ('named' | 'annotation' | 'other' | undefined)[] = [];

function stepOf({ metaClass, $name: name, $source: source }: Element): string | undefined {
  const kind = (kinds[metaClass.id] ??= isEcore(metaClass, 'ENamedElement')
    ? 'named'
    : isEcore(metaClass, 'EAnnotation')
      ? 'annotation'
      : 'other');
  if (kind === 'other') return undefined;
  if (kind === 'annotation') {
    return `%${typeof source === 'string' ? percentEncode(source, RESERVED_IN_SOURCE) : '%'}%`;
  }
  if (typeof name !== 'string') return '%';
  return /^\w*$/.test(name) ? name : percentEncode(name, RESERVED);
}

/** The children that Ecore finds by name, by their steps: `Book`, `Twin.1` or `%source%`. */
export function namedChildren(parent: Element): Map<string, Element> {
  const children = new Map<string, Element>();
  let twins: Map<string, number> | undefined;
  for (const { field, many } of namingFeatures(parent.metaClass)) {
    const list = (many ? parent[field] : [parent[field]]) as readonly (Element | undefined)[];
    for (let i = 0; i < list.length; i++) {
      const child = list[i];
      let step = child && stepOf(child);
      if (step === undefined) continue;
      if (children.has(step)) {
        const count = ((twins ??= new Map()).get(step) ?? 0) + 1;
        twins.set(step, count);
        step = `${step}.${count}`;
        if (children.has(step)) continue;
      }
      children.set(step, child!);
    }
  }
  return children;
}

/** A step as `namedChildren` spells it, however it was encoded. */
export function canonicalStep(step: string): string {
  const [, source, twin = ''] = /^%(.*)%(\.\d+)?$/s.exec(step) ?? [];
  const spelled =
    source === undefined
      ? percentEncode(percentDecode(step), RESERVED)
      : `%${percentEncode(percentDecode(source), RESERVED_IN_SOURCE)}%${twin}`;
  return spelled.replace(/\.0$/, '');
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
