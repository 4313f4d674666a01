// The values of a stereotype's properties. UML2 gives and takes an enumeration's values as the
// profile's EnumerationLiterals, and finds a value by a path such as `range::limits[1]`.
import { unknownTag, wrongUmlArgument } from '../diagnostics/catalogue/uml.js';
import { fail } from '../diagnostics/error.js';
import { describeStored } from '../model/describe.js';
import { annotationOf } from '../model/ecore/access.js';
import { setAll } from '../model/ecore/operations.js';
import { isSet, valuesOf } from '../model/edit.js';
import { DataValue, Element, EnumLiteral, type Single, type Stored } from '../model/element.js';
import type { DataType, Feature, MetaClass } from '../model/meta.js';
import { fitsType } from '../model/validate.js';
import { parseValue } from '../model/values.js';
import { all, isA, one, store, UML2_ANNOTATION } from './access.js';

interface Place {
  readonly holder: Element;
  readonly feature: Feature;
  readonly index: number | undefined;
}

function step(holder: Element, segment: string): Place {
  const [, name = segment, index] = /^(.*)\[(\d+)\]$/.exec(segment) ?? [];
  const { metaClass } = holder;
  // The definition leaves out of a name what Java cannot have in one.
  const feature =
    metaClass.feature(name) ?? metaClass.feature(name.replace(/[^\p{L}\p{N}_$]/gu, ''));
  if (feature) return { holder, feature, index: index === undefined ? undefined : Number(index) };
  const known = metaClass.features.map((f) => f.name).filter((f) => !f.startsWith('base_'));
  return fail(unknownTag(metaClass.name, name, known));
}

/** With `make`, missing values on the way are made. */
function locate(application: Element, path: string, make: boolean): Place | undefined {
  const [first, ...rest] = path.split('::');
  let place = step(application, first!);
  for (const segment of rest) {
    const { holder, feature, index = 0 } = place;
    while (
      make &&
      feature.containment &&
      valuesOf(holder, feature).length <= (feature.many ? index : 0)
    ) {
      store(holder, feature, new (feature.type as MetaClass).Instance(holder.model));
    }
    const inner = valuesOf(holder, feature)[index];
    if (!(inner instanceof Element)) return undefined;
    place = step(inner, segment);
  }
  return place;
}

export function hasTag(application: Element, path: string): boolean {
  const place = locate(application, path, false);
  return place !== undefined && isSet(place.holder, place.feature);
}

export function readTag(application: Element, path: string): Stored {
  const place = locate(application, path, false);
  if (!place) return undefined;
  const { holder, feature, index } = place;
  const values = valuesOf(holder, feature).map((value) =>
    value instanceof EnumLiteral ? umlLiteral(feature.type as DataType, value) : value,
  );
  return feature.many && index === undefined ? values : values[index ?? 0];
}

export function writeTag(application: Element, path: string, value: Stored): void {
  const { holder, feature, index } =
    locate(application, path, true) ?? fail(unknownTag(application.metaClass.name, path, []));
  const given = all(value).map((member: Single) => converted(feature, member));
  if (!feature.many) return setAll(holder, feature, given[0] ?? feature.defaultValue);
  const values =
    index === undefined ? given : valuesOf(holder, feature).toSpliced(index, 1, ...given);
  setAll(holder, feature, values);
}

function umlLiteral(type: DataType, value: EnumLiteral): Single {
  const enumeration = one(annotationOf(type.element, UML2_ANNOTATION)?.$references);
  return all(enumeration?.$ownedLiteral).find(({ $name }) => $name === value.text) ?? value;
}

function converted({ name, type }: Feature, given: Single): Single {
  let value = given;
  if (type.kind === 'data-type') {
    if (isA(value, 'EnumerationLiteral')) value = (value as Element).$name as string;
    if (value instanceof EnumLiteral || value instanceof DataValue) value = value.text;
    if (typeof value === 'number' && /^(long|big-)/.test(type.values)) value = String(value);
    if (typeof value === 'string') value = parseValue(type, value);
  }
  if (fitsType(type, value)) return value;
  return fail(wrongUmlArgument('setValue', `a ${type.name} for '${name}'`, describeStored(given)));
}
