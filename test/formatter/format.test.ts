import fc from 'fast-check';
import { expect, it } from 'vitest';
import { format } from '../../src/formatter/format.js';
import { parseText, sample, sampleTokens } from '../syntax/sample.js';
import { faultsOfFormatting } from './invariants.js';

const formatted = (text: string) => format(parseText(text));

it('gives the sample its layout back', () => {
  expect(formatted(sample)).toBe(sample);
  expect(formatted(sample.replace(/^\t+/gm, '').replaceAll(' : ', ':'))).toBe(sample);
});

it.each([
  ['spaces', 'query  Q=a . b-> c( 1,2 )+- 1;', 'query Q = a.b->c(1, 2) + -1;\n'],
  ['spelling', `query "Q" = '\\"' + 01.50;`, `query "Q" = '\\"' + 01.50;\n`],
  ['CRLF', 'library L;\r\nuses A;', 'library L;\r\n\r\nuses A;\r\n'],
  ['line ends in strings', "query Q='a\nb';\r\n", "query Q =\r\n\t'a\nb';\r\n"],
  ['a comment at the end of a line', 'query Q = f.g(1); -- c', 'query Q = f.g(1); -- c\n'],
  [
    'a comment in a list',
    'query Q = f.g(1, -- c\n2);',
    'query Q =\n\tf.g(\n\t\t1, -- c\n\t\t2\n\t);\n',
  ],
  ['a comment where no break is', 'library -- c\nL;', 'library -- c\n\tL;\n'],
  ['empty lines', '\n\n-- a\n\n\n\nlibrary L;\n\n\n', '-- a\n\nlibrary L;\n'],
])('handles %s', (_, text, expected) => expect(formatted(text)).toBe(expected));

it('gives each long condition a line, and fills lines with a sum', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((letter) => letter.repeat(40));
  expect(formatted(`query Q = ${a} or ${b} or ${c};`)).toBe(
    `query Q =\n\t${a}\n\t\tor ${b}\n\t\tor ${c};\n`,
  );
  expect(formatted(`query Q = ${a} + ${b} + ${c};`)).toBe(
    `query Q =\n\t${a} + ${b}\n\t\t+ ${c};\n`,
  );
});

it('refuses a syntax error', () => {
  expect(() => formatted('query Q = 1 +;')).toThrow('Expected an expression');
});

it.each([
  `x${' + 1'.repeat(20_000)}`,
  `x${'->including(1)'.repeat(20_000)}`,
  `${'a->any(x | '.repeat(498)}1${')'.repeat(498)}`,
])('formats long chains and the deepest nesting (%#)', (body) => {
  const text = `query Q = ${body};`;
  expect(formatted(text).replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
});

it('is idempotent and keeps the tree, wherever comments and line breaks stand', () => {
  const gap = fc.constantFrom('\n', '\n\n\n', ' -- a\n', '\n-- b\n', ' --c\n\n-- d\n\n--\n');
  const gaps = fc.array(fc.tuple(fc.constantFrom(...sampleTokens), gap), { maxLength: 60 });
  const property = fc.property(gaps, (all) => {
    let text = sample;
    for (const [{ end }, put] of all.toSorted(([a], [b]) => b.end - a.end)) {
      text = text.slice(0, end) + put + text.slice(end);
    }
    expect(faultsOfFormatting(text)).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
