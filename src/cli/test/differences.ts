// How a result differs from the expected one, in a few lines.
import { diffModels, renderDifferences } from '../../model/diff.js';
import type { Model } from '../../model/model.js';

const MAX_LINES = 20;

export function modelDifferences(expected: Model, actual: Model, unordered: boolean): string[] {
  const differences = diffModels(expected, actual, { unordered });
  return differences.length === 0
    ? []
    : shortened(renderDifferences(differences).trimEnd().split('\n'));
}

/** The lines between the start and the end that the texts share. */
export function textDifferences(expected: string, actual: string): string[] {
  const [before, after] = [expected.split(/\r?\n/), actual.split(/\r?\n/)];
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const marked = (sign: string, lines: readonly string[]): string[] =>
    shortened(
      lines
        .slice(start, lines.length - end)
        .map((line, index) => `${sign} ${start + index + 1}: ${line}`),
    );
  return [...marked('-', before), ...marked('+', after)];
}

function shortened(lines: string[]): string[] {
  const more = lines.length - MAX_LINES;
  return more > 0 ? [...lines.slice(0, MAX_LINES), `and ${more} more`] : lines;
}
