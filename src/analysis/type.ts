// The lattice of types. `join` gives its first argument back when that already covers the second,
// so `===` tells whether a type has grown.
import type { Classifier, MetaClass } from '../model/meta.js';
import { ANY, COLLECTION, Kind } from '../runtime/kind.js';

/** The values that an expression may have. With no kinds it has none: it fails or is never reached. */
export interface Type {
  /** Bits of `Kind`. */
  readonly kinds: number;
  /** Each element is an instance of one of these or of a subclass. Absent: of any class. */
  readonly classes?: readonly MetaClass[];
  /** No element is a direct instance of one of these. */
  readonly excluded?: ReadonlySet<MetaClass>;
  /** Whether the elements were given or made. Absent: either. */
  readonly origin?: 'input' | 'output';
  /** The classifier, when the value is known to be `MM!Name` itself. */
  readonly denotes?: Classifier;
  /** Of a collection's members. Absent: anything. */
  readonly member?: Type;
  /** The collection has at least one member. */
  readonly filled?: boolean;
  /** Of a map's keys and values. Absent: anything. */
  readonly key?: Type;
  readonly value?: Type;
  /** The parts that every such tuple has, and no others. Absent: any parts. */
  readonly parts?: ReadonlyMap<string, Type>;
  /** What conditions have shown about steps from the value, such as `.boss`. For the checker. */
  readonly known?: ReadonlyMap<string, Type>;
}

export const NEVER: Type = { kinds: 0 };
export const ANYTHING: Type = { kinds: ANY };
export const UNDEFINED: Type = { kinds: Kind.Undefined };
export const BOOLEAN: Type = { kinds: Kind.Boolean };

/** One list for each class, so that joins can tell by `===` that nothing is new. */
const singletons = new WeakMap<MetaClass, readonly MetaClass[]>();

export function instanceOf(metaClass: MetaClass | undefined, origin?: Type['origin']): Type {
  const any = !metaClass || (metaClass.name === 'EObject' && metaClass.package.name === 'ecore');
  let classes = any ? undefined : singletons.get(metaClass);
  if (!any && !classes) singletons.set(metaClass, (classes = [metaClass]));
  return { kinds: Kind.Element, classes, origin };
}

export function collectionOf(kinds: number, member: Type): Type {
  return kinds ? { kinds, member } : NEVER;
}

export function memberOf(type: Type): Type {
  return type.kinds & COLLECTION ? (type.member ?? ANYTHING) : NEVER;
}

/** The values that are left when all collections are opened. */
export function leavesOf(type: Type): Type {
  if (!(type.kinds & COLLECTION)) return type;
  const inner = type.member ? leavesOf(type.member) : { kinds: ANY & ~COLLECTION };
  return join(restrict(type, ~COLLECTION), inner);
}

/** The part of a type that has one of these kinds. */
export function restrict(type: Type, kinds: number): Type {
  const left = type.kinds & kinds;
  if (left === type.kinds) return type;
  return left ? withKinds(type, left) : NEVER;
}

/** Spelt out, because spreading objects of many shapes is slow. */
function withKinds(type: Type, kinds: number): Type {
  const { classes, excluded, origin, denotes, member, filled, key, value, parts, known } = type;
  return { kinds, classes, excluded, origin, denotes, member, filled, key, value, parts, known };
}

/** Whether a direct instance of the class may be among the values. */
export function admits(type: Type, metaClass: MetaClass): boolean {
  if (!(type.kinds & Kind.Element) || type.excluded?.has(metaClass)) return false;
  return !type.classes || type.classes.some((other) => metaClass.conformsTo(other));
}

export function joinAll(types: readonly Type[]): Type {
  return types.reduce(join, NEVER);
}

export function join(a: Type, b: Type): Type {
  if (a === b || !b.kinds) return a;
  if (!a.kinds) return b;
  if (b === UNDEFINED && !a.denotes) return a.kinds & b.kinds ? a : withKinds(a, a.kinds | b.kinds);
  const elements = sideWith(Kind.Element, a, b);
  const collections = sideWith(COLLECTION, a, b);
  const maps = sideWith(Kind.Map, a, b);
  const tuples = sideWith(Kind.Tuple, a, b);
  const defined = sideWith(~Kind.Undefined, a, b);
  const joined: Type = {
    kinds: a.kinds | b.kinds,
    classes: elements ? elements.classes : joinClasses(a.classes, b.classes),
    excluded: elements ? elements.excluded : joinExcluded(a, b),
    origin: elements ? elements.origin : a.origin === b.origin ? a.origin : undefined,
    denotes: a.denotes === b.denotes ? a.denotes : undefined,
    member: collections ? collections.member : joinInner(a.member, b.member),
    filled: collections ? collections.filled : a.filled && b.filled,
    key: maps ? maps.key : joinInner(a.key, b.key),
    value: maps ? maps.value : joinInner(a.value, b.value),
    parts: tuples ? tuples.parts : joinParts(a.parts, b.parts),
    known: defined ? defined.known : joinShared(a.known, b.known),
  };
  return isSame(joined, a) ? a : joined;
}

function isSame(a: Type, b: Type): boolean {
  const elements = a.classes === b.classes && a.excluded === b.excluded && a.origin === b.origin;
  const contents =
    a.member === b.member && a.key === b.key && a.value === b.value && a.parts === b.parts;
  const notes = a.denotes === b.denotes && a.filled === b.filled && a.known === b.known;
  return a.kinds === b.kinds && elements && contents && notes;
}

/** Joins the entries that both maps have, and drops the others. */
export function joinShared<Key>(
  a: ReadonlyMap<Key, Type> | undefined,
  b: ReadonlyMap<Key, Type> | undefined,
): ReadonlyMap<Key, Type> | undefined {
  if (!a || !b) return undefined;
  const shared = new Map<Key, Type>();
  let changed = false;
  for (const [key, type] of a) {
    const other = b.get(key);
    const joined = other && join(type, other);
    if (joined) shared.set(key, joined);
    changed ||= joined !== type;
  }
  return changed ? shared : a;
}

/** Forgets what lies deeper than `depth`, so that recursion cannot grow a type for ever. */
export function limit(type: Type, depth: number): Type {
  const { member, key, value, parts, known } = type;
  if (!member && !key && !value && !parts && !known) return type;
  const one = (inner?: Type): Type | undefined =>
    inner && depth ? limit(inner, depth - 1) : undefined;
  const each = (inner: Type['parts']): Type['parts'] =>
    inner && depth ? new Map(Array.from(inner, ([name, part]) => [name, one(part)!])) : undefined;
  return {
    ...type,
    member: one(member),
    key: one(key),
    value: one(value),
    parts: each(parts),
    known: each(known),
  };
}

/** The side whose details about these kinds stand as they are. Undefined when both have a say. */
function sideWith(kinds: number, a: Type, b: Type): Type | undefined {
  if (!(b.kinds & kinds)) return a;
  return a.kinds & kinds ? undefined : b;
}

function joinInner(a: Type | undefined, b: Type | undefined): Type | undefined {
  return a && b && join(a, b);
}

function joinParts(a: Type['parts'], b: Type['parts']): Type['parts'] {
  if (!a || a.size !== b?.size) return undefined;
  const shared = joinShared(a, b);
  return shared?.size === a.size ? shared : undefined;
}

function joinClasses(a: Type['classes'], b: Type['classes']): Type['classes'] {
  if (!a || !b) return undefined;
  if (a === b) return a;
  const added = b.filter((one) => !a.some((other) => one.conformsTo(other)));
  if (added.length === 0) return a;
  return [...a.filter((one) => !added.some((other) => one.conformsTo(other))), ...added];
}

function joinExcluded(a: Type, b: Type): Type['excluded'] {
  if (a.excluded === b.excluded) return a.excluded;
  const ofA = [...(a.excluded ?? [])].filter((one) => !admits(b, one));
  const ofB = [...(b.excluded ?? [])].filter((one) => !admits(a, one) && !a.excluded?.has(one));
  // Exclusions that `b` brings matter only for classes that it adds.
  const adds = joinClasses(a.classes, b.classes) !== a.classes;
  if (ofA.length === (a.excluded?.size ?? 0) && !adds) return a.excluded;
  return new Set([...ofA, ...ofB]);
}
