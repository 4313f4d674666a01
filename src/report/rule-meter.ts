import type { ProgramRule } from '../analysis/program.js';
import type { Point, Probe } from '../runtime/probe.js';
import type { RuleView } from './snapshot.js';

interface Meter {
  readonly rule: ProgramRule;
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  applications: number;
  milliseconds: number;
}

/** Counts and times rules. A helper's time goes to the rule that called it. */
export class RuleMeter implements Probe {
  private readonly meters: readonly Meter[];
  private readonly byPoint: readonly (Meter | undefined)[];
  private readonly running: Meter[] = [];
  private since = 0;

  constructor(
    rules: readonly ProgramRule[],
    private readonly points: readonly Point[],
  ) {
    this.meters = rules.map((rule) => {
      const { file, line, endLine } = rule.unit.source.locate(rule.node);
      return { rule, file, line, endLine, applications: 0, milliseconds: 0 };
    });
    const byName = new Map(this.meters.map((meter) => [meter.rule.name, meter]));
    this.byPoint = points.map(({ kind, owner }) =>
      kind === 'rule' || kind === 'guard' || kind === 'action' ? byName.get(owner) : undefined,
    );
  }

  enter(point: number): void {
    const meter = this.byPoint[point];
    if (!meter) return;
    if (this.points[point]!.kind === 'rule') meter.applications++;
    this.charge();
    this.running.push(meter);
  }

  step(): void {}

  leave(point: number): void {
    if (!this.byPoint[point]) return;
    this.charge();
    this.running.pop();
  }

  views(): RuleView[] {
    return this.meters.map(({ rule, file, line, endLine, milliseconds }) => {
      const family = this.meters.filter((meter) => meter.rule.lineage.includes(rule));
      return {
        name: rule.name,
        kind: rule.node.modifiers.join(' ') || rule.kind,
        file,
        line,
        endLine,
        matches: family.reduce((sum, { applications }) => sum + applications, 0),
        milliseconds,
        family: family.map((meter) => meter.rule.name),
      };
    });
  }

  private charge(): void {
    const now = performance.now();
    const meter = this.running.at(-1);
    if (meter) meter.milliseconds += now - this.since;
    this.since = now;
  }
}
