// The thread of a large conversion.
import { parentPort, workerData } from 'node:worker_threads';
import { Staging } from '../../node/staging.js';
import { beforeTerminalOutput } from '../output.js';
import { printFailure, warnings } from '../reporting.js';
import type { News, Orders } from '../run/messages.js';
import { clearProgress } from '../run/progress.js';
import { type Conversion, convert } from './convert.js';

const orders = workerData as Orders<Conversion>;
const tell = (news: News): void => parentPort!.postMessage(news);

beforeTerminalOutput(() => clearProgress(orders.progressShown));
try {
  convert(
    orders.job,
    new Staging((temporary, target) => tell({ kind: 'writing', temporary, target })),
    (phase, subject) => tell({ kind: 'phase', phase, subject }),
  );
  warnings.flush();
} catch (error) {
  process.exitCode = printFailure(error);
}
