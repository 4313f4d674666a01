import type { Type } from '../analysis/type.js';
import { Kind } from '../runtime/kind.js';

/**
 * The JavaScript for a value that has been computed: a name or a literal, which may be used any
 * number of times. Reals and collections stay unboxed for as long as they can.
 */
export interface Code {
  readonly js: string;
  /** `js` is the number of a Real. */
  readonly real?: true;
  /** `js` is the array of a collection's members, which is `owned` if nothing else refers to it. */
  readonly list?: {
    readonly kind: number;
    readonly owned: boolean;
    /** It has no repeats, whatever its kind. */
    readonly distinct?: boolean;
  };
}

export const UNDEFINED: Code = { js: 'undefined' };

export function boxed({ js, real, list }: Code): string {
  if (real) return `new Real(${js})`;
  if (!list) return js;
  return `Collection.${list.owned ? 'adopt' : 'view'}(${kindCode(list.kind)}, ${js})`;
}

/** An element's mark, which it gets now if it has none. */
export function markOf(element: string): string {
  return `${element}.mark ||= marks.next(${element})`;
}

export function kindCode(kinds: number): string {
  const name = Object.entries(Kind).find(([, kind]) => kind === kinds)?.[0];
  return name ? `Kind.${name}` : String(kinds);
}

export function isOnly(type: Type, kinds: number): boolean {
  return type.kinds !== 0 && (type.kinds & ~kinds) === 0;
}

const TYPE_NAMES = new Map<number, string>([
  [Kind.String, 'string'],
  [Kind.Integer, 'number'],
  [Kind.Boolean, 'boolean'],
]);

/** The test that a value is a String, Integer, Boolean or element; none if its type says so. */
export function testFor(kind: number, js: string, type: Type): string | undefined {
  if (type.kinds === kind) return undefined;
  if (type.kinds === (kind | Kind.Undefined)) return `${js} !== undefined`;
  return kind === Kind.Element
    ? `${js} instanceof Element`
    : `typeof ${js} === '${TYPE_NAMES.get(kind)}'`;
}
