// What generated code and the runtime know of each other.
import type { Source } from '../diagnostics/source.js';
import type { AttributeCache } from './calls/attribute-cache.js';
import type { DialectName } from './dialect.js';
import type { Point } from './probe.js';
import type { Links } from './rules/links.js';
import type { Run } from './run.js';
import type { Signature, TypeTest } from './signature.js';
import type * as support from './support.js';
import type { Value } from './values/value.js';

/** The plain facts about a program that a run needs before any of its code. */
export interface Manifest {
  readonly name: string;
  readonly dialect: DialectName;
  readonly refining: 'in-place' | 'copy' | undefined;
  readonly models: readonly {
    readonly name: string;
    readonly metamodel: string;
    readonly direction: 'in' | 'out';
    readonly refines?: string;
  }[];
}

export interface Executable {
  readonly manifest: Manifest;
  readonly sources: readonly Source[];
  /** The places where code can fail, three numbers each: source, start and end. */
  readonly sites: readonly number[];
  /** Empty unless the code is instrumented. */
  readonly points: readonly Point[];
  readonly instantiate: (run: Run, library: typeof support) => Compiled;
}

export type Callable = (self: Value, ...args: Value[]) => Value;

/** A program's functions, bound to one run. */
export interface Compiled {
  /** In the order of registration, without the replaced ones and the module's attributes. */
  readonly helpers: readonly CompiledHelper[];
  /** The initialisers of the module's attributes, the replaced ones too. */
  readonly attributes: readonly { readonly name: string; readonly compute: () => Value }[];
  readonly natives: readonly { readonly name: string; readonly context: TypeTest }[];
  readonly rules: readonly CompiledRule[];
  readonly entrypoints: readonly (() => Value)[];
  /** With the bodies of imported queries, which EMFTVM runs too. */
  readonly endpoints: readonly (() => Value)[];
  readonly query?: (...parameters: Value[]) => Value;
}

export interface CompiledHelper extends Signature {
  readonly name: string;
  readonly call: Callable;
  readonly attribute?: true;
  readonly cache?: AttributeCache;
}

export interface CompiledRule {
  readonly links: Links;
  /** Lazy and called rules: what `thisModule.Rule(…)` runs. */
  readonly call?: (...args: Value[]) => Value;
  /** Matches the family that the rule is the root of, and creates its targets. */
  readonly match?: () => void;
  /** The bindings of one link, and its `do` block unless that is in `act`. */
  readonly apply?: (link: number) => void;
  readonly act?: (link: number) => void;
  readonly pattern?: Pattern;
}

/** A rule's source pattern, for a dialect that matches in stages. Values go as `links.sources`. */
export interface Pattern {
  readonly mode: 'single' | 'recursive' | 'lazy';
  readonly abstract: boolean;
  /** It applies at most once to the same elements. */
  readonly unique: boolean;
  /** No element takes two places in a match. */
  readonly distinct: boolean;
  readonly superRules: readonly string[];
  readonly sources: readonly PatternSource[];
  readonly guard?: (...sources: Value[]) => boolean;
  /** Creates the targets and the link of a match. In the other modes it applies the rule too. */
  readonly create?: (...sources: Value[]) => Value;
}

export interface PatternSource {
  readonly test: TypeTest;
  /** Absent for all inputs. */
  readonly models?: readonly string[];
  /** Its candidates, where the guard tells them from the other elements. */
  readonly bound?: (...sources: Value[]) => Value;
}
