// Types in ATL's own notation, for messages and for the editor.
import type { MetaClass } from '../model/meta.js';
import { COLLECTION, Kind } from '../runtime/kind.js';
import type { Program } from './program.js';
import { ANYTHING, type Type } from './type.js';

const MAX_CLASSES = 4;
const PLAIN = [
  [Kind.Boolean, 'Boolean'],
  [Kind.Integer, 'Integer'],
  [Kind.Real, 'Real'],
  [Kind.String, 'String'],
  [Kind.Enum, 'enumeration literal'],
  [Kind.Type, 'OclType'],
  [Kind.Module, 'thisModule'],
  [Kind.Lambda, 'iterator body'],
  [Kind.Other, 'Java value'],
] as const;
const COLLECTIONS = ['Sequence', 'Set', 'OrderedSet', 'Bag'] as const;

/** Whether inference knows next to nothing of the values. */
export function isUnknown({ kinds }: Type): boolean {
  return (kinds & Kind.Module) !== 0 && (kinds & Kind.Tuple) !== 0;
}

/** Such as `Sequence(MM!Person)`. As in a declaration, OclUndefined shows only when it stands alone. */
export function printType(program: Program, type: Type): string {
  const { kinds, classes, parts } = type;
  if (isUnknown(type) || !kinds) return 'OclAny';
  if (kinds === Kind.Undefined) return 'OclUndefined';
  const print = (inner: Type | undefined): string => printType(program, inner ?? ANYTHING);
  const names: string[] = PLAIN.filter(([kind]) => kinds & kind).map(([, name]) => name);
  if (kinds & Kind.Element) {
    const shown = classes?.slice(0, MAX_CLASSES).map((one) => printClass(program, one));
    names.push(...(shown ?? ['model element']));
    if (classes && classes.length > MAX_CLASSES) names.push('…');
  }
  if (kinds & COLLECTION) {
    const name = COLLECTIONS.find((one) => Kind[one] === (kinds & COLLECTION)) ?? 'Collection';
    names.push(`${name}(${print(type.member)})`);
  }
  if (kinds & Kind.Map) names.push(`Map(${print(type.key)}, ${print(type.value)})`);
  if (kinds & Kind.Tuple) {
    const listed = parts && Array.from(parts, ([name, part]) => `${name} : ${print(part)}`);
    names.push(listed ? `TupleType(${listed.join(', ')})` : 'Tuple');
  }
  return names.join(' | ');
}

export function printClass(program: Program, metaClass: MetaClass): string {
  const metamodel = metamodelNameOf(program, metaClass);
  return metamodel === undefined ? metaClass.name : `${metamodel}!${metaClass.name}`;
}

/** The name that the program has for the metamodel of a class. */
export function metamodelNameOf(program: Program, metaClass: MetaClass): string | undefined {
  return [...program.metamodels].find(([, one]) => one.packages.includes(metaClass.package))?.[0];
}
