import type { Location } from './source.js';

export type Severity = 'error' | 'warning' | 'hint';

/** One message about one mistake. */
export interface Diagnostic {
  /** Stable across releases. */
  readonly code: string;
  readonly severity: Severity;
  /** The cause. */
  readonly message: string;
  /** What to do about it. */
  readonly remedy?: string;
  readonly location?: Location;
}

/** An entry of the catalogue: call it to word a diagnostic. */
export interface CatalogueEntry<Details extends unknown[]> {
  (...details: Details): Diagnostic;
  readonly code: string;
  readonly severity: Severity;
}

export function define<Details extends unknown[]>(
  code: string,
  severity: Severity,
  word: (...details: Details) => [message: string, remedy?: string],
): CatalogueEntry<Details> {
  const entry = (...details: Details): Diagnostic => {
    const [message, remedy] = word(...details);
    return { code, severity, message, remedy };
  };
  return Object.assign(entry, { code, severity });
}

export function located(diagnostic: Diagnostic, location: Location | undefined): Diagnostic {
  return { ...diagnostic, location };
}

/** Receives the diagnostics after which work goes on. */
export type Report = (diagnostic: Diagnostic) => void;
