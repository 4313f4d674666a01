// Counts how often each rule, helper, binding, statement and branch is reached, over all cases.
import type { Point, Probe } from '../../runtime/probe.js';
import { shortPath } from '../../node/disk.js';

interface Count {
  readonly point: Point;
  hits: number;
}

const KINDS = [
  ['rule', 'rules'],
  ['helper', 'helpers'],
  ['binding', 'bindings'],
  ['statement', 'statements'],
  ['branch', 'branches'],
] as const;
const FUNCTIONS: readonly Point['kind'][] = ['rule', 'helper', 'query'];
/** A guard or `do` block that never ran shows as its rule or its statements. */
const PARTS: readonly Point['kind'][] = ['guard', 'action'];

export class Coverage {
  /** By place in the text: a module is compiled anew for each case, and a binding once for each heir. */
  private readonly counts = new Map<string, Count>();

  probe(points: readonly Point[]): Probe {
    const counts = points.map((point) => {
      const { file, line, column } = point.location;
      const key = [shortPath(file), line, column, point.kind].join('\n');
      if (!this.counts.has(key)) this.counts.set(key, { point, hits: 0 });
      return this.counts.get(key)!;
    });
    const hit = (index: number): void => void counts[index]!.hits++;
    return { enter: hit, step: hit, leave: () => undefined };
  }

  /** For each file its totals, then what was never reached. */
  report(): string[] {
    return [...this.byFile()].flatMap(([file, counts]) => {
      const totals = KINDS.flatMap(([kind, plural]) => {
        const all = counts.filter(({ point }) => point.kind === kind);
        return all.length === 0 ? [] : `${reached(all)}/${all.length} ${plural}`;
      });
      const missed = counts
        .filter(({ point, hits }) => hits === 0 && !PARTS.includes(point.kind))
        .map(({ point }) => point);
      const idle = new Set(
        missed.filter(({ kind }) => FUNCTIONS.includes(kind)).map(({ owner }) => owner),
      );
      const lines = missed.flatMap(({ kind, owner, location: { line, column } }) => {
        const place = `  ${file}:${line}:${column}: never reached:`;
        if (FUNCTIONS.includes(kind)) return `${place} ${kind} ${owner}`;
        return idle.has(owner) ? [] : `${place} a ${kind} of ${owner}`;
      });
      return [`${file}: ${totals.join(', ') || 'a query without branches'}`, ...lines];
    });
  }

  lcov(): string {
    return [...this.byFile()]
      .flatMap(([file, counts]) => [...record(file, counts), 'end_of_record\n'])
      .join('\n');
  }

  private byFile(): Map<string, Count[]> {
    const files = new Map<string, Count[]>();
    const inOrder = [...this.counts.values()].sort(
      ({ point: a }, { point: b }) =>
        a.location.line - b.location.line || a.location.column - b.location.column,
    );
    for (const count of inOrder) {
      const file = shortPath(count.point.location.file);
      if (!files.has(file)) files.set(file, []);
      files.get(file)!.push(count);
    }
    return files;
  }
}

function reached(counts: readonly Count[]): number {
  return counts.filter(({ hits }) => hits > 0).length;
}

function record(file: string, counts: readonly Count[]): string[] {
  const functions = counts.filter(({ point }) => FUNCTIONS.includes(point.kind));
  const branches = counts.filter(({ point }) => point.kind === 'branch');
  // Helpers of different contexts may share a name, which lcov takes for one function.
  const nameOf = ({ point }: Count): string => {
    const isShared = functions.filter((other) => other.point.owner === point.owner).length > 1;
    return point.owner.replace(/[,\r\n]/g, ' ') + (isShared ? `:${point.location.line}` : '');
  };
  const lines = new Map<number, number>();
  for (const { point, hits } of counts)
    lines.set(point.location.line, Math.max(hits, lines.get(point.location.line) ?? 0));
  return [
    'TN:',
    `SF:${file}`,
    ...functions.map((count) => `FN:${count.point.location.line},${nameOf(count)}`),
    ...functions.map((count) => `FNDA:${count.hits},${nameOf(count)}`),
    `FNF:${functions.length}`,
    `FNH:${reached(functions)}`,
    ...branches.map(({ point, hits }, index) => `BRDA:${point.location.line},0,${index},${hits}`),
    `BRF:${branches.length}`,
    `BRH:${reached(branches)}`,
    ...Array.from(lines, ([line, hits]) => `DA:${line},${hits}`),
    `LF:${lines.size}`,
    `LH:${[...lines.values()].filter((hits) => hits > 0).length}`,
  ];
}
