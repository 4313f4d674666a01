// Checks a model against the structure that its metamodel prescribes.
import * as messages from '../diagnostics/catalogue/model-tools.js';
import { located, type Diagnostic } from '../diagnostics/diagnostic.js';
import { describeElement, describeStored } from './describe.js';
import { isSet, valuesOf } from './edit.js';
import { DataValue, Element, type Single } from './element.js';
import { includes, keyOf } from './lists.js';
import type { Classifier, Feature } from './meta.js';
import type { Model } from './model.js';

export function validateModel(
  model: Model,
  lineOf?: (element: Element) => number | undefined,
): Diagnostic[] {
  const problems: Diagnostic[] = [];
  const file = model.uri;
  const report = (at: Element, problem: Diagnostic): void => {
    problems.push(located(problem, file === undefined ? undefined : { file, line: lineOf?.(at) }));
  };
  for (const element of model.selfContained())
    report(element, messages.containsItself(describeElement(element)));
  const members = new Map<Model, Set<Element>>();
  const inModel = (element: Element): boolean => {
    if (!members.has(element.model)) members.set(element.model, new Set(element.model.elements()));
    return members.get(element.model)!.has(element);
  };
  const ids = new Map<unknown, Element>();
  for (const element of model.elements()) {
    const { abstract, features, idFeature } = element.metaClass;
    if (abstract) report(element, messages.abstractInstance(describeElement(element)));
    for (const feature of features) {
      if (isChecked(feature)) checkFeature(element, feature, inModel, report);
    }
    if (!idFeature || idFeature.many || !isSet(element, idFeature)) continue;
    const id = element[idFeature.field] as Single;
    const first = ids.get(keyOf(id));
    if (!first) ids.set(keyOf(id), element);
    else {
      const [here, there] = [describeElement(element), describeElement(first)];
      report(element, messages.idUsedTwice(here, describeStored(id), there));
    }
  }
  return problems;
}

/** A file gives no value to the others. */
export function isChecked(feature: Feature): boolean {
  if (feature.featureMap) return false;
  return feature.container || feature.group !== undefined || !feature.transient;
}

function checkFeature(
  element: Element,
  feature: Feature,
  inModel: (element: Element) => boolean,
  report: (at: Element, problem: Diagnostic) => void,
): void {
  const { name, lower, upper, type, opposite } = feature;
  const unset = feature.unsettable && type.kind === 'data-type' && !isSet(element, feature);
  const values = unset ? [] : valuesOf(element, feature);
  const here = (): string => describeElement(element);
  if (values.length < lower)
    report(element, messages.tooFewValues(here(), name, values.length, lower));
  if (values.length > upper)
    report(element, messages.tooManyValues(here(), name, values.length, upper));
  for (const value of values) {
    if (!fitsType(type, value)) {
      report(element, messages.valueOfWrongType(here(), name, describeStored(value), type.name));
    } else if (!(value instanceof Element) || feature.containment || feature.container) {
      continue;
    } else if (!inModel(value)) {
      report(element, messages.targetInNoModel(here(), name, describeElement(value)));
    } else if (opposite?.opposite === feature && !refersTo(value, opposite, element)) {
      report(
        element,
        messages.oppositeDisagrees(here(), name, describeElement(value), opposite.name),
      );
    }
  }
}

function refersTo(element: Element, feature: Feature, target: Element): boolean {
  if (!isChecked(feature)) return true;
  const value = element[feature.field];
  return Array.isArray(value) ? includes(value, target) : value === target;
}

export function fitsType(type: Classifier, value: Single): boolean {
  if (type.kind === 'class') return value instanceof Element && value.metaClass.conformsTo(type);
  if (value === undefined) return type.defaultValue === undefined;
  switch (type.values) {
    case 'object':
      return true;
    case 'string':
    case 'boolean':
      return typeof value === type.values;
    case 'double':
    case 'float':
      return typeof value === 'number';
    case 'int':
      return typeof value === 'number' && value === (value | 0);
    case 'short':
      return typeof value === 'number' && value === (value << 16) >> 16;
    case 'byte':
      return typeof value === 'number' && value === (value << 24) >> 24;
    case 'long':
      return typeof value === 'bigint' && value === BigInt.asIntN(64, value);
    case 'enum':
      return type.literals.some(({ literal }) => literal === value);
    default:
      return value instanceof DataValue && value.kind === type.values;
  }
}
