// The findings as text for a person, as JSON, and as SARIF 2.1.0.
import { renderDiagnostic } from '../../diagnostics/render.js';
import { stdout } from '../output.js';
import type { Finding } from './files.js';
import { regionOf, textOf } from './finding.js';
import { sarif } from './sarif.js';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function pretty(findings: readonly Finding[], fileCount: number): string {
  const counts = ['error', 'warning', 'hint'].flatMap((severity) => {
    const { length } = findings.filter((one) => one.severity === severity);
    return length ? counted(length, severity) : [];
  });
  const texts = findings.map((one) => renderDiagnostic(one, { colours: stdout.hasColours }));
  return [...texts, `${counts.join(', ') || 'No problems'} in ${counted(fileCount, 'file')}.`].join(
    '\n\n',
  );
}

function json(findings: readonly Finding[]): string {
  const entries = findings.map((one) => {
    const { location, severity, code } = one;
    return { file: location.file, ...regionOf(one), severity, code, message: textOf(one) };
  });
  return JSON.stringify(entries, undefined, 2);
}

export const formats = { pretty, json, sarif };
