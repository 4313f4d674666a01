/** The kinds of OCL value, as bits, so that a number can stand for several. */
export const Kind = {
  Undefined: 1 << 0,
  Boolean: 1 << 1,
  Integer: 1 << 2,
  Real: 1 << 3,
  String: 1 << 4,
  Enum: 1 << 5,
  /** A model element. `MM!Class` is one too: an element of Ecore. */
  Element: 1 << 6,
  Sequence: 1 << 7,
  Set: 1 << 8,
  OrderedSet: 1 << 9,
  Bag: 1 << 10,
  Map: 1 << 11,
  Tuple: 1 << 12,
  /** A type that is not from a metamodel, such as `Integer`. */
  Type: 1 << 13,
  Module: 1 << 14,
  Lambda: 1 << 15,
  /** What only a model or a Java method gives: a long, a date, a resource. */
  Other: 1 << 16,
} as const;

export const NUMBER = Kind.Integer | Kind.Real;
export const COLLECTION = Kind.Sequence | Kind.Set | Kind.OrderedSet | Kind.Bag;
export const ANY = (1 << 17) - 1;
