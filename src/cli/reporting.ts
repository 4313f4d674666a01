// Diagnostics and failures on standard error.
import { internalError, nestedTooDeeply, valueTooLarge } from '../diagnostics/catalogue/command.js';
import type { Diagnostic, Report } from '../diagnostics/diagnostic.js';
import { AtlError } from '../diagnostics/error.js';
import { renderDiagnostic, renderError, type RenderOptions } from '../diagnostics/render.js';
import { Tally } from '../diagnostics/tally.js';
import { shortPath } from '../node/disk.js';
import { stderr, stdout } from './output.js';

/** The command line is at fault: exit status 2. */
export class UsageError extends AtlError {}

function style(): RenderOptions {
  return { colours: stderr.hasColours, fileName: shortPath };
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) stderr.line(renderDiagnostic(diagnostic, style()));
}

let tally = new Tally();

/** Warnings wait until `flush`, which the frame calls, so that each is printed once with a count. */
export const warnings: { readonly report: Report; flush(): void; discard(): void } = {
  report: (diagnostic) => tally.add(diagnostic),
  flush() {
    const summary = tally.summary();
    warnings.discard();
    printDiagnostics(summary);
  },
  discard() {
    tally = new Tally();
  },
};

/** Prints whatever was thrown, without a JavaScript stack, and gives the exit status for it. */
export function printFailure(error: unknown): 1 | 2 {
  try {
    stdout.flush();
  } catch {
    // The failure at hand matters more than output that cannot be written.
  }
  warnings.flush();
  if (error instanceof AtlError) {
    stderr.line(renderError(error, style()));
    return error instanceof UsageError ? 2 : 1;
  }
  printDiagnostics([causeOf(error)]);
  if (process.env['ATL_STACK'] && error instanceof Error) stderr.line(error.stack ?? '');
  return 1;
}

export function isStackOverflow(error: unknown): boolean {
  if (error instanceof AtlError) return error.code === 'recursion-too-deep';
  return error instanceof RangeError && error.message.includes('call stack');
}

function causeOf(error: unknown): Diagnostic {
  if (isStackOverflow(error)) return nestedTooDeeply();
  const message = error instanceof Error ? error.message : String(error);
  const limit = /^Invalid (string|array) length|maximum size exceeded|allocation failed/;
  return error instanceof RangeError && limit.test(message)
    ? valueTooLarge()
    : internalError(message);
}
