import { describe, expect, it } from 'vitest';
import { atl, folderWith } from '../support/command.js';

const FILES = {
  'Zoo.km3': `package Zoo { class Animal { attribute name : String; } }
    package PrimitiveTypes { datatype String; }`,
  'owl.xmi': '<Animal xmlns="Zoo" name="owl"/>',
  'Loud.atl': "library Loud; helper context String def : loud() : String = self.toUpper() + '!';",
};
const MODEL = ['-m', 'Zoo.km3', '-i', 'owl.xmi'];

describe('atl eval', () => {
  const evaluate = (...words) => atl(folderWith(FILES), ['eval', ...words]);

  it('prints a String bare and other values as debug does', () => {
    expect(evaluate("'a'.loud()", '-l', 'Loud.atl').stdout).toBe('A!\n');
    expect(evaluate('Zoo!Animal.allInstances()', ...MODEL).stdout).toBe('OrderedSet {IN!owl}\n');
    expect(evaluate('Set{1 = 1.0}', '--dialect', 'emftvm').stdout).toBe('Set{false}\n');
  });

  it('points at a mistake, with status 1', () => {
    const { status, stderr } = evaluate('1 + 2 div 0');
    expect([status, stderr]).toEqual([1, expect.stringContaining('<input>:1:')]);
  });

  it('recurses deeply', () => {
    const files = {
      'Deep.atl': `library Deep; helper def : down(n : Integer) : Integer =
        if n = 0 then 0 else 1 + thisModule.down(n - 1) endif;`,
    };
    const words = ['eval', 'thisModule.down(100000)', '-l', 'Deep.atl'];
    expect(atl(folderWith(files), words).stdout).toBe('100000\n');
  });
});

describe('atl repl', () => {
  const repl = (...lines) =>
    atl(folderWith(FILES), ['repl', ...MODEL], { input: lines.join('\n') });

  it('remembers variables, helpers and the last value, over several lines', () => {
    const { stdout, stderr, status } = repl(
      'let a = Zoo!Animal.allInstances()->first()',
      '-- a comment',
      'helper context Zoo!Animal def : twice : String =',
      '  self.name + self.name;',
      'Sequence{a.twice,',
      '  1}',
      'it->size()',
      ':quit',
      '99',
    );
    expect([stdout, stderr, status]).toEqual(["IN!owl\nSequence {'owlowl', 1}\n2\n", '', 0]);
  });

  it('goes on after a mistake, and reports an unfinished last line', () => {
    const { stdout, stderr, status } = repl(
      '1 div 0',
      'helper def : h : Integer = x;',
      '1 )',
      '2',
      '3 +',
    );
    expect([stdout, stderr.match(/: error:/g).length, status]).toEqual(['2\n', 4, 1]);
  });
});
