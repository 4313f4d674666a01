// Types as values: a BuiltInType, or the Ecore element of a classifier.
import { notAType } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { classifierOf } from '../../model/ecore.js';
import { DataValue, Element, EnumLiteral } from '../../model/element.js';
import type { Classifier, DataType } from '../../model/meta.js';
import type { Dialect } from '../dialect.js';
import { ANY, Kind, NUMBER } from '../kind.js';
import { choicesOf } from '../library/choices.js';
import { describeValue } from './print.js';
import { kindOf } from './kind-of.js';
import { BuiltInType, Real, type Value } from './value.js';

export function typeOf(value: Value): Element | BuiltInType {
  return value instanceof Element ? value.metaClass.element : BuiltInType.ofKind(kindOf(value));
}

/** The kinds of value for which `oclIsKindOf` holds. */
function kindsOf(dialect: Dialect, type: BuiltInType): number {
  const choices = choicesOf(dialect);
  if (type.kinds === ANY && !choices.undefinedIsOclAny) return ANY & ~Kind.Undefined;
  return type.kinds === Kind.Real && choices.integerIsReal ? NUMBER : type.kinds;
}

export function isKindOf(dialect: Dialect, value: Value, type: Value): boolean {
  if (type instanceof BuiltInType) return (kindsOf(dialect, type) & kindOf(value)) !== 0;
  const classifier = classifierNamedBy(type);
  if (classifier.kind === 'data-type') return isOfDataType(value, classifier);
  return value instanceof Element && value.metaClass.conformsTo(classifier);
}

export function isTypeOf(_dialect: Dialect, value: Value, type: Value): boolean {
  if (type instanceof BuiltInType) return type.kinds === kindOf(value);
  const classifier = classifierNamedBy(type);
  if (classifier.kind === 'data-type') return isOfDataType(value, classifier);
  return value instanceof Element && value.metaClass === classifier;
}

export function conformsTo(dialect: Dialect, type: Value, other: Value): boolean {
  if (other instanceof BuiltInType) {
    if (other.kinds === ANY) return true;
    return type instanceof BuiltInType && (type.kinds & ~kindsOf(dialect, other)) === 0;
  }
  const general = classifierNamedBy(other);
  if (type instanceof BuiltInType) return false;
  const special = classifierNamedBy(type);
  return special.kind === 'class' && general.kind === 'class'
    ? special.conformsTo(general)
    : special === general;
}

export function classifierNamedBy(type: Value): Classifier {
  const classifier = type instanceof Element ? classifierOf(type) : undefined;
  return classifier ?? fail(notAType(describeValue(type)));
}

function isOfDataType(value: Value, type: DataType): boolean {
  switch (type.values) {
    case 'string':
      return typeof value === 'string';
    case 'boolean':
      return typeof value === 'boolean';
    case 'int':
    case 'short':
    case 'byte':
      return typeof value === 'number';
    case 'long':
      return typeof value === 'bigint';
    case 'double':
    case 'float':
      return value instanceof Real;
    case 'enum':
      return value instanceof EnumLiteral && type.literals.some((one) => one.literal === value);
    case 'object':
      return value !== undefined;
    default:
      return value instanceof DataValue && value.kind === type.values;
  }
}
