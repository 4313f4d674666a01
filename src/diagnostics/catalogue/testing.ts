// The cases of `atl test`.
import { define } from '../diagnostic.js';

export const noCases = define('no-test-cases', 'error', (patterns: readonly string[]) => [
  patterns.length === 0
    ? 'The project has no test cases.'
    : `No case has '${patterns.join("' or '")}' in its name.`,
  patterns.length === 0
    ? "Add one under 'tests' in atl.json."
    : "Give part of a name under 'tests' in atl.json, or no name to run them all.",
]);

export const expectsNothing = define('case-expects-nothing', 'error', () => [
  'The case expects nothing.',
  "Give it 'expect', 'stdout', 'files' or 'fails'.",
]);

export const noExpectedFile = define('no-expected-file', 'error', (file: string) => [
  `The expected file '${file}' does not exist.`,
  "Run 'atl test --update' to write it, and read what it wrote.",
]);

export const resultDiffers = define(
  'result-differs',
  'error',
  (what: string, file: string, details: readonly string[]) => [
    [`${what} differs from '${file}':`, ...details].join('\n  '),
    "Mend the transformation, or accept the result with 'atl test --update'.",
  ],
);

export const fileNotWritten = define(
  'file-not-written',
  'error',
  (file: string, written: readonly string[]) => [
    `The run did not write '${file}'. It wrote: ${written.join(', ') || 'nothing'}.`,
    'Spell the path as the program gives it to writeTo.',
  ],
);

export const didNotFail = define('case-did-not-fail', 'error', (code: string) => [
  `The run succeeded, and the case expects it to fail with '${code}'.`,
  "Mend the transformation, or remove 'fails'.",
]);
