// Type expressions, and the declarations that carry them.
import { didYouMean } from '../diagnostics/suggest.js';
import type { Cursor } from './cursor.js';
import type { ClassType, CollectionType, SimpleType, TypeExpression, Variable } from './tree.js';

export const SIMPLE_TYPES: readonly string[] = [
  'OclAny',
  'OclType',
  'Boolean',
  'Integer',
  'Real',
  'String',
];
export const COLLECTION_KINDS: readonly string[] = ['Sequence', 'Set', 'OrderedSet', 'Bag'];
const GENERIC_TYPES = [...COLLECTION_KINDS, 'Collection', 'Map', 'TupleType'];

export function atType(cursor: Cursor): boolean {
  const { kind } = cursor.token;
  return SIMPLE_TYPES.includes(kind) || GENERIC_TYPES.includes(kind);
}

export function parseType(cursor: Cursor): TypeExpression {
  const { kind, text, start, end } = cursor.token;
  if (cursor.atWord() && cursor.peek(1).kind === '!') return classType(cursor);
  if (SIMPLE_TYPES.includes(kind)) {
    cursor.next();
    return { kind: 'simple-type', name: kind as SimpleType['name'], start, end };
  }
  if (GENERIC_TYPES.includes(kind)) {
    if (!cursor.descend()) return cursor.missing();
    const type = genericType(cursor);
    cursor.ascend();
    return type;
  }
  if (kind === 'name' || kind === 'Tuple') {
    const qualify = `Name the metamodel of a class too, as in MM!${text}.`;
    const known = [...SIMPLE_TYPES, ...GENERIC_TYPES];
    const tuple = 'Write TupleType(name : Type, …).';
    cursor.expected('a type', kind === 'Tuple' ? tuple : didYouMean(text, known, qualify));
    cursor.next();
    return { kind: 'missing', start, end };
  }
  cursor.expected('a type', 'Write a type, such as String, Sequence(Integer) or MM!Class.', true);
  return cursor.missing();
}

function classType(cursor: Cursor): ClassType {
  const metamodel = cursor.name('the name of a metamodel');
  cursor.next();
  const name = cursor.name('the name of a class', '(', ')', ',', ';');
  return { kind: 'class-type', metamodel, name, start: metamodel.start, end: cursor.end };
}

function genericType(cursor: Cursor): TypeExpression {
  const { kind, start } = cursor.next();
  const example =
    kind === 'Map' ? 'String, Integer' : kind === 'TupleType' ? 'name : String' : 'String';
  if (!cursor.expect('(', `Say what it holds, as in ${kind}(${example}).`)) {
    return { kind: 'missing', start, end: cursor.end };
  }
  if (kind === 'TupleType') {
    const parts = cursor.list(')', parseTypedVariable);
    return { kind: 'tuple-type', parts, start, end: cursor.end };
  }
  const member = parseType(cursor);
  if (kind === 'Map') {
    cursor.expect(',', `A Map has a type for its keys and one for its values: Map(${example}).`);
    const value = parseType(cursor);
    cursor.close(')');
    return { kind: 'map-type', key: member, value, start, end: cursor.end };
  }
  cursor.close(')');
  const collection = kind as CollectionType['collection'];
  return { kind: 'collection-type', collection, member, start, end: cursor.end };
}

/** `: Type`. */
export function parseAnnotation(cursor: Cursor): TypeExpression {
  const colon = cursor.expect(':', "Declare the type, as in 'name : String'.");
  return colon || atType(cursor) || cursor.peek(1).kind === '!'
    ? parseType(cursor)
    : cursor.missing();
}

/** `name : Type`. */
export function parseTypedVariable(cursor: Cursor): Variable {
  const name = cursor.name('the name of a variable');
  const type = parseAnnotation(cursor);
  return { kind: 'variable', name, type, start: name.start, end: cursor.end };
}

/** `name`, or `name : Type`. */
export function parseIterator(cursor: Cursor): Variable {
  const name = cursor.name('the name of an iterator', ',', ';', 'in');
  const type = cursor.accept(':') ? parseType(cursor) : undefined;
  return { kind: 'variable', name, type, start: name.start, end: cursor.end };
}
