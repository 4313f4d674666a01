// One run of `atl run`, on whichever thread: the steps, and all that the flags add to them.
import type { Built } from '../../api/pipeline.js';
import { runSteps, type StepOptions } from '../../api/steps.js';
import { type Phase, Timings } from '../../api/timings.js';
import * as problems from '../../diagnostics/catalogue/running.js';
import { AtlError } from '../../diagnostics/error.js';
import { type FileContent, pour, type Staging } from '../../node/staging.js';
import type { RunDescription } from '../../project/description.js';
import type { Host } from '../../project/host.js';
import { record } from '../../report/recording.js';
import { stderr, stdout } from '../output.js';
import { readPage } from '../pages.js';
import { printFailure, UsageError, warnings } from '../reporting.js';
import { printFindings } from './findings.js';
import type { Job } from './job.js';
import { Profile } from './profile.js';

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
  private readonly timings = new Timings(() => Number(process.hrtime.bigint()) / 1e6);
  private readonly profile = new Profile();
  /** What was running when it failed. */
  private running: Built | undefined;
  private fromFlags = false;

  constructor(
    private readonly job: Job,
    private readonly staging: Staging,
    private readonly surroundings: Surroundings,
  ) {}

  /** Changes no file: `conclude` does. */
  perform(description: RunDescription): void {
    const [first] = description.steps;
    this.fromFlags = first?.kind === 'transform' && first.module === this.job.file;
    const { trace, report } = this.job.flags;
    const recording = record(this.stepOptions(), {
      trace,
      report:
        report === undefined ? undefined : { file: report, template: readPage('report.html') },
    });
    runSteps(description, recording.options);
    recording.save();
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
      if (this.running && error instanceof AtlError) printFindings(this.running.program);
      return status;
    }
    warnings.flush();
    if (this.job.flags.profile) stderr.write(this.profile.table());
    if (this.job.flags.timings) stderr.line(this.timings.json());
    return 0;
  }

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
      probe: flags.profile ? ({ executable }) => this.profile.probe(executable.points) : undefined,
      starting: (built) => void (this.running = built),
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
