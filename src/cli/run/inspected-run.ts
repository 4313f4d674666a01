// A run with all that looks into it. It is kept out of the bundle that small runs load.
import type { Program } from '../../analysis/program.js';
import { runSteps, type StepOptions } from '../../api/steps.js';
import { outputInvalid } from '../../diagnostics/catalogue/running.js';
import { AtlError, failOnErrors } from '../../diagnostics/error.js';
import { validateModel } from '../../model/validate.js';
import type { RunDescription } from '../../project/description.js';
import { record } from '../../report/recording.js';
import { stderr } from '../output.js';
import { readPage } from '../pages.js';
import { printFindings } from './findings.js';
import { Profile } from './profile.js';
import { Run } from './run.js';

export class InspectedRun extends Run {
  private readonly profile = new Profile();

  protected override runSteps(description: RunDescription, plain: StepOptions): void {
    const { profile, validate, trace, report } = this.job.flags;
    const options: StepOptions = {
      ...plain,
      probe: profile ? ({ executable }) => this.profile.probe(executable.points) : undefined,
      transformed(outcome) {
        plain.transformed?.(outcome);
        if (!validate) return;
        for (const [name, model] of outcome.result.outputs) {
          // The file that a problem names would be an input's, or not yet written.
          const problems = validateModel(model).map((each) => ({ ...each, location: undefined }));
          if (problems.some(({ severity }) => severity === 'error')) {
            failOnErrors([outputInvalid(name), ...problems]);
          }
          problems.forEach(plain.report);
        }
      },
    };
    const recording = record(options, {
      trace,
      report:
        report === undefined ? undefined : { file: report, template: readPage('report.html') },
    });
    runSteps(description, recording.options);
    recording.save();
  }

  protected override succeeded(): void {
    if (this.job.flags.profile) stderr.write(this.profile.table());
    super.succeeded();
  }

  protected override failedIn(program: Program, error: unknown): void {
    if (error instanceof AtlError) printFindings(program);
  }
}
