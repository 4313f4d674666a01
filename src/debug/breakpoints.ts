import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Built } from '../api/pipeline.js';
import type { Location } from '../diagnostics/source.js';
import type { Point } from '../runtime/probe.js';
import type { Unit } from '../syntax/tree.js';
import { canonical, type Client } from './client.js';

export interface Breakpoint {
  readonly id: number;
  readonly line: number;
  readonly column?: number;
  readonly condition?: string;
}

/** The user's breakpoints, and the points of the running program at which they stop it. */
export class Breakpoints {
  private readonly byFile = new Map<string, readonly Breakpoint[]>();
  private byPoint: (Breakpoint[] | undefined)[] = [];
  private built: Built | undefined;
  private lastId = 0;

  constructor(private readonly client: Client) {}

  at(point: number): readonly Breakpoint[] | undefined {
    return this.byPoint[point];
  }

  /** Replaces those of one file. */
  set({
    source,
    breakpoints = [],
  }: DebugProtocol.SetBreakpointsArguments): DebugProtocol.Breakpoint[] {
    const own = breakpoints.map((each) => ({
      id: ++this.lastId,
      ...this.client.positionOf(each),
      condition: each.condition?.trim() || undefined,
    }));
    this.byFile.set(this.client.fileOf(source), own);
    const bound = this.bind(this.built);
    const pending = {
      verified: false,
      reason: 'pending',
      message: 'This file has not been run yet.',
    } as const;
    return own.map(({ id }) => bound.find((each) => each.id === id) ?? { id, ...pending });
  }

  /** Gives what became of the breakpoints in the files of this program. */
  bind(built: Built | undefined): DebugProtocol.Breakpoint[] {
    this.built = built;
    this.byPoint = [];
    if (!built) return [];
    const { points } = built.executable;
    return built.program.units.flatMap((unit) =>
      (this.byFile.get(canonical(unit.source.file)) ?? []).map((breakpoint) => {
        const { id } = breakpoint;
        const chosen = pointFor(breakpoint, unit, points);
        if (!chosen)
          return { id, verified: false, reason: 'failed', message: 'Nothing runs on this line.' };
        // An inherited binding has a point in each rule that inherits it.
        points.forEach(({ kind, location }, index) => {
          if (kind !== chosen.kind || location.file !== unit.source.file) return;
          if (order(location, chosen.location) === 0) (this.byPoint[index] ??= []).push(breakpoint);
        });
        return { id, verified: true, ...this.client.place(chosen.location) };
      }),
    );
  }
}

/** What starts on the line; else what goes on over it; else the nearest in its rule or helper. */
function pointFor(
  { line, column = 0 }: Breakpoint,
  unit: Unit,
  all: readonly Point[],
): Point | undefined {
  const covers = (place: Required<Location>): boolean =>
    place.line <= line && line <= place.endLine;
  const points = all
    .filter(({ location }) => location.file === unit.source.file)
    .sort((a, b) => order(a.location, b.location));
  const starting = points.filter(({ location }) => location.line === line);
  const direct = starting.findLast(({ location }) => location.column <= column) ?? starting[0];
  if (direct) return direct;
  const around = points.findLast(
    ({ kind, location }) => kind !== 'rule' && kind !== 'action' && covers(location),
  );
  if (around) return around;

  const parts = [...unit.members, ...(unit.body ? [unit.body] : [])];
  const part = parts.map((each) => unit.source.locate(each)).find(covers);
  if (!part) return undefined;
  const own = points.filter(
    ({ location }) => part.line <= location.line && location.line <= part.endLine,
  );
  return own.find(({ location }) => location.line > line) ?? own.at(-1);
}

function order(a: Required<Location>, b: Required<Location>): number {
  return a.line - b.line || a.column - b.column;
}
