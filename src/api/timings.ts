export type Phase = 'compile' | 'load' | 'run' | 'save';

/** Milliseconds in each phase. Time in a phase within another counts for the inner one alone. */
export class Timings {
  private readonly spent: Record<Phase, number> = { compile: 0, load: 0, run: 0, save: 0 };
  private current: Phase | undefined;
  private since = 0;

  constructor(private readonly now: () => number) {}

  measure<Result>(phase: Phase, work: () => Result): Result {
    const outer = this.switchTo(phase);
    try {
      return work();
    } finally {
      this.switchTo(outer);
    }
  }

  json(): string {
    return JSON.stringify(this.spent, (_, ms) =>
      typeof ms === 'number' ? Number(ms.toFixed(2)) : ms,
    );
  }

  private switchTo(phase: Phase | undefined): Phase | undefined {
    const [previous, now] = [this.current, this.now()];
    if (previous) this.spent[previous] += now - this.since;
    [this.current, this.since] = [phase, now];
    return previous;
  }
}
