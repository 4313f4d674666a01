// The findings as SARIF 2.1.0, with the properties that GitHub's code scanning asks for.
import { realpathSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { shortPath } from '../../node/disk.js';
import type { Finding } from './files.js';
import { regionOf, textOf } from './finding.js';

const LEVELS = { error: 'error', warning: 'warning', hint: 'note' };
/** Stands for the working folder. */
const BASE = '%SRCROOT%';

export function sarif(findings: readonly Finding[]): string {
  const codes = [...new Set(findings.map(({ code }) => code))];
  const results = findings.map((one) => ({
    ruleId: one.code,
    ruleIndex: codes.indexOf(one.code),
    level: LEVELS[one.severity],
    // In SARIF single braces mark placeholders.
    message: { text: textOf(one).replace(/[{}]/g, '$&$&') },
    locations: [
      { physicalLocation: { artifactLocation: artifact(one.location.file), region: region(one) } },
    ],
  }));
  const run = {
    tool: { driver: { name: 'atl check', rules: codes.map(rule) } },
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL(join(process.cwd(), sep)).href } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    results,
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return JSON.stringify({ version: '2.1.0', $schema, runs: [run] }, undefined, 2);
}

/** A rule reads the same for every program, so it cannot borrow the words of a finding. */
function rule(id: string): object {
  const title = `${id[0]!.toUpperCase()}${id.slice(1).replaceAll('-', ' ')}.`;
  return {
    id,
    shortDescription: { text: title },
    fullDescription: { text: `${title} The message of each result gives the cause and a remedy.` },
    help: {
      text: "The page docs/codes.md of atl-ts has an example for each of the checker's codes.",
    },
  };
}

/** One file has one URI, however it was spelt, since alerts are matched by it. */
function artifact(file: string): object {
  const path = shortPath(canonical(file));
  return isAbsolute(path)
    ? { uri: pathToFileURL(path).href }
    : { uri: path.split(sep).map(encodeURIComponent).join('/'), uriBaseId: BASE };
}

function canonical(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return resolve(file);
  }
}

/** Equal columns would mean a place to insert at. Without an end column, a region takes its line. */
function region(finding: Finding): object {
  const { line, column, endLine, endColumn } = regionOf(finding);
  const { location } = finding;
  const endOfLine = location.lineText === undefined ? undefined : location.lineText.length + 1;
  return {
    startLine: line,
    startColumn: column,
    endLine,
    endColumn: location.column === undefined ? endOfLine : endColumn,
  };
}
