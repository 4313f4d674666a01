import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Rule } from '../../src/syntax/tree.js';
import { childrenOf, walk } from '../../src/syntax/walk.js';
import { parseText, sample, sampleTokens } from './sample.js';

const HEADER = 'module M; create OUT : B from IN : A;\n';
const NEXT = '\nrule Next { from s : A!X to t : B!Y }';
const helper = (body: string) => `helper def: h : Integer = ${body};`;
const rule = (rest: string) => `rule R { from s : A!X ${rest} }`;

describe('one mistake gives one message, and the next rule is read', () => {
  it.each([
    [helper('2147483648'), 'integer-too-large', '2147483648.0'],
    [helper('-2147483648'), 'integer-too-large', '-2147483647 - 1'],
    [helper(String.raw`'\d\d'`), 'unknown-escape', 'backslash'],
    [helper("'open"), 'unclosed-quote', "End it with '"],
    [helper('a == b'), 'unexpected-character', "Write '='"],
    [helper('a[1]'), 'unexpected-character', 'at(1)'],
    [helper('‘a’'), 'unexpected-character', 'straight quotes'],
    [helper('1 /* two\nlines */'), 'unexpected-character', "'--'"],
    [helper('a.select(x | x)'), 'iterator-needs-arrow', '->select'],
    [helper('a->size'), 'syntax-error', '->size()'],
    [helper('f(1)'), 'syntax-error', 'thisModule.f'],
    [helper('if a then b endif'), 'syntax-error', 'else'],
    [helper('if a then b else if c then d else e endif'), 'syntax-error', 'its own'],
    [helper('(1 + 2'), 'syntax-error', "')'"],
    [helper('Sequence{1, 2,}'), 'syntax-error', 'Remove the comma'],
    [helper('let rule : Integer = 1 in rule + 1'), 'keyword-as-name', '"rule"'],
    [helper('A!Map.allInstances()'), 'keyword-as-name', '"Map"'],
    ['helper def: h : Strng = 1;', 'syntax-error', "'String'"],
    ['helper context Person def: h : Real = 1;', 'syntax-error', 'MM!Person'],
    ['helper def h : Real = 1;', 'syntax-error', 'helper def :'],
    ['helper def: h : Real = 1', 'syntax-error', "';'"],
    ['helpr def: h : Real = 1;', 'syntax-error', "'helper'"],
    ['rule R { form s : A!X to t : B!Y }', 'syntax-error', "'from'"],
    ['rule R { to t : B!Y }', 'syntax-error', 'called rule'],
    ['rule R { from in : A!X to t : B!Y (a <- in.b, c <- in.d) }', 'keyword-as-name', '"in"'],
    [`unique ${rule('')}`, 'misplaced-modifier', 'unique lazy'],
    [rule('to t : B!Y (a <- 1\n b <- 2)'), 'syntax-error', "','"],
    [rule('to t : B!Y (a <- 1,)'), 'syntax-error', 'Remove the comma'],
    [rule('to t : B!Y (a = 1, b <- 2)'), 'syntax-error', 'feature <- value'],
    [rule('to t : B!Y (a <- s.f(1, b <- 2)'), 'syntax-error', "')'"],
    [rule('to t : B!Y (a <- 1, u : B!Y (b <- 2)'), 'syntax-error', "')'"],
    [rule('to t : B!Y () u : B!Y ()'), 'syntax-error', "','"],
    [rule('to t : B!Y using { a : Real = 1; }'), 'syntax-error', 'in that order'],
    [rule('do { t.a <- 1\n t.b <- 2; }'), 'syntax-error', "';'"],
  ])('%s', (member, code, remedy) => {
    const { diagnostics, members } = parseText(HEADER + member + NEXT);
    expect(diagnostics).toMatchObject([{ code, remedy: expect.stringContaining(remedy) }]);
    expect(members.at(-1)).toMatchObject({ name: { text: 'Next' }, targets: [{}] });
  });
});

it('reports each of several mistakes in a rule, at its line', () => {
  const text = rule('to t : B!Y (\na <- 1 +,\nb <- * 2\n) do {\nt.a <- ;\nt.b <- 1\n}');
  const lines = parseText(HEADER + text).diagnostics.map(({ location }) => location?.line);
  expect(lines).toEqual([3, 4, 6, 7]);
});

it('blames the line with the forgotten quote, and not the strings after it', () => {
  const text = [helper("'a"), helper("'b' + 'c'"), helper("'d'")].join('\n');
  expect(parseText(HEADER + text).diagnostics).toMatchObject([
    { code: 'unclosed-quote', location: { line: 2 } },
  ]);
});

it('does not blame a string of several lines for a mistake elsewhere', () => {
  const { diagnostics } = parseText(HEADER + helper("'a\nb'") + helper('1 +'));
  expect(diagnostics).toMatchObject([{ code: 'syntax-error', location: { line: 3 } }]);
});

it.each(['s.', 's.\n', 's.\n b <- 2', 'if s. then 1 else 2 endif', 's.all->select(x | x.'])(
  'keeps the unfinished %j',
  (value) => {
    const unit = parseText(HEADER + rule(`to t : B!Y (a <- ${value}), u : B!Y`));
    const empty: number[] = [];
    walk(unit, (node) => {
      if (node.kind === 'navigation' && node.name.text === '') empty.push(node.name.start);
    });
    expect(empty).toEqual([unit.source.text.lastIndexOf('.') + 1]);
    expect(unit.diagnostics).toHaveLength(1);
    expect((unit.members[0] as Rule).targets).toHaveLength(2);
  },
);

it.each([
  helper('('.repeat(20_000)),
  helper('not '.repeat(20_000)),
  helper('Set('.repeat(20_000)),
  helper('a->any(x | '.repeat(20_000)),
  rule(`do { ${'if (a) { '.repeat(20_000)}`),
])('states the limit of nesting (%#)', (member) => {
  const { diagnostics, members } = parseText(HEADER + member + NEXT);
  expect(diagnostics).toMatchObject([{ code: 'nesting-too-deep' }]);
  expect(members).toHaveLength(2);
});

it('gives a well-formed tree for any mutation of a program', () => {
  const token = fc.constantFrom(...sampleTokens);
  const replacement = fc.oneof(
    fc.constant(''),
    token.map(({ start, end }) => ` ${sample.slice(start, end)} `),
    fc.fullUnicodeString({ maxLength: 2 }),
    fc.constantFrom("'", '"', '\\', '--', '/*'),
  );
  const edits = fc.array(fc.tuple(token, fc.nat(30), replacement), { minLength: 1, maxLength: 5 });
  const property = fc.property(edits, (all) => {
    let text = sample;
    for (const [{ start }, length, put] of all) {
      text = text.slice(0, start) + put + text.slice(start + length);
    }
    const unit = parseText(text);
    const faults: string[] = [];
    walk(unit, (node) => {
      if (node.start > node.end) faults.push(`${node.kind} ends before it starts`);
      if (node.kind === 'missing' && unit.diagnostics.length === 0) faults.push('silent gap');
      for (const { kind, start, end } of childrenOf(node)) {
        if (start < node.start || end > node.end) faults.push(`${kind} is outside ${node.kind}`);
      }
    });
    expect(faults).toEqual([]);
    expect(unit.diagnostics.filter(({ remedy, location }) => !remedy || !location)).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});
