import { runSteps } from '../../api/steps.js';
import { Timings } from '../../api/timings.js';
import { withStaging } from '../../node/staging.js';
import { stderr, stdout } from '../output.js';
import { warnings } from '../reporting.js';
import { describeJob, type Job } from './job.js';

export function supervise(job: Job): void {
  const timings = new Timings(() => Number(process.hrtime.bigint()) / 1e6);
  withStaging((staging) =>
    runSteps(describeJob(job, staging), {
      host: staging,
      report: warnings.report,
      print: (line) => stdout.line(line),
      echo: (line) => stderr.line(line),
      write: (file, content) => staging.write(file, content),
      makeFolder: (folder) => staging.makeFolder(folder),
      optimize: job.flags.optimize,
      during: (phase, _subject, work) => timings.measure(phase, work),
    }),
  );
  warnings.flush();
  if (job.flags.timings) stderr.line(JSON.stringify(timings.spent));
}
