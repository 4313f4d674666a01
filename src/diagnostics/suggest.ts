/** The candidate that `name` is most likely a misspelling of, if any is near enough. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  const lower = name.toLowerCase();
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(lower, candidate.toLowerCase(), least);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A remedy: the likely spelling, or else `otherwise`. */
export function didYouMean(name: string, candidates: Iterable<string>, otherwise: string): string {
  const match = closest(name, candidates);
  return match === undefined ? otherwise : `Did you mean '${match}'?`;
}

/** Edit distance, in which swapping two neighbours is one edit. It gives up at `enough`. */
function distance(a: string, b: string, enough: number): number {
  let before: number[] = [];
  let last = [0];
  for (let j = 1; j <= b.length; j++) last.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      let edits = Math.min(last[j]!, row[j - 1]!) + 1;
      edits = Math.min(edits, last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row.push(swapped ? Math.min(edits, before[j - 2]! + 1) : edits);
    }
    if (row.every((edits) => edits >= enough)) return enough;
    before = last;
    last = row;
  }
  return last[b.length]!;
}
