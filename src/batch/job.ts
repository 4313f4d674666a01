// What threads and machines tell each other. All of it is plain data, and none of it is code.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { AtlError, type CallFrame } from '../diagnostics/error.js';
import { jobLost } from '../diagnostics/catalogue/batch.js';
import type { DialectName } from '../runtime/dialect.js';

export type Pairs<Value = string> = readonly (readonly [name: string, value: Value])[];
/** Path and content in base 64. */
export type Files = Pairs;

/** How to compile the program. Paths are those of the machine that started the batch. */
export interface Recipe {
  readonly folder: string;
  readonly module: string;
  readonly metamodels: Pairs;
  readonly libraries: Pairs;
  readonly superimposed: readonly string[];
  readonly queryInputs: Pairs<string | null>;
  readonly mappings: Pairs;
  readonly dialect?: DialectName;
  readonly allowInterModelReferences?: boolean;
  /** Each file that compiling reads. */
  readonly files: Files;
}

/** One run. Models are given by name and absolute path. */
export interface Job {
  /** The file that the pattern matched. */
  readonly input: string;
  readonly inputs: Pairs;
  readonly outputs: Pairs;
}

/** Where a run finds its models and leaves its outputs. */
export type Storage =
  | { readonly kind: 'disk' }
  | { readonly kind: 'carried'; readonly files: Files }
  /** What the batch calls `folder` is `root` on this machine. */
  | { readonly kind: 'shared'; readonly folder: string; readonly root: string };

export interface JobResult {
  readonly printed: string;
  readonly warnings: readonly Diagnostic[];
  /** The outputs of a run whose files are carried. */
  readonly files?: Files;
  readonly failure?: {
    readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]];
    readonly frames: readonly CallFrame[];
  };
}

export function failed(error: unknown): JobResult {
  const { diagnostics, frames } =
    error instanceof AtlError ? error : new AtlError(jobLost(reasonOf(error)));
  return { printed: '', warnings: [], failure: { diagnostics, frames } };
}

export function reasonOf(error: unknown): string {
  return error instanceof Error
    ? error.message || String(Reflect.get(error, 'code'))
    : String(error);
}
