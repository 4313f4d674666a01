// Generates the code that is particular to a class. Field names are identifiers made by `fieldName`,
// and every other part of a metamodel reaches the code as an argument.
import type { ClassDescriptor, FeatureDescriptor } from './descriptors.js';
import { Element, FeatureMapEntry, type Single, type Stored } from './element.js';
import type { MetaClass } from './meta.js';

/** Evaluates the source of a function, in which the keys of `scope` are variables. */
export function compile<T>(source: string, scope: Record<string, unknown>): T {
  // The parentheses make V8 compile it at once, and not parse it twice.
  const factory = new Function(...Object.keys(scope), `'use strict'; return (${source});`);
  return factory(...Object.values(scope)) as T;
}

export function generateInstance(metaClass: ClassDescriptor): MetaClass['Instance'] {
  const prototype = Object.create(Element.prototype, { metaClass: { value: metaClass } }) as object;
  const defaults: Stored[] = [];
  let body = '';
  for (const feature of metaClass.features) {
    const behaviour = feature.special ? metaClass.behaviourOf(feature) : undefined;
    const compute = behaviour?.get;
    if (feature.container && !compute) {
      Object.defineProperty(prototype, feature.field, { get: containerGetter(metaClass, feature) });
      continue;
    }
    if (compute) {
      Object.defineProperty(prototype, feature.field, {
        get(this: Element): Stored {
          return compute(this);
        },
      });
      if (!behaviour?.stores || feature.container) continue;
    }
    const unset = feature.unsetValue;
    const initial = unset === undefined ? 'undefined' : `defaults[${defaults.push(unset) - 1}]`;
    body += `this.${compute ? feature.hiddenField : feature.field} = ${initial};\n`;
    if (feature.unsettable && !feature.many) body += `this.${feature.flagField} = false;\n`;
  }
  const Instance = compile<MetaClass['Instance']>(
    `function Instance${metaClass.id}(model) {
      this.model = model;
      this.container = undefined;
      this.containingFeature = undefined;
      this.mark = 0;
      ${body}
    }`,
    { defaults },
  );
  Instance.prototype = prototype;
  return Instance;
}

/** Compiled for each class, so that V8 sees one shape in it. */
function containerGetter({ id }: ClassDescriptor, { opposite }: FeatureDescriptor): () => Stored {
  const body = 'return this.containingFeature === opposite ? this.container : undefined;';
  return compile(`function container${id}() { ${body} }`, { opposite });
}

/** Pushes an element's children, the last first, so that they pop in their order. */
export type PushContents = (element: Element, stack: Element[]) => void;

export function generatePushContents(
  metaClass: ClassDescriptor,
  asStored: readonly FeatureDescriptor[] = [],
): PushContents {
  let body = '';
  for (const feature of metaClass.features.toReversed()) {
    if (!(feature.containment || feature.featureMap)) continue;
    const behaviour = feature.special ? metaClass.behaviourOf(feature) : undefined;
    if (behaviour?.get && !behaviour.stores) continue;
    body += `value = element.${asStored.includes(feature) ? feature.hiddenField : feature.field};\n`;
    if (feature.featureMap) body += 'pushEntries(value, stack);\n';
    else if (!feature.many) body += 'if (value !== undefined) stack.push(value);\n';
    else body += 'for (let i = value.length; i > 0; ) stack.push(value[--i]);\n';
  }
  if (body === '') return pushNothing;
  const source = `function pushContents${metaClass.id}(element, stack) { let value; ${body} }`;
  return compile(source, { pushEntries });
}

function pushNothing(): void {}

function pushEntries(entries: readonly Single[], stack: Element[]): void {
  for (const entry of entries.toReversed()) {
    if (entry instanceof FeatureMapEntry && entry.feature.containment) {
      stack.push(entry.value as Element);
    }
  }
}
