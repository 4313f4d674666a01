export type DialectName = 'emfvm' | 'emftvm' | 'guide';

/** How rules, helpers and statements behave. The library's choices are in library/choices.ts. */
export interface Dialect {
  readonly name: DialectName;
  /** `and`, `or` and `implies` skip their right side, and iterators stop once they know. */
  readonly shortCircuit: boolean;
  /** `select`, `reject` and `collect` compute only the members that are asked for. */
  readonly lazyCollections: boolean;
  /** What `select` and `reject` give: always a Sequence, or the kind of their source. */
  readonly selectKeepsKind: boolean;
  /** On a Set or Bag, `collect` gives a Bag; on a Set or OrderedSet, `sortedBy` an OrderedSet. */
  readonly oclIteratorKinds: boolean;
  /** Module attributes are computed at first use, not at the start. */
  readonly lazyAttributes: boolean;
  /** `do` blocks wait for all bindings, and `using` variables for all matching. */
  readonly separatePhases: boolean;
  /** Assigning to a many-valued feature replaces its content instead of adding to it. */
  readonly assignmentReplaces: boolean;
  /** `<-` resolves source elements in statements as it does in bindings. */
  readonly statementsResolve: boolean;
  /** `<:=` means "do not resolve" instead of "clear first". */
  readonly colonSkipsResolving: boolean;
  /** A sub-rule runs every binding and `do` block of its super-rules, before its own. */
  readonly inheritsEverything: boolean;
  /** A lazy rule checks its guard and types even when it has no sub-rules. */
  readonly lazyRulesMatch: boolean;
  /** A unique lazy rule is keyed by all its arguments, not by the first. */
  readonly uniqueByAllArguments: boolean;
  readonly honoursMapsTo: boolean;
  /** `uses` imports modules too, and the importer's definitions win. */
  readonly importsModules: boolean;
  /** An argument must conform to the declared type of a helper's parameter. */
  readonly checksParameters: boolean;
  /** Dispatch tries a class only after all its subclasses, instead of depth first. */
  readonly mostSpecificHelper: boolean;
  /** A called or lazy rule gives the value of the last statement of its `do` block. */
  readonly lastStatementReturns: boolean;
  /** Each rule is matched by itself, after its super-rules, and no target exists until all are. */
  readonly stagedMatching: boolean;
  /** `allInstances` looks at outputs and metamodels too, not at the inputs alone. */
  readonly instancesOfAllModels: boolean;
  /** An id that is given to a root is lost when that element gets a container. */
  readonly containingLosesId: boolean;
  /** Refining replaces an element whose target has another class, and deletes one that has none. */
  readonly refiningReplaces: boolean;
}

const emfvm: Dialect = {
  name: 'emfvm',
  shortCircuit: false,
  lazyCollections: false,
  selectKeepsKind: false,
  oclIteratorKinds: false,
  lazyAttributes: false,
  separatePhases: false,
  assignmentReplaces: false,
  statementsResolve: false,
  colonSkipsResolving: false,
  inheritsEverything: false,
  lazyRulesMatch: false,
  uniqueByAllArguments: false,
  honoursMapsTo: false,
  importsModules: false,
  checksParameters: false,
  mostSpecificHelper: false,
  lastStatementReturns: false,
  stagedMatching: false,
  instancesOfAllModels: true,
  containingLosesId: false,
  refiningReplaces: false,
};

const emftvm: Dialect = {
  name: 'emftvm',
  shortCircuit: true,
  lazyCollections: true,
  selectKeepsKind: true,
  oclIteratorKinds: true,
  lazyAttributes: true,
  separatePhases: true,
  assignmentReplaces: true,
  statementsResolve: true,
  colonSkipsResolving: true,
  inheritsEverything: true,
  lazyRulesMatch: true,
  uniqueByAllArguments: true,
  honoursMapsTo: true,
  importsModules: true,
  checksParameters: true,
  mostSpecificHelper: true,
  lastStatementReturns: true,
  stagedMatching: true,
  instancesOfAllModels: false,
  containingLosesId: true,
  refiningReplaces: true,
};

const guide: Dialect = {
  ...emfvm,
  name: 'guide',
  selectKeepsKind: true,
  statementsResolve: true,
  uniqueByAllArguments: true,
};

export const dialects: Readonly<Record<DialectName, Dialect>> = { emfvm, emftvm, guide };
