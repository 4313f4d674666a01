import { describe, expect, it } from 'vitest';
import { matches, replaceMatches, split } from '../../src/runtime/library/regex/pattern.js';

const r = String.raw;
const replaced = (text, regex, by = '-') => replaceMatches(text, regex, by, 'all');
const failure = (code, part) =>
  expect.objectContaining({ code, message: expect.stringContaining(part) });

describe("Java's patterns", () => {
  it.each([
    ['xy xY Xy', 'x(?i)y', '- - Xy'],
    ['xy XY Xy', '((?i)x)y', '- XY -'],
    ['xXyY', '(?i)[^x]', 'xX--'],
    ['éÉ', '(?i)é', '-É'],
    ['éÉ', '(?iu)é', '--'],
    ['x\u0085\n', '.', '-\u0085\n'],
    ['x\r\n', '$', 'x-\r\n-'],
    ['x\r\ny\n', '(?m)^', '-x\r\n-y\n'],
    ['x\r\ny', '(?m)$', 'x-\r\ny-'],
    ['x\ry', '(?d).', '---'],
    ['xy', '(?x) x # a comment\n y', '-'],
    ['x\u00a0 ', r`\s`, 'x\u00a0-'],
    ['é1', r`(?U)\w`, '--'],
    ['éx y', r`\bx`, 'éx y'],
    ['vwxyz', '[v-z&&[^wy]]', '-w-y-'],
    ['xyz', '[^x[y]]', 'xy-'],
    ['x-]&', r`[]\-&]`, 'x---'],
    ['+-/', '[+-]', '--/'],
    ['x*y', r`\Qx*`, '-y'],
    ['xxy', 'x*+xy', 'xxy'],
    ['xyz', '(?>x|xy)z', 'xyz'],
    ['xyx y', r`(x)?y\1`, '- y'],
    ['xx0', r`(x)\10`, '-'],
    ['αx', r`\p{IsGreek}`, '-x'],
    ['A\t', r`\0101|\cI`, '--'],
    ['x😀', '[^x]', 'x-'],
    ['x/y', '/', 'x-y'],
  ])('%j with %j replaced is %j', (text, regex, result) => {
    expect(replaced(text, regex)).toBe(result);
  });

  it('numbers groups as Java does, whatever the translation adds', () => {
    expect(replaced('xxyz', '(x++)(?<mid>y)(z)', '$3${mid}$12\\$')).toBe('zyxx2$');
  });

  it('matches the whole text, with each alternative', () => {
    expect(['x', 'xy', 'xyz', 'x\n'].map((text) => matches(text, 'x|xy'))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('splits by the limit', () => {
    expect([0, -1, 2].map((limit) => split(',x,,', ',', limit))).toEqual([
      ['', 'x'],
      ['', 'x', '', ''],
      ['', 'x,,'],
    ]);
  });

  it.each([
    '(x',
    'x)',
    '[x',
    '*x',
    'x**',
    '(?i)*',
    'x{',
    'x{2,1}',
    '[z-a]',
    r`\y`,
    '\\',
    '(?<1>x)',
  ])('refuses %j', (regex) =>
    expect(() => replaced('x', regex)).toThrow(failure('invalid-regex', regex)),
  );

  it.each([
    [r`\Gx`, r`\G`],
    [r`\X`, r`\X`],
    [r`\p{InRunic}`, 'InRunic'],
    [r`(?i)(x)\1`, 'a back reference that ignores case'],
    ['(?<=x?+)', 'a possessive quantifier in a lookbehind'],
  ])('names what it cannot translate in %j', (regex, construct) => {
    expect(() => replaced('x', regex)).toThrow(failure('untranslatable-regex', construct));
  });

  it.each(['$', '$2', '\\', '${none}'])('refuses the replacement %j', (by) => {
    expect(() => replaced('x', '(x)', by)).toThrow(failure('invalid-replacement', by));
  });
});
