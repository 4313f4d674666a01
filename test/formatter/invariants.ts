import { Source } from '../../src/diagnostics/source.js';
import { format } from '../../src/formatter/format.js';
import { parse } from '../../src/syntax/parse.js';
import type { Unit } from '../../src/syntax/tree.js';

export { decodeText } from '../../src/formats/text.js';

/** The tree with its comments and tags, without places. */
function shape(unit: Unit) {
  return JSON.stringify({ ...unit, source: undefined }, (key, value) =>
    key === 'start' || key === 'end' ? undefined : value,
  );
}

/** What formatting `text` gets wrong; undefined if it does not parse. */
export function faultsOfFormatting(text: string): string[] | undefined {
  const before = parse(new Source('before.atl', text));
  if (before.diagnostics.length > 0) return undefined;
  const once = format(before);
  const after = parse(new Source('after.atl', once));
  if (shape(after) !== shape(before)) return ['the tree or a comment changed'];
  return format(after) === once ? [] : ['formatting again changes it'];
}
