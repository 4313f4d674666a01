import type { Classifier, MetaClass } from '../model/meta.js';

/** The values that an expression may have. With no kinds it has none: it fails or is never reached. */
export interface Type {
  /** Bits of `Kind`. */
  readonly kinds: number;
  /** Each element is an instance of one of these or of a subclass. Absent: of any class. */
  readonly classes?: readonly MetaClass[];
  /** The classifier, when the value is known to be `MM!Name` itself. */
  readonly denotes?: Classifier;
  /** Of a collection's members. Absent: anything. */
  readonly member?: Type;
  /** Of a map's keys and values. Absent: anything. */
  readonly key?: Type;
  readonly value?: Type;
  /** The parts that every such tuple has, and no others. Absent: any parts. */
  readonly parts?: ReadonlyMap<string, Type>;
}
