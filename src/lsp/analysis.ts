// All that is known about one document, found as `atl check` finds it.
import { checkInSteps, type Problem } from '../analysis/check.js';
import { infer, type Types } from '../analysis/infer.js';
import type { Program } from '../analysis/program.js';
import { examine } from '../api/examine.js';
import { Loader } from '../api/loader.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import type { Host } from '../project/host.js';
import type { Unit } from '../syntax/tree.js';

/** Analyses the files of one folder, and keeps their metamodels loaded. */
export class Analyser {
  private readonly loader: Loader;
  private reported: Diagnostic[] = [];

  constructor(host: Host) {
    this.loader = new Loader({ host, report: (diagnostic) => this.reported.push(diagnostic) });
  }

  analyse(source: Source): Analysis {
    this.reported = [];
    const { unit, program, obstacles } = examine(source, { loader: this.loader });
    return new Analysis(unit, program, [...this.reported, ...obstacles]);
  }
}

/** Types are inferred when first asked for, and problems are found step by step. */
export class Analysis {
  /** What has been found so far. */
  problems: readonly Problem[] = [];
  /** What the quick checks found, once they have run. */
  early: readonly Problem[] | undefined;
  complete = false;
  readonly types: Types;
  private readonly steps: ReturnType<typeof checkInSteps>;

  constructor(
    readonly unit: Unit,
    readonly program: Program,
    private readonly obstacles: readonly Diagnostic[],
  ) {
    let inferred: Types | undefined;
    const types = (): Types => (inferred ??= infer(program));
    this.types = {
      typeOf: (expression) => types().typeOf(expression),
      typeOfVariable: (variable) => types().typeOfVariable(variable),
      isReached: (member) => types().isReached(member),
    };
    this.steps = checkInSteps(program, this.types);
  }

  /** Whether the slow checks may take long enough to be felt while typing. */
  get isLarge(): boolean {
    return this.unit.source.text.length >= 10_000;
  }

  /** Does the quick checks, and then the slow ones for about this long. */
  advance(milliseconds: number): void {
    while (!this.early) this.step();
    const end = performance.now() + milliseconds;
    while (!this.complete && performance.now() < end) this.step();
  }

  private step(): void {
    const { value, done = false } = this.steps.next();
    this.complete = done;
    if (value) this.problems = [...this.obstacles, ...value];
    if (value || done) this.early ??= this.problems;
  }
}
