// How a call finds its helper. Analysis asks the same questions of types that a run asks of values.
import type { MetaClass } from '../model/meta.js';
import type { Dialect } from './dialect.js';
import { ANY, Kind, NUMBER } from './kind.js';
import type { Operation } from './library/operation.js';
import { BuiltInType } from './values/value.js';

/** A declared type, as far as dispatch looks at it: the members of a collection do not count. */
export interface TypeTest {
  readonly kinds: number;
  readonly metaClass?: MetaClass;
}

/** What dispatch knows of a value: one kind, and an element's class. */
export interface Receiver {
  readonly kind: number;
  readonly metaClass?: MetaClass;
}

export interface Signature {
  readonly context: TypeTest;
  /** Absent for one that takes any arguments. */
  readonly parameters?: readonly TypeTest[];
}

/** The kinds of value that a built-in type stands for; none for another name. */
export function kindsOfTypeName(name: string): number {
  return name === 'Real' ? NUMBER : BuiltInType.of(name).kinds;
}

export function passes(test: TypeTest, { kind, metaClass }: Receiver): boolean {
  if ((test.kinds & kind) === 0) return false;
  return !test.metaClass || metaClass?.conformsTo(test.metaClass) === true;
}

/** Whether all that passes `narrow` passes `wide`. */
function isWithin(narrow: TypeTest, wide: TypeTest): boolean {
  if ((narrow.kinds & ~wide.kinds) !== 0) return false;
  return !wide.metaClass || narrow.metaClass?.conformsTo(wide.metaClass) === true;
}

export function isSameTest(a: TypeTest, b: TypeTest): boolean {
  return a.kinds === b.kinds && a.metaClass === b.metaClass;
}

/** The helpers whose context takes the receiver, in the order of search. Of equals, the later first. */
export function inSearchOrder<S extends Signature>(
  signatures: readonly S[],
  receiver: Receiver,
  dialect: Dialect,
): S[] {
  const fitting = signatures.filter(({ context }) => passes(context, receiver)).reverse();
  if (fitting.length < 2) return fitting;
  const path = receiver.metaClass ? searchPath(receiver.metaClass, dialect) : [];
  const rank = ({ context }: Signature): number => {
    if (!receiver.metaClass) return countBits(context.kinds);
    const position = path.indexOf(context.metaClass);
    // Only EObject is on no path. It comes just before OclAny.
    return position < 0 ? path.indexOf(undefined) - 0.5 : position;
  };
  return fitting.sort((a, b) => rank(a) - rank(b));
}

/**
 * Of helpers in search order, those that a call may run. The first whose parameters take the
 * arguments does; where there is one alone and the dialect checks nothing, it runs regardless.
 */
export function overloadsFor<S extends Signature>(
  ordered: readonly S[],
  argumentCount: number,
  dialect: Dialect,
): S[] {
  const count = ({ parameters }: Signature): number => parameters?.length ?? argumentCount;
  const exact = ordered.filter((signature) => count(signature) === argumentCount);
  if (dialect.checksParameters) return narrowestFirst(exact);
  // EMFVM goes by name and context alone, and leaves missing arguments undefined.
  const first = ordered.find((signature) => count(signature) >= argumentCount);
  if (!first) return [];
  const peers = exact.filter(({ context }) => isSameTest(context, first.context));
  return peers.length === 0 || !first.parameters ? [first] : narrowestFirst(peers);
}

/** Whether a library row is more specific than a helper, which only one on OclAny can lose to. */
export function outranks(operation: Operation, helper: Signature): boolean {
  const onValues = (operation.receiver & (Kind.Element | Kind.Undefined)) === 0;
  return helper.context.kinds === ANY && onValues && !operation.java;
}

/** The classes to search, with `undefined` for OclAny. */
function searchPath(metaClass: MetaClass, dialect: Dialect): (MetaClass | undefined)[] {
  const path = new Set<MetaClass | undefined>();
  const visit = (current: MetaClass): void => {
    if (path.has(current)) return;
    path.add(current);
    // EMFVM reaches OclAny at the top of the first branch, before it has tried the others.
    if (current.superClasses.length === 0 && !dialect.mostSpecificHelper) path.add(undefined);
    for (const superClass of [...current.superClasses].reverse()) visit(superClass);
  };
  visit(metaClass);
  if (!dialect.mostSpecificHelper) return [...path];
  const classes = [...path] as MetaClass[];
  return [...before(classes, (a, b) => a.conformsTo(b)), undefined];
}

function narrowestFirst<S extends Signature>(signatures: readonly S[]): S[] {
  return before(signatures, (a, b) => {
    const narrower = ({ parameters }: Signature, other: Signature): boolean =>
      parameters?.every((test, i) => isWithin(test, other.parameters?.[i] ?? test)) ?? false;
    return isSameTest(a.context, b.context) && narrower(a, b) && !narrower(b, a);
  });
}

/** Keeps the order, but for moving each item ahead of the first that it `precedes`. */
function before<T>(items: readonly T[], precedes: (a: T, b: T) => boolean): T[] {
  const ordered: T[] = [];
  for (const item of items) {
    const position = ordered.findIndex((other) => precedes(item, other));
    ordered.splice(position < 0 ? ordered.length : position, 0, item);
  }
  return ordered;
}

function countBits(bits: number): number {
  return bits === 0 ? 0 : 1 + countBits(bits & (bits - 1));
}
