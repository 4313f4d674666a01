import { Element, EnumLiteral } from '../../model/element.js';
import { Kind } from '../kind.js';
import { Collection } from './collection.js';
import { OclMap } from './map.js';
import { Tuple } from './tuple.js';
import { BuiltInType, Lambda, ModuleValue, Real, type Value } from './value.js';

/** One bit of `Kind`. */
export function kindOf(value: Value): number {
  if (typeof value === 'object') {
    if (value instanceof Element) return Kind.Element;
    if (value instanceof Collection) return value.kind;
    if (value instanceof Real) return Kind.Real;
    if (value instanceof EnumLiteral) return Kind.Enum;
    if (value instanceof ModuleValue) return Kind.Module;
    if (value instanceof OclMap) return Kind.Map;
    if (value instanceof Tuple) return Kind.Tuple;
    if (value instanceof BuiltInType) return Kind.Type;
    return value instanceof Lambda ? Kind.Lambda : Kind.Other;
  }
  if (typeof value === 'string') return Kind.String;
  if (typeof value === 'number') return Kind.Integer;
  if (typeof value === 'boolean') return Kind.Boolean;
  return value === undefined ? Kind.Undefined : Kind.Other;
}
