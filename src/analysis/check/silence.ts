// Comments that silence codes: `-- atl-ignore CODE, …` and `-- atl-ignore-file CODE, …`.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Unit } from '../../syntax/tree.js';

interface Silence {
  readonly file: string;
  readonly codes: readonly string[];
  readonly firstLine: number;
  readonly lastLine: number;
}

export function withoutSilenced<D extends Diagnostic>(
  units: readonly Unit[],
  problems: readonly D[],
): D[] {
  const silences = units.flatMap(silencesIn);
  return problems.filter(({ code, location }) => {
    const line = location?.line ?? 0;
    return !silences.some(
      (one) =>
        one.file === location?.file &&
        one.firstLine <= line &&
        line <= one.lastLine &&
        one.codes.includes(code),
    );
  });
}

function silencesIn({ comments, members, source }: Unit): Silence[] {
  return comments.flatMap((comment) => {
    const [, whole, list] = /^\s*atl-ignore(-file)?\s+([^:]*)/.exec(comment.text) ?? [];
    if (list === undefined) return [];
    const silence = { file: source.file, codes: list.split(/[\s,]+/) };
    if (whole) return { ...silence, firstLine: 0, lastLine: Infinity };
    const { line, column, lineText } = source.locate(comment);
    if (lineText.slice(0, column - 1).trim())
      return { ...silence, firstLine: line, lastLine: line };

    // On a line of its own it is about the code that follows, which may be a whole helper or rule.
    const gap = /(?:\s|--.*)*/y;
    gap.lastIndex = comment.end;
    const next = comment.end + gap.exec(source.text)![0].length;
    const end = members.find(({ start }) => start === next)?.end ?? next;
    return { ...silence, firstLine: source.lineAt(next), lastLine: source.lineAt(end) };
  });
}
