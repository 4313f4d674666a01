// The standard library as one table, and the search in it.
import { ecore } from '../../model/ecore.js';
import type { Element } from '../../model/element.js';
import type { MetaClass } from '../../model/meta.js';
import type { Dialect } from '../dialect.js';
import { kindOf } from '../values/kind-of.js';
import type { Value } from '../values/value.js';
import { anyRows } from './any.js';
import { booleanRows } from './boolean.js';
import { classRows } from './class.js';
import { collectionRows } from './collection.js';
import { combiningRows } from './combining.js';
import { dateRows } from './dates/rows.js';
import { lambdaRows } from './iterators.js';
import { javaCollectionRows } from './java/collection.js';
import { javaEcoreRows } from './java/ecore.js';
import { javaElementRows } from './java/element.js';
import { javaNumberRows } from './java/number.js';
import { javaObjectRows } from './java/object.js';
import { javaResourceRows } from './java/resource.js';
import { javaStringRows } from './java/string.js';
import { mapRows } from './map.js';
import { moduleRows } from './module.js';
import { numberRows } from './number.js';
import type { Operation } from './operation.js';
import { orderedRows } from './ordered.js';
import { reflectionRows } from './reflection.js';
import { stringRows } from './string.js';

export const operations: readonly Operation[] = [
  anyRows,
  booleanRows,
  numberRows,
  stringRows,
  collectionRows,
  combiningRows,
  orderedRows,
  lambdaRows,
  mapRows,
  classRows,
  reflectionRows,
  moduleRows,
  dateRows,
  javaObjectRows,
  javaNumberRows,
  javaStringRows,
  javaCollectionRows,
  javaElementRows,
  javaEcoreRows,
  javaResourceRows,
].flat();

const byName = new Map<string, readonly Operation[]>();

/** The rows that a call may mean, the most specific first. The first that accepts `self` runs. */
export function candidates(
  dialect: Dialect,
  name: string,
  argumentCount: number,
  arrow: boolean,
): readonly Operation[] {
  let named = byName.get(name);
  if (!named) {
    named = operations.filter((row) => row.name === name).sort((a, b) => breadth(a) - breadth(b));
    byName.set(name, named);
  }
  return named.filter(
    (row) =>
      row.parameters.length === argumentCount &&
      row.notation !== (arrow ? 'dot' : 'arrow') &&
      (row.when?.(dialect) ?? true),
  );
}

export function accepts(operation: Operation, self: Value): boolean {
  if ((operation.receiver & kindOf(self)) === 0) return false;
  if (operation.ecoreClass === undefined) return true;
  return (self as Element).metaClass.conformsTo(
    ecore().classifier(operation.ecoreClass) as MetaClass,
  );
}

/** How many kinds it accepts. */
function breadth({ receiver, ecoreClass }: Operation): number {
  if (ecoreClass !== undefined) return 0;
  let count = 0;
  for (let bits = receiver; bits !== 0; bits &= bits - 1) count++;
  return count;
}
