// The findings as text for a person, as JSON, and as SARIF 2.1.0.
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { renderDiagnostic } from '../../diagnostics/render.js';
import { stdout } from '../output.js';
import type { Finding } from './files.js';

const SARIF_LEVELS = { error: 'error', warning: 'warning', hint: 'note' };

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function pretty(findings: readonly Finding[], fileCount: number): string {
  const counts = Object.keys(SARIF_LEVELS).flatMap((severity) => {
    const { length } = findings.filter((one) => one.severity === severity);
    return length ? counted(length, severity) : [];
  });
  const texts = findings.map((one) => renderDiagnostic(one, { colours: stdout.hasColours }));
  return [...texts, `${counts.join(', ') || 'No problems'} in ${counted(fileCount, 'file')}.`].join(
    '\n\n',
  );
}

/** A finding about a whole file stands at its start. */
function regionOf({
  location,
}: Finding): Record<'line' | 'column' | 'endLine' | 'endColumn', number> {
  const { line = 1, column = 1, endLine = line, endColumn = column } = location;
  return { line, column, endLine, endColumn };
}

function textOf({ message, remedy }: Finding): string {
  return remedy ? `${message} ${remedy}` : message;
}

function json(findings: readonly Finding[]): string {
  const entries = findings.map((one) => {
    const { location, severity, code } = one;
    return { file: location.file, ...regionOf(one), severity, code, message: textOf(one) };
  });
  return JSON.stringify(entries, undefined, 2);
}

function sarif(findings: readonly Finding[]): string {
  const codes = [...new Set(findings.map(({ code }) => code))];
  const results = findings.map((one) => {
    const { file } = one.location;
    const { line, column, endLine, endColumn } = regionOf(one);
    const artifactLocation = isAbsolute(file)
      ? { uri: pathToFileURL(file).href }
      : { uri: file.split(sep).map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
    // Equal columns would mean a place to insert at. Without columns, a region is its whole line.
    const region =
      one.location.column === undefined
        ? { startLine: line }
        : { startLine: line, startColumn: column, endLine, endColumn };
    return {
      ruleId: one.code,
      ruleIndex: codes.indexOf(one.code),
      level: SARIF_LEVELS[one.severity],
      // In SARIF single braces mark placeholders.
      message: { text: textOf(one).replace(/[{}]/g, '$&$&') },
      locations: [{ physicalLocation: { artifactLocation, region } }],
    };
  });
  const tool = { driver: { name: 'atl check', rules: codes.map((id) => ({ id })) } };
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool, columnKind: 'utf16CodeUnits', newlineSequences: ['\r\n', '\n', '\r'], results }],
  };
  return JSON.stringify(log, undefined, 2);
}

export const formats = { pretty, json, sarif };
