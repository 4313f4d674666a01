// One run of `atl run`, on whichever thread: its steps, its files and its last words.
import type { Program } from '../../analysis/program.js';
import { runSteps, type StepOptions } from '../../api/steps.js';
import { type Phase, Timings } from '../../api/timings.js';
import * as problems from '../../diagnostics/catalogue/running.js';
import { AtlError } from '../../diagnostics/error.js';
import { type FileContent, pour, type Staging } from '../../node/staging.js';
import type { RunDescription } from '../../project/description.js';
import type { Host } from '../../project/host.js';
import { stderr, stdout } from '../output.js';
import { printFailure, UsageError, warnings } from '../reporting.js';
import type { Job } from './job.js';

export interface Surroundings {
  /** Runs what writes to standard output or error: at once, or once the run is known to count. */
  emit(output: () => void): void;
  /** Reads in place of the staging, which it must ask in turn. */
  readonly host?: Host;
  onPhase?(phase: Phase, subject: string): void;
}

/** With flags, these are mistakes of the command line. */
const WRONG_NAMES = [
  problems.missingInput,
  problems.missingMetamodel,
  problems.modelNeedsName,
  problems.outputsCollide,
  problems.queryNeedsMetamodel,
  problems.unknownModel,
];

export class Run {
  /** After a failure, the program that was running, if one was. */
  running: Program | undefined;
  private readonly timings = new Timings(() => Number(process.hrtime.bigint()) / 1e6);
  private fromFlags = false;

  constructor(
    protected readonly job: Job,
    private readonly staging: Staging,
    private readonly surroundings: Surroundings,
  ) {}

  /** Changes no file: `conclude` does. */
  perform(description: RunDescription): void {
    const [first] = description.steps;
    this.fromFlags = first?.kind === 'transform' && first.module === this.job.file;
    this.runSteps(description, this.stepOptions());
  }

  /** Commits the files if `work` returns, says what there is to say, and gives the exit status. */
  conclude(work: () => void): number {
    try {
      work();
      stdout.flush();
      this.timings.measure('save', () => this.staging.commit());
    } catch (error) {
      this.staging.discard();
      const status = printFailure(this.blame(error));
      if (this.running) this.failedIn?.(this.running, error);
      return status;
    }
    warnings.flush();
    this.succeeded();
    return 0;
  }

  protected runSteps(description: RunDescription, options: StepOptions): void {
    runSteps(description, options);
  }

  protected succeeded(): void {
    if (this.job.flags.timings) stderr.line(this.timings.json());
  }

  protected failedIn?(program: Program, error: unknown): void;

  private stepOptions(): StepOptions {
    const { flags } = this.job;
    const { emit, host = this.staging, onPhase } = this.surroundings;
    return {
      host,
      report: warnings.report,
      print: (line) => emit(() => stdout.line(line)),
      echo: (line) => emit(() => stderr.line(line)),
      write: (file, content) => this.write(file, content),
      makeFolder: (folder) => this.staging.makeFolder(folder),
      optimize: flags.optimize,
      starting: ({ program }) => void (this.running = program),
      transformed: () => {
        this.running = undefined;
      },
      during: (phase, subject, work) => {
        onPhase?.(phase, subject);
        return this.timings.measure(phase, work);
      },
    };
  }

  private write(file: string, content: FileContent): void {
    if (file !== '/dev/stdout') return this.staging.write(file, content);
    pour(content, (bytes) => this.surroundings.emit(() => stdout.writeBytes(bytes)));
  }

  private blame(error: unknown): unknown {
    if (!this.fromFlags || !(error instanceof AtlError)) return error;
    const wrongName = WRONG_NAMES.some(({ code }) => code === error.code);
    return wrongName ? new UsageError(error.diagnostics) : error;
  }
}
