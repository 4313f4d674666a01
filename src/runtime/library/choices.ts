import type { Dialect, DialectName } from '../dialect.js';
import { Kind } from '../kind.js';

/** Where the dialects' libraries give different results. What only one engine has, all have. */
export interface Choices {
  /** `1 = 1.0`. */
  readonly numbersEqualAcrossTypes: boolean;
  /** `1.0 <> 1`, although `1.0 = 1`. Published transformations depend on it. */
  readonly realDiffersFromInteger: boolean;
  /** `=` on collections goes by the left one's kind: `Sequence{1} = OrderedSet{1}`. */
  readonly leftKindDecidesEquality: boolean;
  /** `1.oclIsKindOf(Real)`. */
  readonly integerIsReal: boolean;
  /** `OclUndefined.oclIsKindOf(OclAny)`. */
  readonly undefinedIsOclAny: boolean;
  /** `2.max(3.7)` is 3, not 3.7. */
  readonly integerMaxTruncates: boolean;
  /** `round` wraps beyond 32 bits instead of giving the largest Integer. */
  readonly roundWraps: boolean;
  /** The position of a String's first character in the result of `indexOf` and `lastIndexOf`. */
  readonly firstStringPosition: 0 | 1;
  /** `replaceAll` takes a regular expression, not one character. */
  readonly replaceAllIsRegex: boolean;
  readonly replacesEmptyMatches: boolean;
  /** `writeTo` gives its String, not `true`. */
  readonly writeToGivesText: boolean;
  /** `debug('')` prints `: ` before the value. */
  readonly printsEmptyLabel: boolean;
  /**
   * On a collection, `.indexOf` and `.lastIndexOf` count from 0; with `->` they count from 1 and
   * fail on a miss. Otherwise `indexOf` always counts from 1, and `lastIndexOf` from 0.
   */
  readonly dotCountsFromZero: boolean;
  /** The sum of no members is 0, not OclUndefined. */
  readonly emptySumIsZero: boolean;
  /** `prepend` and `insertAt` move an OrderedSet's member forward. */
  readonly insertingMovesMember: boolean;
  /** The kind that `union` and `intersection` give depends on the argument's too. */
  readonly argumentDecidesKind: boolean;
  readonly bagsGroupMembers: boolean;
  /** `excluding` takes one occurrence from a Bag, not all. */
  readonly bagExcludesOne: boolean;
  /** A Map's `including` and `union` keep the value of a key that it has. */
  readonly mapKeepsOldValue: boolean;
  /** The kind of collection that `allInstances` gives. */
  readonly instancesKind: number;
  /** What `sortedBy` calls on keys that are neither numbers nor strings. */
  readonly sortsBy: '<' | '>';
  /** `getInstanceById` finds only instances of its receiver. */
  readonly idLookupChecksClass: boolean;
  /** `refGetValue` reads the feature even where an attribute helper hides it. */
  readonly reflectionSkipsHelpers: boolean;
  /** `Set{1}`, `Tuple{'a'=1}` and `Ann:MM!Person`, not `Set {1}`, `Tuple {a = 1}` and `IN!Ann`. */
  readonly compact: boolean;
  /** How many members of a collection are printed. */
  readonly printedMembers: number;
}

const emfvm: Choices = {
  numbersEqualAcrossTypes: true,
  realDiffersFromInteger: true,
  leftKindDecidesEquality: false,
  integerIsReal: false,
  undefinedIsOclAny: true,
  integerMaxTruncates: true,
  roundWraps: true,
  firstStringPosition: 0,
  replaceAllIsRegex: false,
  replacesEmptyMatches: true,
  writeToGivesText: false,
  printsEmptyLabel: false,
  dotCountsFromZero: false,
  emptySumIsZero: false,
  insertingMovesMember: true,
  argumentDecidesKind: false,
  bagsGroupMembers: true,
  bagExcludesOne: true,
  mapKeepsOldValue: false,
  instancesKind: Kind.OrderedSet,
  sortsBy: '>',
  idLookupChecksClass: false,
  reflectionSkipsHelpers: false,
  compact: false,
  printedMembers: Infinity,
};

const emftvm: Choices = {
  ...emfvm,
  numbersEqualAcrossTypes: false,
  leftKindDecidesEquality: true,
  roundWraps: false,
  undefinedIsOclAny: false,
  integerMaxTruncates: false,
  firstStringPosition: 1,
  replaceAllIsRegex: true,
  printsEmptyLabel: true,
  dotCountsFromZero: true,
  emptySumIsZero: true,
  insertingMovesMember: false,
  argumentDecidesKind: true,
  bagsGroupMembers: false,
  bagExcludesOne: false,
  instancesKind: Kind.Sequence,
  idLookupChecksClass: true,
  reflectionSkipsHelpers: true,
  compact: true,
  printedMembers: 32,
};

const guide: Choices = {
  ...emfvm,
  realDiffersFromInteger: false,
  integerIsReal: true,
  integerMaxTruncates: false,
  firstStringPosition: 1,
  replacesEmptyMatches: false,
  writeToGivesText: true,
  insertingMovesMember: false,
  bagExcludesOne: false,
  mapKeepsOldValue: true,
  instancesKind: Kind.Set,
  sortsBy: '<',
};

const choices: Readonly<Record<DialectName, Choices>> = { emfvm, emftvm, guide };

export function choicesOf(dialect: Dialect): Choices {
  return choices[dialect.name];
}

/** For a row's `when`: it holds in the dialects that make this choice. */
export function given(choice: keyof Choices): (dialect: Dialect) => boolean {
  return (dialect) => Boolean(choicesOf(dialect)[choice]);
}

export function unless(choice: keyof Choices): (dialect: Dialect) => boolean {
  return (dialect) => !choicesOf(dialect)[choice];
}
