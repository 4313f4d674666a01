// All that generated code uses besides its Run. Compiled modules that users keep depend on it.
import { cannotInstantiate, ruleWithoutResult } from '../diagnostics/catalogue/engine.js';
import { fail } from '../diagnostics/error.js';
import type { Dialect } from './dialect.js';
import { candidates } from './library/lookup.js';
import { outOfRange } from './library/operands.js';
import type { Operation } from './library/operation.js';
import type { Collection } from './values/collection.js';
import type { Value } from './values/value.js';

export { ambiguousClassName } from '../diagnostics/catalogue/engine.js';
export { adderOf, setterOf } from '../model/edit.js';
export { Element, EnumLiteral } from '../model/element.js';
export { AttributeCache } from './calls/attribute-cache.js';
export { receiverOf } from './calls/receiver.js';
export { Kind } from './kind.js';
export { oclEqual } from './library/comparison.js';
export { sortByKeys } from './library/iterators.js';
export { aBoolean, aCollection } from './library/operands.js';
export { Lookup } from './lookup.js';
export { ABSENT } from './mark-table.js';
export { keyOf } from './rules/links.js';
export { passes } from './signature.js';
export { bagOf } from './values/bag.js';
export { Collection, sequence } from './values/collection.js';
export { OclMap } from './values/map.js';
export { commonAtoms } from './values/search.js';
export { Tuple } from './values/tuple.js';
export { BuiltInType, Lambda, Real } from './values/value.js';

/** The library's function for a receiver of this kind. */
export function operation(
  dialect: Dialect,
  name: string,
  count: number,
  arrow: boolean,
  kind: number,
): Operation['run'] {
  const rows = candidates(dialect, name, count, arrow);
  return rows.find(({ receiver, ecoreClass }) => receiver & kind && !ecoreClass)!.run;
}

export function noResult(rule: string): never {
  return fail(ruleWithoutResult(rule));
}

export function noClass(): never {
  return fail(cannotInstantiate('a built-in type'));
}

/** For the target at this index, from 0, of a `distinct … foreach`. */
export function memberAt(collection: Collection, index: number): Value {
  return collection.has(index) ? collection.get(index) : outOfRange('at', [index + 1], collection);
}
