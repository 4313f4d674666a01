// From the fragment of a reference to the element that it means.
import { isSet } from './edit.js';
import { Element, type Single } from './element.js';
import type { DataType, Feature, MetaClass } from './meta.js';
import type { Model } from './model.js';
import { percentDecode } from './percent.js';
import { canonicalStep, isEcore, keyPredicate, namedChildren } from './segments.js';
import { formatValue } from './values.js';

const KEY = /([^=,]+)=(?:null|'[^']*'|"[^"]*"|\[(?:null|'[^']*'|"[^"]*"|,)*\])/g;

/** The same text however it was quoted and encoded. */
function plainPredicate(predicate: string): string {
  return predicate.replace(/'([^']*)'|"([^"]*)"/g, (_, single?: string, double?: string) =>
    JSON.stringify(percentDecode(single ?? double!)),
  );
}

function firstByKey<T>(entries: Iterable<[T, string]>): Map<string, T> {
  const index = new Map<string, T>();
  for (const [value, key] of entries) if (!index.has(key)) index.set(key, value);
  return index;
}

/** Its indexes are built on first need, and hold while the model does not change. */
export class Fragments {
  readonly roots: readonly Element[];
  private byIdAttribute: Map<string, Element> | undefined;
  private readonly byName = new Map<Element, Map<string, Element>>();
  private readonly byKeys = new Map<readonly Element[], Map<string, Map<string, Element>>>();

  constructor(
    private readonly model: Model,
    private byId?: ReadonlyMap<string, Element>,
  ) {
    this.roots = [...model.roots()];
  }

  find(fragment: string): Element | undefined {
    // What is between question marks is a hint for people.
    if (fragment.endsWith('?')) fragment = fragment.replace(/\?[^?]*\?$/, '');
    if (!fragment.startsWith('/')) {
      return this.withId(fragment) ?? this.withId(percentDecode(fragment));
    }
    const steps = fragment.split('/');
    let element = /^\d*$/.test(steps[1]!) ? this.roots[Number(steps[1])] : undefined;
    for (let i = 2; element && i < steps.length; i++) element = this.step(element, steps[i]!);
    return element ?? this.withId(fragment);
  }

  step(parent: Element, step: string): Element | undefined {
    if (!step.startsWith('@')) return this.named(parent, step);
    const [, name, index, predicate] = /^@(.*?)(?:\.(\d+)|\[(.*)\])?$/s.exec(step)!;
    const feature = parent.metaClass.feature(name!);
    if (feature?.type.kind !== 'class') return undefined;
    const value = parent[feature.field];
    if (value === undefined || value instanceof Element) {
      return Number(index ?? 0) === 0 ? value : undefined;
    }
    const list = value as readonly Element[];
    return predicate === undefined ? list[Number(index)] : this.keyed(list, feature, predicate);
  }

  private named(parent: Element, step: string): Element | undefined {
    let children = this.byName.get(parent);
    if (!children) {
      if (!isEcore(parent.metaClass, 'EModelElement')) return undefined;
      this.byName.set(parent, (children = namedChildren(parent)));
    }
    return children.get(step) ?? children.get(canonicalStep(step));
  }

  private keyed(
    list: readonly Element[],
    feature: Feature,
    predicate: string,
  ): Element | undefined {
    const names = Array.from(predicate.matchAll(KEY), (match) => match[1]!);
    const indexes = this.byKeys.get(list) ?? new Map<string, Map<string, Element>>();
    this.byKeys.set(list, indexes);
    let index = indexes.get(names.join());
    if (!index) {
      const keys = names.flatMap((name) => (feature.type as MetaClass).feature(name) ?? []);
      if (keys.some(({ type }) => type.kind === 'class')) return undefined;
      index = firstByKey(list.map((child) => [child, plainPredicate(keyPredicate(child, keys))]));
      indexes.set(names.join(), index);
    }
    return index.get(plainPredicate(predicate));
  }

  private withId(id: string): Element | undefined {
    this.byId ??= this.index((element) => this.model.idOf(element));
    const found = this.byId.get(id);
    if (found) return found;
    this.byIdAttribute ??= this.index((element) =>
      intrinsicId(element, element.metaClass.idFeature),
    );
    return this.byIdAttribute.get(id);
  }

  private index(idOf: (element: Element) => string | undefined): Map<string, Element> {
    const index = new Map<string, Element>();
    for (const element of this.model.elements()) {
      const id = idOf(element);
      if (id !== undefined && !index.has(id)) index.set(id, element);
    }
    return index;
  }
}

/** The value of an element's ID attribute, as text. */
export function intrinsicId(element: Element, attribute: Feature | undefined): string | undefined {
  if (!attribute || !isSet(element, attribute)) return undefined;
  const value = element[attribute.field] as Single;
  return value === undefined ? undefined : formatValue(attribute.type as DataType, value);
}
