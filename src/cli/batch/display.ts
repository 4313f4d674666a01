// What `atl batch` shows while it works, and when it is done.
import type { BatchRun, BatchSummary } from '../../batch/batch.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { renderError } from '../../diagnostics/render.js';
import { shortPath } from '../../node/disk.js';
import { stderr, stdout } from '../output.js';
import { warnings } from '../reporting.js';

const WIDTH = 30;
const REDRAW_MILLISECONDS = 100;

export class Display {
  private readonly started = Date.now();
  private drawn = 0;

  progress(done: number, total: number): void {
    if (
      !stderr.isTerminal ||
      process.env['TERM'] === 'dumb' ||
      Date.now() - this.drawn < REDRAW_MILLISECONDS
    )
      return;
    this.drawn = Date.now();
    const bar = '#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '-');
    stderr.write(`\r\x1b[K[${bar}] ${done}/${total}, ${this.seconds.toFixed(0)} s`);
  }

  clear(): void {
    if (this.drawn > 0) stderr.write('\r\x1b[K');
    this.drawn = 0;
  }

  run({ input, printed, error, warnings: found }: BatchRun): void {
    if (printed !== '' || error) this.clear();
    stdout.write(printed);
    found.forEach(warnings.report);
    if (!error) return;
    stderr.line(`Failed: ${shortPath(input)}`);
    stderr.line(renderError(error, { colours: stderr.hasColours, fileName: shortPath }));
  }

  summary({ succeeded, failed, skipped, runs }: BatchSummary): void {
    warnings.flush();
    const models = `${runs.length} model${runs.length === 1 ? '' : 's'}`;
    stderr.line(
      `${models}: ${succeeded} succeeded, ${failed} failed, ${skipped} up to date, in ${this.seconds.toFixed(1)} s.`,
    );
  }

  json({ runs, ...counts }: BatchSummary): void {
    const entries = runs.map((run) => ({
      input: shortPath(run.input),
      outputs: run.outputs.map(shortPath),
      status: run.status,
      printed: run.printed,
      diagnostics: [...(run.error?.diagnostics ?? []), ...run.warnings].map(plain),
    }));
    stdout.line(JSON.stringify({ ...counts, seconds: this.seconds, runs: entries }));
  }

  private get seconds(): number {
    return (Date.now() - this.started) / 1000;
  }
}

function plain({ location, severity, code, message }: Diagnostic): object {
  return {
    file: location && shortPath(location.file),
    line: location?.line,
    column: location?.column,
    severity,
    code,
    message,
  };
}
