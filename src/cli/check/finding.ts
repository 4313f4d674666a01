// What the machine-readable formats say of a finding.
import type { Finding } from './files.js';

/** A finding about a whole file stands at its start. */
export function regionOf({
  location,
}: Finding): Record<'line' | 'column' | 'endLine' | 'endColumn', number> {
  const { line = 1, column = 1, endLine = line, endColumn = column } = location;
  return { line, column, endLine, endColumn };
}

export function textOf({ message, remedy }: Finding): string {
  return remedy ? `${message} ${remedy}` : message;
}
