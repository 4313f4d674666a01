import { check } from '../../analysis/check.js';
import { infer } from '../../analysis/infer.js';
import type { Program } from '../../analysis/program.js';
import { stderr } from '../output.js';
import { printDiagnostics } from '../reporting.js';

const SHOWN = 5;

/** After a failure: what the checker has against the program, which is often the cause. */
export function printFindings(program: Program): void {
  const all = check(program, infer(program));
  const findings = ['error', 'warning'].flatMap((level) => all.filter((d) => d.severity === level));
  if (findings.length === 0) return;
  stderr.line(`\n'atl check' finds ${findings.length === 1 ? 'this' : 'these'} in the program:`);
  printDiagnostics(findings.slice(0, SHOWN));
  if (findings.length > SHOWN) stderr.line(`… and ${findings.length - SHOWN} more`);
}
