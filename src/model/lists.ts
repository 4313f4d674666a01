// The arrays of many-valued features. Others keep views of them, so an array only ever grows at its
// end; any other change makes a new array.
import { DataValue, FeatureMapEntry, type Single } from './element.js';

/** Every unset list. Cut from an array of objects, so that V8 sees one kind of array in each field. */
export const EMPTY: readonly Single[] = [undefined].slice(1);

/** Up to this length, searching and copying a list cost less than keeping an index of it. */
export const SHORT = 32;

/** `push` reserves room for 17 more members, which would triple the size of a typical model. */
export function appended<Member>(list: readonly Member[], value: Member): readonly Member[] {
  switch (list.length) {
    case 0:
      return [value];
    case 1:
      return [list[0]!, value];
    case 2:
      return [list[0]!, list[1]!, value];
    case 3:
      return [list[0]!, list[1]!, list[2]!, value];
    case 4:
      return [list[0]!, list[1]!, list[2]!, list[3]!, value];
    case 5:
      return [list[0]!, list[1]!, list[2]!, list[3]!, list[4]!, value];
    default:
      (list as Member[]).push(value);
      return list;
  }
}

/** What two values share exactly when they are equal, as a key of a Set or Map. */
export function keyOf(value: Single): unknown {
  const byText = value instanceof DataValue && !(value instanceof FeatureMapEntry);
  return byText ? `\0${value.kind} ${value.text}` : value;
}

/** As Java's `equals`: NaN is itself, and -0.0 is not 0.0. */
export function sameValue(a: Single, b: Single): boolean {
  return Object.is(a, b) || (a instanceof DataValue && keyOf(a) === keyOf(b));
}

export function indexOf(list: readonly Single[], value: Single): number {
  const byValue = value instanceof DataValue || typeof value === 'number';
  return byValue ? indexOfSame(list, value) : list.indexOf(value);
}

/** Apart, since a closure would make each call of `indexOf` allocate. */
function indexOfSame(list: readonly Single[], value: Single): number {
  return list.findIndex((member) => sameValue(member, value));
}

const indexes = new WeakMap<readonly Single[], { keys: Set<unknown>; covered: number }>();

export function includes(list: readonly Single[], value: Single): boolean {
  if (list.length <= SHORT) return indexOf(list, value) >= 0;
  let index = indexes.get(list);
  if (!index) indexes.set(list, (index = { keys: new Set(), covered: 0 }));
  while (index.covered < list.length) index.keys.add(keyOf(list[index.covered++]));
  return index.keys.has(keyOf(value));
}
