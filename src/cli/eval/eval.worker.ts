// `atl eval` runs on a thread of its own, for the depth of its stack.
import { workerData } from 'node:worker_threads';
import { debugText } from '../../runtime/values/print.js';
import { stdout } from '../output.js';
import { printFailure, warnings } from '../reporting.js';
import { evaluatorFor } from './setting.js';
import type { EvaluationFlags } from './flags.js';

const { expression, flags } = workerData as { expression: string; flags: EvaluationFlags };

try {
  const evaluator = evaluatorFor(flags);
  const value = evaluator.evaluate(expression);
  stdout.line(typeof value === 'string' ? value : debugText(evaluator.naming, value));
  stdout.flush();
  warnings.flush();
} catch (error) {
  process.exitCode = printFailure(error);
}
