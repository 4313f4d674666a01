// All that is known about one document, found as `atl check` finds it.
import { check, type Problem } from '../analysis/check.js';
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

/** Types and problems are worked out when they are first asked for. */
export class Analysis {
  private inferred: Types | undefined;
  private found: readonly Problem[] | undefined;

  constructor(
    readonly unit: Unit,
    readonly program: Program,
    private readonly obstacles: readonly Diagnostic[],
  ) {}

  get types(): Types {
    return (this.inferred ??= infer(this.program));
  }

  get problems(): readonly Problem[] {
    return (this.found ??= [...this.obstacles, ...check(this.program, this.types)]);
  }
}
