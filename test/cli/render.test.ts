import { expect, test } from 'vitest';
import { AtlError } from '../../src/diagnostics/error.js';
import { formatProblem } from '../../src/diagnostics/render.js';
import { Source } from '../../src/diagnostics/source.js';
import { Tally } from '../../src/diagnostics/tally.js';

const at = (text, word) =>
  new Source('a.atl', text).locate({
    start: text.indexOf(word),
    end: text.indexOf(word) + word.length,
  });
const problem = (location, message = 'Bad.') => ({
  code: 'bad',
  severity: 'error' as const,
  message,
  remedy: 'Mend it.',
  location,
});

test('the mark stands under the range, also after tabs', () => {
  expect(formatProblem(problem(at('x\n\ta.nmae', 'nmae')))).toBe(
    'a.atl:2:4: error: Bad. [bad]\n  2 |     a.nmae\n    |       ^^^^\n  Mend it.',
  );
});

test('a very long line is cut around the mark', () => {
  const [, line, mark] = formatProblem(
    problem(at(`${'x'.repeat(1e5)}HERE${'y'.repeat(1e5)}`, 'HERE')),
  ).split('\n');
  expect(line.length).toBeLessThan(140);
  expect(line.indexOf('HERE')).toBe(mark.indexOf('^^^^'));
});

test('control characters from a file do not reach the terminal', () => {
  expect(formatProblem(problem(at('\x1b[2J x', 'x'), '\x1b]0;'))).not.toContain('\x1b');
});

test('calls follow the error', () => {
  const frames = [
    { name: 'rule R', location: { file: 'a.atl', line: 3 }, element: 'A', omitted: 7 },
  ];
  expect(formatProblem(new AtlError(problem(undefined), frames))).toMatch(
    / {2}in rule R \(a.atl:3\) on A\n {2}… 7 more calls$/,
  );
});

test('repeats are counted, and a flood of one kind is cut', () => {
  const tally = new Tally();
  for (let i = 0; i < 3; i++) tally.add(problem(undefined));
  for (let i = 0; i < 100; i++) tally.add(problem(undefined, `Bad ${i}.`));
  const messages = tally.summary().map(({ message }) => message);
  expect([messages[0], messages.at(-1), messages.length]).toEqual([
    'Bad. (3 times)',
    '81 more of this kind.',
    21,
  ]);
});
