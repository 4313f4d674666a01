// Trace links as JSON: the format of `--trace`, which docs/playground.md describes.
import { Element } from '../model/element.js';
import type { Model } from '../model/model.js';
import type { RunResult } from '../runtime/execute.js';
import { Collection } from '../runtime/values/collection.js';
import { describeValue } from '../runtime/values/print.js';
import { Real, type Value } from '../runtime/values/value.js';
import type { Outline } from './wiring.js';

/** @internal */
export const TRACE_VERSION = 1;

export interface Trace {
  readonly version: number;
  /** In the order in which they ran. */
  readonly transformations: readonly {
    readonly module: string;
    readonly links: readonly {
      readonly rule: string;
      readonly sources: Readonly<Record<string, TraceValue>>;
      readonly targets: Readonly<Record<string, TraceValue>>;
    }[];
  }[];
}

export type TraceValue =
  /** An element. One that is in none of the run's models has only its type. */
  | { readonly type: string; readonly model?: string; readonly path?: string }
  | readonly TraceValue[]
  | string
  | number
  | boolean
  | null
  /** Any other value, in words. */
  | { readonly text: string };

type Places = ReadonlyMap<Element, { readonly model: string; readonly path: string }>;

/** @internal Call it before the run, in which refining mode moves and deletes its sources. */
export function startTrace(
  program: Outline,
  inputs: ReadonlyMap<string, Model>,
): (result: RunResult) => Trace {
  const before = placesIn(inputs);
  return ({ outputs, links }) => {
    const after = placesIn(outputs);
    const record = (
      variables: ReadonlyMap<string, Value>,
      ...places: Places[]
    ): Record<string, TraceValue> =>
      Object.fromEntries(
        Array.from(variables, ([name, value]) => [name, traceValue(value, places)]),
      );
    const traced = links.map(({ rule, sources, targets }) => ({
      rule,
      sources: record(sources, before, after),
      targets: record(targets, after),
    }));
    return {
      version: TRACE_VERSION,
      transformations: [{ module: program.main.name.text, links: traced }],
    };
  };
}

function traceValue(value: Value, places: readonly Places[]): TraceValue {
  if (value instanceof Element) {
    return { type: value.metaClass.name, ...places.find((each) => each.has(value))?.get(value) };
  }
  if (value instanceof Collection) return Array.from(value, (member) => traceValue(member, places));
  if (value instanceof Real && Number.isFinite(value.value)) return value.value;
  if (typeof value === 'object' || typeof value === 'bigint') return { text: describeValue(value) };
  return value ?? null;
}

/** Paths go by position alone. XMI takes that form for any element, even one that has an id. */
function placesIn(models: ReadonlyMap<string, Model>): Places {
  const places = new Map<Element, { model: string; path: string }>();
  for (const [model, contents] of models) {
    const roots = contents.roots();
    roots.forEach((root, index) =>
      places.set(root, { model, path: roots.length > 1 ? `/${index}` : '/' }),
    );
    for (const element of contents.elements()) {
      const { container, containingFeature: feature } = element;
      if (!container || !feature || places.has(element)) continue;
      const path = `${places.get(container)!.path}/@${feature.name}`;
      if (!feature.many) places.set(element, { model, path });
      else {
        const siblings = container[feature.field] as readonly Element[];
        siblings.forEach((each, index) => places.set(each, { model, path: `${path}.${index}` }));
      }
    }
  }
  return places;
}
