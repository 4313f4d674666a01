// The thread of a large, deep, long or inspected run.
import { parentPort, workerData } from 'node:worker_threads';
import { Staging } from '../../node/staging.js';
import { withTunedEngine } from '../../node/tuning.js';
import type { Host } from '../../project/host.js';
import { beforeTerminalOutput } from '../output.js';
import { InspectedRun } from './inspected-run.js';
import { describeJob } from './job.js';
import { type News, type Orders, stampOf } from './messages.js';
import { clearProgress } from './progress.js';

const { job, progressShown } = workerData as Orders;
const tell = (news: News): void => parentPort!.postMessage(news);
const staging = new Staging((temporary, target) => tell({ kind: 'writing', temporary, target }));
const watched: Host = {
  list: staging.list,
  absolute: staging.absolute,
  read(file) {
    tell({ kind: 'reading', file: staging.absolute(file), stamp: stampOf(file) });
    return staging.read(file);
  },
};
const host = job.flags.watch ? watched : staging;
const run = new InspectedRun(job, staging, {
  host,
  emit: (output) => output(),
  onPhase: (phase, subject) => tell({ kind: 'phase', phase, subject }),
});

beforeTerminalOutput(() => clearProgress(progressShown));
process.exitCode = run.conclude(() => withTunedEngine(() => run.perform(describeJob(job, host))));
