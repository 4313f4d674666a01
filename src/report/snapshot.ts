// One run as plain data, which can cross to a page: the playground and the report show nothing else.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { CallFrame } from '../diagnostics/error.js';

export interface Snapshot {
  readonly metamodels: readonly MetamodelView[];
  readonly models: readonly ModelView[];
  /** Of all models. An element's index here is its id. */
  readonly elements: readonly ElementView[];
  readonly links: readonly LinkView[];
  readonly rules: readonly RuleView[];
  readonly unmatched: readonly UnmatchedView[];
  /** What `println` and `debug` printed. */
  readonly printed: string;
  /** A query's value, as printed. */
  readonly value?: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Present when the run failed; the cause is the last error in `diagnostics`. */
  readonly frames?: readonly CallFrame[];
}

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** A report's page holds one of these for each transformation that ran. */
export interface ReportedRun {
  readonly title: string;
  readonly sources: readonly TextFile[];
  readonly snapshot: Snapshot;
}

export interface MetamodelView {
  readonly name: string;
  readonly classifiers: readonly ClassifierView[];
}

/** Other classifiers are given by their index in the metamodel. */
export interface ClassifierView {
  readonly name: string;
  readonly kind: 'class' | 'abstract' | 'enumeration';
  readonly superClasses: readonly number[];
  /** Attributes or literals, in words. */
  readonly lines: readonly string[];
  /** Of two opposite references, only one is here. */
  readonly references: readonly {
    readonly label: string;
    readonly to: number;
    readonly containment: boolean;
    readonly bidirectional: boolean;
  }[];
}

export interface ModelView {
  readonly name: string;
  readonly metamodel: string;
  readonly direction: 'in' | 'out';
  /** Its elements have the ids from `first` on, containers before their contents. */
  readonly first: number;
  /** How many elements are in the snapshot: less than `size` for a very large model. */
  readonly shown: number;
  readonly size: number;
  /** The model written out, or why it is not. */
  readonly xmi: Serialized;
  readonly json: Serialized;
}

export type Serialized = { readonly text: string } | { readonly problem: string };

/** The id of an element of the snapshot, or any other value in words. */
export type Item = number | string;

export interface ElementView {
  readonly type: string;
  /** The attribute value that best tells it from others. */
  readonly label?: string;
  readonly container?: number;
  /** The container's feature that holds it. */
  readonly role?: string;
  readonly attributes: readonly (readonly [name: string, text: string])[];
  /** Neither containments nor their opposites. */
  readonly references: readonly ReferenceView[];
}

export interface ReferenceView {
  readonly name: string;
  readonly opposite?: string;
  readonly to: readonly Item[];
}

export interface LinkView {
  readonly rule: string;
  readonly sources: readonly Item[];
  readonly targets: readonly Item[];
}

export interface RuleView {
  readonly name: string;
  /** Such as `matched`, `unique lazy` or `abstract`. */
  readonly kind: string;
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  /** How often it was applied, itself or through a rule that extends it. */
  readonly matches: number;
  /** In its guard and body and their helpers, without the rules that it calls. */
  readonly milliseconds: number;
  /** Itself and the rules that extend it. */
  readonly family: readonly string[];
}

/** The elements of one class in one input that were the source of no rule. */
export interface UnmatchedView {
  readonly model: string;
  readonly type: string;
  readonly count: number;
  /** Those that are in the snapshot. */
  readonly elements: readonly number[];
}
