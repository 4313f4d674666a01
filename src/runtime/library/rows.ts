import type { Operation } from './operation.js';

export type Row = Omit<Operation, 'receiver' | 'parameters'> &
  Partial<Pick<Operation, 'receiver' | 'parameters'>>;

/** Completes rows with what they have in common. A row without `parameters` has none. */
export function rowsOf(
  shared: Pick<Operation, 'receiver' | 'ecoreClass' | 'java' | 'effect'>,
  rows: readonly Row[],
): Operation[] {
  return rows.map((row) => ({
    name: row.name,
    receiver: row.receiver ?? shared.receiver,
    ecoreClass: row.ecoreClass ?? shared.ecoreClass,
    parameters: row.parameters ?? [],
    result: row.result,
    effect: row.effect ?? shared.effect,
    when: row.when,
    notation: row.notation,
    java: row.java ?? shared.java,
    doc: row.doc,
    example: row.example,
    run: row.run,
  }));
}
