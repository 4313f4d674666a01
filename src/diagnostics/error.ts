import type { Diagnostic } from './diagnostic.js';
import type { Location } from './source.js';

/** A rule or helper that was running when a transformation failed. */
export interface CallFrame {
  /** Such as `rule Member2Male` or `helper familyName`. */
  readonly name: string;
  readonly location: Location;
  /** The source element that it was working on, in words. */
  readonly element?: string;
  /** How many calls were left out after this one, in a long chain. */
  readonly omitted?: number;
}

/** The user's program or data is at fault. Anything else that is thrown is a defect of ours. */
export class AtlError extends Error {
  override readonly name = 'AtlError';
  /** All that was found; the first is the one that `message`, `code` and `location` describe. */
  readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]];

  constructor(
    diagnostics: Diagnostic | readonly [Diagnostic, ...Diagnostic[]],
    /** For a failure at run time, the ATL calls that led to it, innermost first. */
    readonly frames: readonly CallFrame[] = [],
  ) {
    const all = 'code' in diagnostics ? ([diagnostics] as const) : diagnostics;
    super(all[0].message);
    this.diagnostics = all;
  }

  get code(): string {
    return this.diagnostics[0].code;
  }

  get location(): Location | undefined {
    return this.diagnostics[0].location;
  }
}

export function fail(diagnostic: Diagnostic, location?: Location): never {
  throw new AtlError(location ? { ...diagnostic, location } : diagnostic);
}

export function failOnErrors(diagnostics: readonly Diagnostic[]): void {
  const [first, ...rest] = diagnostics.filter(({ severity }) => severity === 'error');
  if (first) throw new AtlError([first, ...rest]);
}
