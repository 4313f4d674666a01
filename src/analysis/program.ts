// A program is one main unit linked with its libraries and superimposed modules: which helpers and
// rules are in force, what each name means, and what a rule inherits. It has no types yet.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Classifier, MetaClass, Metamodel } from '../model/meta.js';
import type { Dialect } from '../runtime/dialect.js';
import type { Signature } from '../runtime/signature.js';
import type {
  Binding,
  Block,
  ClassType,
  Expression,
  Helper,
  Rule,
  SourceElement,
  TargetElement,
  Unit,
  Variable,
  VariableReference,
} from '../syntax/tree.js';

export interface Program {
  readonly main: Unit;
  /** In the order in which their helpers are registered: a later one wins. */
  readonly units: readonly Unit[];
  readonly dialect: Dialect;
  /** `copy` is atl2004's form, which leaves its input alone. */
  readonly refining: 'in-place' | 'copy' | undefined;
  /** The value of the main unit's `@atlcompiler` tag. */
  readonly compiler: string | undefined;
  /** By the program's names for them. One that nobody gave is absent. */
  readonly metamodels: ReadonlyMap<string, Metamodel>;
  /** Inputs in header order, then outputs. */
  readonly models: readonly ProgramModel[];
  /** In the order of registration, the replaced ones too. */
  readonly helpers: readonly ProgramHelper[];
  /** Helpers that the host program supplies, which may give anything and change anything. */
  readonly natives: readonly NativeSignature[];
  /** The rules in force, in the order of matching. */
  readonly rules: readonly ProgramRule[];
  /** The called rules that run by themselves. */
  readonly entrypoints: readonly ProgramRule[];
  readonly endpoints: readonly ProgramRule[];
  /** The declaration that a reference means; absent for an undeclared one. */
  readonly variables: ReadonlyMap<VariableReference, Variable | 'self' | 'thisModule'>;
  /** The free variables of a query, which its caller gives values. */
  readonly parameters: readonly Variable[];
  /** The helper that each `super` stands in. */
  readonly superOwners: ReadonlyMap<Expression, ProgramHelper>;
  /** Variables that some statement assigns to. */
  readonly assigned: ReadonlySet<Variable>;
  /** What stops compilation: the units' syntax errors, undeclared variables, repeated names. */
  readonly diagnostics: readonly Diagnostic[];
  /** Undefined for an unknown class or metamodel, which is an error only once it is reached. */
  classifier(type: ClassType): Classifier | undefined;
  /** The rule in force with this name. */
  rule(name: string): ProgramRule | undefined;
  /** The helpers in force with this name, attributes and operations alike. */
  helpersNamed(name: string): readonly ProgramHelper[];
}

export interface ProgramModel {
  readonly name: string;
  readonly metamodel: string;
  readonly direction: 'in' | 'out';
  /** For an output of in-place refining, the input that it is another name for. */
  readonly refines?: string;
}

export interface NativeSignature {
  readonly name: string;
  /** As a helper's context is written, such as `String` or `MM!Person`. Absent for `thisModule`. */
  readonly context?: string;
}

export interface ProgramHelper extends Signature {
  readonly node: Helper;
  readonly unit: Unit;
  readonly name: string;
  readonly attribute: boolean;
  /** A later helper has the same signature, so only `super` reaches this one. */
  readonly replaced: boolean;
}

export interface ProgramRule {
  readonly node: Rule;
  readonly unit: Unit;
  readonly name: string;
  readonly kind: 'matched' | 'lazy' | 'called';
  readonly unique: boolean;
  readonly abstract: boolean;
  readonly nodefault: boolean;
  readonly recursive: boolean;
  readonly superRules: readonly ProgramRule[];
  readonly subRules: readonly ProgramRule[];
  /** Its ancestors from the top down, each once, and then itself. */
  readonly lineage: readonly ProgramRule[];
  /** With the inherited ones, each by its most specific declaration. */
  readonly sources: readonly ProgramSource[];
  /** With the inherited ones, in the order of creation. The first is the default target. */
  readonly targets: readonly ProgramTarget[];
  /** With the inherited ones, in the order of evaluation. */
  readonly using: readonly Owned<Variable>[];
  /** With the inherited ones that run, in the order in which they do. */
  readonly bindings: readonly ProgramBinding[];
  readonly actions: readonly Owned<Block>[];
  /** The expression statements whose value a called or lazy rule may return. */
  readonly results: ReadonlySet<Expression>;
}

/** A part of a rule, and the rule that has it in its text. Within a family, variables go by name. */
export interface Owned<Part> {
  readonly node: Part;
  readonly rule: ProgramRule;
}

export interface ProgramSource extends Owned<SourceElement> {
  readonly name: string;
  readonly metaClass: MetaClass | undefined;
}

export interface ProgramTarget extends Owned<TargetElement> {
  readonly name: string;
  readonly metaClass: MetaClass | undefined;
}

export interface ProgramBinding extends Owned<Binding> {
  /** The element that is bound. */
  readonly target: ProgramTarget;
  /** The target pattern element that has the binding in its text. */
  readonly pattern: TargetElement;
}
