// The immutable syntax tree. What analysis learns about a node stands in side tables.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Range, Source } from '../diagnostics/source.js';

/** An identifier without its quotes. `text` is empty where the parser found none. */
export interface Name extends Range {
  readonly text: string;
}

/** `text` is what follows `--`, up to the end of the line. */
export interface Comment extends Range {
  readonly text: string;
}

/** A comment of the form `-- @name value`. */
export interface Tag extends Range {
  readonly name: string;
  readonly value: string;
}

/** One file: a module, a query or a library. It is whole even when `diagnostics` has errors. */
export interface Unit extends Range {
  readonly kind: 'module' | 'query' | 'library';
  readonly source: Source;
  readonly name: Name;
  /** The tags above the header. */
  readonly tags: readonly Tag[];
  readonly outModels: readonly ModelDeclaration[];
  readonly inModels: readonly ModelDeclaration[];
  readonly refining: boolean;
  readonly uses: readonly Name[];
  /** A query's expression. */
  readonly body?: Expression;
  /** Helpers and rules in text order. */
  readonly members: readonly (Helper | Rule)[];
  readonly comments: readonly Comment[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ModelDeclaration extends Range {
  readonly kind: 'model';
  readonly name: Name;
  readonly metamodel: Name;
}

/** Anything that gives a value a name: parameter, iterator, `let`, `using`, pattern element. */
export interface Variable extends Range {
  readonly kind: 'variable';
  readonly name: Name;
  readonly type?: TypeExpression;
  readonly initial?: Expression;
}

export interface Helper extends Range {
  readonly kind: 'helper';
  readonly name: Name;
  readonly context?: TypeExpression;
  /** Absent for an attribute. */
  readonly parameters?: readonly Variable[];
  readonly type: TypeExpression;
  readonly body: Expression;
}

export type RuleModifier =
  'nodefault' | 'abstract' | 'refining' | 'unique' | 'lazy' | 'entrypoint' | 'endpoint';

export interface Rule extends Range {
  readonly kind: 'rule';
  readonly name: Name;
  readonly modifiers: readonly RuleModifier[];
  /** The tags directly above the rule. */
  readonly tags: readonly Tag[];
  /** The names after `extends`. */
  readonly superRules: readonly Name[];
  /** Present only for a called rule. */
  readonly parameters?: readonly Variable[];
  readonly sources: readonly SourceElement[];
  readonly guard?: Expression;
  readonly using: readonly Variable[];
  /** The `drop` keyword. */
  readonly drop?: Range;
  readonly targets: readonly TargetElement[];
  /** The `do` section. */
  readonly action?: Block;
}

export interface SourceElement extends Range {
  readonly kind: 'source';
  readonly variable: Variable;
  readonly models: readonly Name[];
}

export interface TargetElement extends Range {
  readonly kind: 'target';
  readonly variable: Variable;
  readonly model?: Name;
  /** `distinct … foreach(iterator in collection)`. */
  readonly foreach?: { readonly iterator: Variable; readonly collection: Expression };
  readonly mapsTo: readonly Name[];
  readonly reverseBindings: readonly Expression[];
  readonly bindings: readonly Binding[];
}

export interface Binding extends Range {
  readonly kind: 'binding';
  readonly feature: Name;
  readonly operator: '<-' | '<:=';
  readonly value: Expression;
}

export type Statement =
  AssignStatement | ExpressionStatement | IfStatement | ForStatement | LetStatement;

export interface Block extends Range {
  readonly kind: 'block';
  /** False for the single statement of an `if` or `else` without braces. */
  readonly braces: boolean;
  readonly statements: readonly Statement[];
}

export interface AssignStatement extends Range {
  readonly kind: 'assign-statement';
  readonly target: Expression;
  readonly operator: '<-' | '<:=';
  readonly value: Expression;
}

export interface ExpressionStatement extends Range {
  readonly kind: 'expression-statement';
  readonly expression: Expression;
}

export interface IfStatement extends Range {
  readonly kind: 'if-statement';
  readonly condition: Expression;
  readonly then: Block;
  readonly else?: Block;
}

export interface ForStatement extends Range {
  readonly kind: 'for-statement';
  readonly iterator: Variable;
  readonly collection: Expression;
  readonly body: Block;
}

/** `let x : T = value;`, visible to the end of its block. */
export interface LetStatement extends Range {
  readonly kind: 'let-statement';
  readonly variable: Variable;
}

export type Expression =
  | Literal
  | CollectionLiteral
  | MapLiteral
  | TupleLiteral
  | VariableReference
  | Navigation
  | Call
  | IteratorCall
  | Iterate
  | Unary
  | Binary
  | IfExpression
  | LetExpression
  | Parenthesized
  | TypeExpression
  | (Range & { readonly kind: 'super' })
  | Missing;

/** Stands where the parser reported an error. */
export interface Missing extends Range {
  readonly kind: 'missing';
}

export type Literal = Range &
  (
    | { readonly kind: 'undefined' }
    | { readonly kind: 'boolean'; readonly value: boolean }
    | { readonly kind: 'integer' | 'real'; readonly value: number }
    | { readonly kind: 'string' | 'enum'; readonly value: string }
  );

export type CollectionKind = 'Sequence' | 'Set' | 'OrderedSet' | 'Bag';

export interface CollectionLiteral extends Range {
  readonly kind: 'collection';
  readonly collection: CollectionKind;
  readonly members: readonly Expression[];
}

export interface MapLiteral extends Range {
  readonly kind: 'map';
  readonly entries: readonly (Range & { readonly key: Expression; readonly value: Expression })[];
}

export interface TupleLiteral extends Range {
  readonly kind: 'tuple';
  /** Each has an `initial`, and none is in scope anywhere. */
  readonly parts: readonly Variable[];
}

/** Also `self` and `thisModule`. */
export interface VariableReference extends Range {
  readonly kind: 'reference';
  readonly name: Name;
}

export interface Navigation extends Range {
  readonly kind: 'navigation';
  readonly source: Expression;
  readonly name: Name;
}

export interface Call extends Range {
  readonly kind: 'call';
  readonly source: Expression;
  /** Written with `->`. */
  readonly arrow: boolean;
  readonly name: Name;
  readonly arguments: readonly Expression[];
}

/** `source->name(a, b | body)`. */
export interface IteratorCall extends Range {
  readonly kind: 'iterator';
  readonly source: Expression;
  readonly name: Name;
  readonly iterators: readonly Variable[];
  readonly body: Expression;
}

export interface Iterate extends Range {
  readonly kind: 'iterate';
  readonly source: Expression;
  readonly name: Name;
  readonly iterators: readonly Variable[];
  readonly accumulator: Variable;
  readonly body: Expression;
}

/** `not x` or `-x`. */
export interface Unary extends Range {
  readonly kind: 'unary';
  readonly operator: Name;
  readonly operand: Expression;
}

export interface Binary extends Range {
  readonly kind: 'binary';
  readonly operator: Name;
  readonly left: Expression;
  readonly right: Expression;
}

export interface IfExpression extends Range {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Expression;
  readonly else: Expression;
}

export interface LetExpression extends Range {
  readonly kind: 'let';
  readonly variable: Variable;
  readonly body: Expression;
}

export interface Parenthesized extends Range {
  readonly kind: 'parenthesized';
  readonly inner: Expression;
}

export type TypeExpression =
  SimpleType | ClassType | CollectionType | MapType | TupleType | Missing;

export interface SimpleType extends Range {
  readonly kind: 'simple-type';
  readonly name: 'OclAny' | 'OclType' | 'Boolean' | 'Integer' | 'Real' | 'String';
}

/** `MM!Class`; the name may be qualified, as `P::Class`. */
export interface ClassType extends Range {
  readonly kind: 'class-type';
  readonly metamodel: Name;
  readonly name: Name;
}

export interface CollectionType extends Range {
  readonly kind: 'collection-type';
  readonly collection: CollectionKind | 'Collection';
  readonly member: TypeExpression;
}

export interface MapType extends Range {
  readonly kind: 'map-type';
  readonly key: TypeExpression;
  readonly value: TypeExpression;
}

export interface TupleType extends Range {
  readonly kind: 'tuple-type';
  readonly parts: readonly Variable[];
}

export type Node =
  | Unit
  | ModelDeclaration
  | Variable
  | Helper
  | Rule
  | SourceElement
  | TargetElement
  | Binding
  | Block
  | Statement
  | Expression;
