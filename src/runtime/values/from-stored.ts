// From what a feature holds to OCL's values.
import { DataValue, EnumLiteral, type Single, type Stored } from '../../model/element.js';
import type { Classifier, DataType, Feature } from '../../model/meta.js';
import { Kind } from '../kind.js';
import { Collection, sequence } from './collection.js';
import { Float, Real, type Value } from './value.js';

export function fromStored(feature: Feature, stored: Stored): Value {
  const type = feature.type;
  if (!feature.many) return fromSingle(type, stored as Single);
  const members = stored as readonly Single[];
  return needsBoxing(type)
    ? sequence(members.map((member) => fromSingle(type, member)))
    : Collection.view(Kind.Sequence, members);
}

/** Two literals with one text are one value to OCL. */
function hasTwins({ literals }: DataType): boolean {
  return literals.some(({ literal }) => literal !== EnumLiteral.of(literal.text));
}

/** Whether a stored value differs from its OCL value. */
export function needsBoxing(type: Classifier): type is DataType {
  if (type.kind === 'class') return false;
  if (type.values === 'enum') return hasTwins(type);
  return type.values === 'double' || type.values === 'float' || type.values === 'object';
}

export function fromSingle(type: Classifier, single: Single): Value {
  if (single === undefined || !needsBoxing(type)) return single;
  if (type.values === 'enum') return EnumLiteral.of((single as EnumLiteral).text);
  if (type.values === 'double') return new Real(single as number);
  return type.values === 'float' ? new Float(single as number) : fromUntyped(single);
}

/** A value of which no feature tells the type, such as the result of a metamodel's operation. */
export function fromUntyped(stored: Stored): Value {
  if (Array.isArray(stored)) return sequence(stored.map(fromUntyped));
  if (typeof stored === 'number') return (stored | 0) === stored ? stored | 0 : new Real(stored);
  if (stored instanceof DataValue && stored.kind === 'double') return new Real(Number(stored.text));
  if (stored instanceof DataValue && stored.kind === 'float') return new Float(Number(stored.text));
  return stored as Single;
}
