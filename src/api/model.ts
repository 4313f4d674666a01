// Metamodels, models and elements as users of the library see them: by name, with every change checked.
import {
  containsItself,
  createsAbstract,
  featureIsFixed,
  featureIsSingle,
  noSuchClass,
  noSuchFeature,
} from '../diagnostics/catalogue/api.js';
import { fail } from '../diagnostics/error.js';
import { describeElement } from '../model/describe.js';
import * as edit from '../model/edit.js';
import { DataValue, Element, EnumLiteral, type Single, type Stored } from '../model/element.js';
import type { Feature, MetaClass, Metamodel as InnerMetamodel } from '../model/meta.js';
import { Model as InnerModel } from '../model/model.js';
import { featureTitle, toFeature, toFeatureList } from './feature-values.js';
import type { FileDialect } from './transfer.js';

/** One value of a feature. A long is a bigint; an enumeration literal or a date is its text. */
export type SingleValue = undefined | boolean | number | bigint | string | ModelElement;

/** What a feature holds: an array if it is many-valued. */
export type FeatureValue = SingleValue | readonly SingleValue[];

// One wrapper for each inner object, so that `===` compares them.
const metamodels = new WeakMap<InnerMetamodel, Metamodel>();
const models = new WeakMap<InnerModel, Model>();
const elements = new WeakMap<Element, ModelElement>();

/** Get one from `loadMetamodel`, or from the transformation that found it. */
export class Metamodel {
  /** @internal */
  readonly inner: InnerMetamodel;
  /** @internal Those that were loaded with it, whose packages its models may use. */
  companions: readonly InnerMetamodel[] = [];

  private constructor(inner: InnerMetamodel) {
    this.inner = inner;
  }

  /** @internal */
  static of(inner: InnerMetamodel, companions?: readonly InnerMetamodel[]): Metamodel {
    let metamodel = metamodels.get(inner);
    if (!metamodel) {
      metamodels.set(inner, (metamodel = new Metamodel(inner)));
      // The built-in ones live for ever, and must not keep others alive.
      if (companions && !isBuiltIn(inner)) metamodel.companions = companions;
    }
    return metamodel;
  }

  get classNames(): string[] {
    return this.inner.classifiers.filter(({ kind }) => kind === 'class').map(({ name }) => name);
  }
}

export class Model {
  /** @internal */
  inner: InnerModel;
  /** @internal */
  dialect: FileDialect = 'emfvm';

  /** An empty model. */
  constructor(readonly metamodel: Metamodel) {
    this.inner = new InnerModel(metamodel.inner);
    models.set(this.inner, this);
  }

  /** @internal */
  static of(inner: InnerModel): Model {
    let model = models.get(inner);
    if (!model) {
      model = new Model(Metamodel.of(inner.metamodel));
      model.inner = inner;
      models.set(inner, model);
    }
    return model;
  }

  /** Where it was loaded from or saved to. References from other models lead there. */
  get file(): string | undefined {
    return this.inner.uri;
  }

  set file(file: string | undefined) {
    this.inner.uri = file;
  }

  roots(): ModelElement[] {
    return this.inner.roots().map(ModelElement.of);
  }

  /** Depth first: all of them, or the instances of a class and its subclasses. */
  elements(className?: string): ModelElement[] {
    const { inner } = this;
    const found =
      className === undefined ? inner.elements() : inner.instancesOf(classNamed(inner, className));
    return found.map(ModelElement.of);
  }

  /** A new element. It is a root until another contains it. */
  create(className: string, values: Readonly<Record<string, FeatureValue>> = {}): ModelElement {
    const metaClass = classNamed(this.inner, className);
    if (metaClass.abstract) fail(createsAbstract(className));
    // Checked first, so that a mistake leaves no half-made element behind.
    const checked = Object.entries(values).map(([name, value]) => {
      const feature = changeable(featureNamed(metaClass, name));
      return [feature, toFeatureList(feature, unwrapped(value))] as const;
    });
    const element = this.inner.create(metaClass);
    for (const [feature, singles] of checked) replaceValues(element, feature, singles);
    return ModelElement.of(element);
  }
}

export class ModelElement {
  /** @internal */
  readonly inner: Element;

  private constructor(inner: Element) {
    this.inner = inner;
  }

  /** @internal */
  static of(inner: Element): ModelElement {
    let element = elements.get(inner);
    if (!element) elements.set(inner, (element = new ModelElement(inner)));
    return element;
  }

  get className(): string {
    return this.inner.metaClass.name;
  }

  /** The inherited ones first. */
  get featureNames(): string[] {
    return this.inner.metaClass.features.map(({ name }) => name);
  }

  get model(): Model {
    return Model.of(this.inner.model);
  }

  get container(): ModelElement | undefined {
    return this.inner.container && ModelElement.of(this.inner.container);
  }

  /** The elements that it contains directly. */
  contents(): ModelElement[] {
    return edit.contentsOf(this.inner).map(ModelElement.of);
  }

  isKindOf(className: string): boolean {
    return this.inner.metaClass.conformsTo(classNamed(this.inner.model, className));
  }

  /** Say which type you expect, as in `get<string>('name')`; the metamodel decides what comes. */
  get<Value extends FeatureValue = FeatureValue>(feature: string): Value {
    return fromFeature(this.inner[featureNamed(this.inner.metaClass, feature).field]) as Value;
  }

  /** Replaces what the feature holds; `undefined` unsets it. Opposites and containment follow. */
  set(feature: string, value: FeatureValue): this {
    const target = changeable(featureNamed(this.inner.metaClass, feature));
    replaceValues(this.inner, target, toFeatureList(target, unwrapped(value)));
    return this;
  }

  /** Appends to a many-valued feature. */
  add(feature: string, value: SingleValue): this {
    const target = listNamed(this.inner, feature);
    const single = toFeature(target, unwrapped(value));
    refuseCycle(this.inner, target, single);
    edit.addValue(this.inner, target, single);
    return this;
  }

  /** Takes a value out of a many-valued feature. */
  remove(feature: string, value: SingleValue): this {
    const target = listNamed(this.inner, feature);
    edit.removeValue(this.inner, target, toFeature(target, unwrapped(value)));
    return this;
  }

  /** Takes it, with all that it contains, out of its model. References to it stay. */
  delete(): void {
    edit.remove(this.inner);
  }

  toString(): string {
    return describeElement(this.inner);
  }
}

function fromFeature(stored: Stored): FeatureValue {
  return Array.isArray(stored) ? stored.map(fromSingle) : fromSingle(stored as Single);
}

/** @internal */
export function fromSingle(single: Single): SingleValue {
  if (single instanceof Element) return ModelElement.of(single);
  return single instanceof EnumLiteral || single instanceof DataValue ? single.text : single;
}

function unwrapped(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unwrapped);
  return value instanceof ModelElement ? value.inner : value;
}

function isBuiltIn({ model }: InnerMetamodel): boolean {
  return model.uri === undefined || /^https?:|^#/.test(model.uri);
}

function classNamed({ metamodel }: InnerModel, name: string): MetaClass {
  const found = metamodel.classifier(name);
  return found?.kind === 'class'
    ? found
    : fail(noSuchClass(name, Metamodel.of(metamodel).classNames));
}

function featureNamed(metaClass: MetaClass, name: string): Feature {
  return (
    metaClass.feature(name) ??
    fail(
      noSuchFeature(
        metaClass.name,
        name,
        metaClass.features.map((each) => each.name),
      ),
    )
  );
}

function changeable(feature: Feature): Feature {
  return feature.changeable ? feature : fail(featureIsFixed(featureTitle(feature)));
}

function listNamed(element: Element, name: string): Feature {
  const feature = changeable(featureNamed(element.metaClass, name));
  return feature.many ? feature : fail(featureIsSingle(featureTitle(feature)));
}

function replaceValues(element: Element, feature: Feature, singles: readonly Single[]): void {
  for (const single of singles) refuseCycle(element, feature, single);
  if (feature.many || singles.length === 0) edit.clearFeature(element, feature);
  for (const single of singles) {
    if (feature.many) edit.addValue(element, feature, single);
    else edit.setValue(element, feature, single);
  }
}

function refuseCycle(element: Element, feature: Feature, value: Single): void {
  if (!(value instanceof Element) || !(feature.containment || feature.container)) return;
  const [parent, child] = feature.containment ? [element, value] : [value, element];
  for (let above: Element | undefined = parent; above; above = above.container) {
    if (above === child) fail(containsItself(describeElement(child)));
  }
}
