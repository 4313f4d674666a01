import { describe, expect, it } from 'vitest';
import { Source } from '../../src/diagnostics/source.js';
import { parseExpression } from '../../src/syntax/parse.js';
import type { Expression, Rule } from '../../src/syntax/tree.js';
import { parseText, sample } from './sample.js';

function body(text: string) {
  const unit = parseExpression(new Source('test.atl', text));
  expect(unit.diagnostics).toEqual([]);
  return unit.body!;
}

function bracket(node: Expression, text: string): string {
  if (node.kind === 'unary') return `[${node.operator.text} ${bracket(node.operand, text)}]`;
  if (node.kind !== 'binary') return text.slice(node.start, node.end);
  return `[${bracket(node.left, text)} ${node.operator.text} ${bracket(node.right, text)}]`;
}

describe('expressions', () => {
  it.each([
    ['1 + 2 * 3 - 4', '[[1 + [2 * 3]] - 4]'],
    ['a or b and c implies d', '[[[a or b] and c] implies d]'],
    ['a = b < c', '[[a = b] < c]'],
    ['not a.b = c', '[[not a.b] = c]'],
    ['-5.abs() mod 2', '[[- 5.abs()] mod 2]'],
    ['1-1', '[1 - 1]'],
    ['1 --1\n+ 2', '[1 + 2]'],
    ['a and let b : Real = 1 in c or d', '[a and let b : Real = 1 in c or d]'],
  ])('groups %s', (text, grouped) => expect(bracket(body(text), text)).toBe(grouped));

  it.each([
    ['2147483647', { kind: 'integer', value: 2147483647 }],
    ['007.50', { kind: 'real', value: 7.5 }],
    [String.raw`'a\n\t\'\"\\ -- b'`, { kind: 'string', value: 'a\n\t\'"\\ -- b' }],
    ["'two\r\nlines'", { value: 'two\r\nlines' }],
    ['#"in use"', { kind: 'enum', value: 'in use' }],
    ['größe', { kind: 'reference', name: { text: 'größe' } }],
    ['__proto__', { kind: 'reference', name: { text: '__proto__' } }],
    ['"end"', { kind: 'reference', name: { text: 'end', start: 0, end: 5 } }],
    ['MM!P::C', { kind: 'class-type', name: { text: 'P::C' } }],
    ['a.\n rule.from', { name: { text: 'from' }, source: { name: { text: 'rule' } } }],
    ['a.and(b)', { kind: 'call', arrow: false }],
    ['a->union(b, c)', { kind: 'call', arrow: true, arguments: [{}, {}] }],
    ['a->forAll(x, y : Real, z | b)', { iterators: [{}, { type: { name: 'Real' } }, {}] }],
    ['Set(String)', { kind: 'collection-type' }],
  ])('reads %s', (text, node) => expect(body(text)).toMatchObject(node));

  it.each([' + 1', '.a', '->including(1)'])('reads a chain of 50,000 times %s', (step) => {
    expect(body(`x${step.repeat(50_000)}`).end).toBe(1 + step.length * 50_000);
  });
});

describe('a module', () => {
  const unit = parseText(sample);
  const [base, both, start] = unit.members.slice(3) as Rule[];

  it('has its header, tags and comments', () => {
    expect(unit).toMatchObject({
      diagnostics: [],
      tags: [
        { name: 'atlcompiler', value: 'atl2010' },
        { name: 'path', value: 'Shop=/shop/Shop.ecore' },
      ],
      outModels: [{ name: { text: 'OUT' } }, { metamodel: { text: 'Ledger' } }],
      uses: [{ text: 'Strings' }, { text: 'money::Tax' }],
    });
    expect(unit.comments).toHaveLength(8);
  });

  it('has the parts of its rules', () => {
    expect(base).toMatchObject({
      tags: [],
      sources: [{ models: [{ text: 'IN' }] }, { models: [] }],
      guard: { kind: 'iterator' },
      targets: [
        { model: { text: 'OUT' }, reverseBindings: [{}], bindings: [{}, { operator: '<:=' }] },
        { foreach: { iterator: { name: { text: 'item' } } } },
      ],
    });
    expect(both).toMatchObject({
      modifiers: ['unique', 'lazy'],
      tags: [{ name: 'extends', value: 'Base' }],
      superRules: [{ text: 'Base' }, { text: 'Other' }],
    });
    expect(sample.slice(both!.drop!.start, both!.drop!.end)).toBe('drop');
  });

  it('tells the two kinds of if apart', () => {
    const inner = { else: { statements: [{ expression: { kind: 'if' } }] } };
    expect(start!.action!.statements).toMatchObject([
      { kind: 'let-statement' },
      { kind: 'for-statement' },
      { kind: 'if-statement', else: { braces: false, statements: [inner] } },
      { kind: 'expression-statement' },
    ]);
  });

  it('ignores a tag without its space, as Eclipse does', () => {
    expect(parseText('--@atlcompiler emftvm\nlibrary L;').tags).toEqual([]);
  });
});
