import type { Report } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../model/element.js';
import type { Classifier, MetaClass, Metamodel } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import type { Dialect } from '../dialect.js';
import type { Value } from '../values/value.js';

/** What an operation may ask of the run that calls it. */
export interface Context {
  readonly dialect: Dialect;
  /** By the names of the header, inputs first. */
  readonly models: ReadonlyMap<string, Model>;
  /** By the program's names for them. */
  readonly metamodels: ReadonlyMap<string, Metamodel>;
  readonly warn: Report;
  /** Writes one line to standard output. */
  print(line: string): void;
  /** Text is written as UTF-8. */
  writeFile(path: string, content: string | Uint8Array): void;
  /** The name that the program has for the metamodel of a classifier. */
  metamodelName(classifier: Classifier): string | undefined;
  /** The classifier that `metamodel!name` stands for. */
  classifier(metamodel: string, name: string): Classifier;
  /** The instances in one model, or else in all that `allInstances` looks at. Not to be changed. */
  instances(metaClass: MetaClass, model?: string): readonly Element[];
  /** A new element, in the named output model or else in the one for its metamodel. */
  create(metaClass: MetaClass, model?: string): Element;
  /** `self.name`, with the program's attribute helpers. */
  get(self: Value, name: string): Value;
  /** `self.name <- value`, without resolving. */
  set(self: Value, name: string, value: Value): void;
  /** To be called before an element is changed other than through `set`. */
  changing(element: Element): void;
  /** `self.name(args)`, with the program's helpers. */
  invoke(self: Value, name: string, args: readonly Value[]): Value;
  /** What a binding makes of a value; with `rule`, through that rule's links. */
  resolve(value: Value, rule?: string): Value;
  resolveTemp(source: Value, target: string, rule?: string): Value;
  /** The default or named target of a unique lazy rule for this source, applying it if need be. */
  resolveApply(source: Value, rule: string, target?: string): Value;
  /** In refining mode: references to `source` lead to `target` once the changes are made. */
  remap(source: Element, target: Element): void;
}

/** A row of the standard library. The checker, the generator, completion and the docs all read it. */
export interface Operation {
  /** Operators go by their symbol; unary minus is `-` without parameters. */
  readonly name: string;
  /** The kinds of `self`, as bits of `Kind`. */
  readonly receiver: number;
  /** Narrows an `Element` receiver to the instances of this class of Ecore, such as `EClass`. */
  readonly ecoreClass?: string;
  /** One `name: Type` for each argument. Another count is another row. */
  readonly parameters: readonly string[];
  /**
   * Every value that it can give, for the generator relies on it. Alternatives are joined by `|`:
   * a name from `Kind`, `OclAny`, `Sequence(…)` and the other collections, `Map(…, …)`, and
   * - `Self`: the receiver's type; `Same(…)`: the receiver's kind of collection with other members;
   * - `Member`, `Key`, `Value`: of the receiver; `Leaf`: its members once flattened;
   * - `$1`, `$2`: an argument's type; `Member1`, `Key1`, `Value1`: of the first argument;
   * - `Instance`: of the class that the receiver names; `Ecore!EClass` and the like.
   * Parameters use the same words, with `Number` and `Collection` as well.
   */
  readonly result: string;
  /** Absent when the result depends on the operands alone. `reads` looks at models or traces. */
  readonly effect?: 'reads' | 'writes';
  /** Absent when the row holds in every dialect. */
  readonly when?: (dialect: Dialect) => boolean;
  /** `->` reaches it and `.` does not, or the other way round. Absent when both do. */
  readonly notation?: 'arrow' | 'dot';
  /** A method that Eclipse has only because Java does. */
  readonly java?: true;
  readonly doc: string;
  /** An expression and how `debug` prints its value. A test runs it. */
  readonly example?: readonly [expression: string, printed: string];
  /** `self` is of the receiver's kind. The arguments are unchecked. */
  readonly run: (context: Context, self: never, ...args: Value[]) => Value;
}
