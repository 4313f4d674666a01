import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../diagnostics/source.js';
import { repeatedName } from '../../diagnostics/catalogue/link.js';
import type { Classifier } from '../../model/meta.js';
import type { Dialect } from '../../runtime/dialect.js';
import type { ClassType, Name, Unit } from '../../syntax/tree.js';

/** What the steps of linking share. */
export interface Linking {
  readonly units: readonly Unit[];
  readonly dialect: Dialect;
  readonly classifier: (type: ClassType) => Classifier | undefined;
  report(diagnostic: Diagnostic, unit: Unit, range: Range): void;
}

export function reportRepeats(
  linking: Linking,
  unit: Unit,
  what: string,
  declarations: readonly { readonly name: Name }[],
): void {
  const seen = new Set<string>();
  for (const { name } of declarations) {
    if (name.text && seen.has(name.text)) linking.report(repeatedName(what, name.text), unit, name);
    seen.add(name.text);
  }
}
