// Runs a project's cases, on a thread whose stack is as deep as that of `atl run`.
import { workerData } from 'node:worker_threads';
import { noCases } from '../../diagnostics/catalogue/testing.js';
import { AtlError, fail } from '../../diagnostics/error.js';
import { renderError } from '../../diagnostics/render.js';
import { disk, shortPath } from '../../node/disk.js';
import { writeWhole } from '../../node/staging.js';
import { readProject } from '../../project/config/project.js';
import { stdout } from '../output.js';
import { printFailure, warnings } from '../reporting.js';
import { runCase } from './case.js';
import { Coverage } from './coverage.js';

export interface TestOrders {
  readonly names: readonly string[];
  readonly project: string;
  readonly update?: boolean;
  readonly coverage?: boolean;
  readonly lcov?: string;
}

function runCases(orders: TestOrders): number {
  const project = readProject(disk, orders.project);
  const names = Object.keys(project.settings.tests ?? {}).filter(
    (name) => orders.names.length === 0 || orders.names.some((part) => name.includes(part)),
  );
  if (names.length === 0)
    fail(noCases(orders.names), project.document.locate(project.settings, 'tests'));
  const coverage = orders.coverage || orders.lcov !== undefined ? new Coverage() : undefined;
  let failures = 0;
  for (const name of names) {
    try {
      const updated = runCase(project, name, {
        update: orders.update,
        report: warnings.report,
        probe: coverage && (({ executable }) => coverage.probe(executable.points)),
      });
      stdout.line(
        `pass  ${name}${updated.length > 0 ? ` (updated ${updated.map(shortPath).join(', ')})` : ''}`,
      );
    } catch (error) {
      if (!(error instanceof AtlError)) throw error;
      failures++;
      stdout.line(
        `FAIL  ${name}\n${renderError(error, { colours: stdout.hasColours, fileName: shortPath })}`,
      );
    }
    stdout.flush();
  }
  warnings.flush();
  if (orders.coverage) for (const line of coverage!.report()) stdout.line(line);
  if (orders.lcov !== undefined) writeWhole(orders.lcov, coverage!.lcov());
  stdout.line(`${names.length - failures} passed, ${failures} failed.`);
  stdout.flush();
  return failures === 0 ? 0 : 1;
}

try {
  process.exitCode = runCases(workerData as TestOrders);
} catch (error) {
  process.exitCode = printFailure(error);
}
