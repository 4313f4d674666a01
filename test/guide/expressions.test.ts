// The user guide's sections on types, expressions, helpers and queries, in the `guide` dialect.
import { describe, expect, it } from 'vitest';
import { runAtl, valueOf } from './library.js';

const first = 'Lib!Article.allInstances()->asSequence()->first()';

describe('values and expressions', () => {
  it.each([
    [
      'Data types',
      "Sequence{1, 'a', #draft, Map{}, thisModule}->forAll(v | v.oclIsKindOf(OclAny))",
      'true',
    ],
    ['Data types: Integer is a Real', '3.oclIsKindOf(Real)', 'true'],
    ['OclType operations', 'Lib!Article.allInstances()', 'Set {IN!owls, IN!bats}'],
    ['OclAny operations', `${first}.refImmediateComposite().refGetValue('name')`, "'weekly'"],
    [
      'OclAny operations: types',
      'Sequence{2.oclIsTypeOf(OclAny), 2.oclType(), 2->asBag()}',
      'Sequence {false, Integer, Bag {2}}',
    ],
    [
      'Boolean operations',
      'Sequence{true xor true, false implies false, not false}',
      'Sequence {false, true, true}',
    ],
    ['String operations: positions', "'level'.lastIndexOf('l') + 'level'.indexOf('l')", '6'],
    [
      'String operations: replacing',
      "'xxyzx'.regexReplaceAll('x*', '-').replaceAll('y', 'w')",
      "'-wz-'",
    ],
    [
      'Numerical operations',
      'Sequence{17 div 5, 17."div"(5), 17 / 2, 4.square()}',
      'Sequence {3, 3, 8.5, 16}',
    ],
    ['Collection data types', "Set{Sequence{'a'}, Sequence{'a'}, Sequence{}}->size()", '2'],
    ['Operations on collections', 'Sequence{4, 5, 4}->asSet()->union(Set{6})', 'Set {4, 5, 6}'],
    ['Operations on collections: product', 'Set{1, 2}->product(Bag{3, 4})->size()', '4'],
    [
      'Iterating: select keeps the kind',
      'OrderedSet{6, 5, 4}->select(n | n <> 5)',
      'OrderedSet {6, 4}',
    ],
    ['Iterating: collect nests', 'Sequence{1}->collect(n | Set{n})', 'Sequence {Set {1}}'],
    ['Iterating: several iterators', 'Set{1, 2}->forAll(a, b | a * b < 4)', 'false'],
    ['Iterating: iterate', "Sequence{'a', 'b'}->iterate(s; all : String = '' | s + all)", "'ba'"],
    ['Enumeration data types', `${first}.state = #printed`, 'true'],
    ['Tuple data type', "Tuple{a : Integer = 1, b = 'x'} = Tuple{b = 'x', a = 1}", 'true'],
    [
      'Map data type',
      "Map{(1, 'a')}.including(1, 'b').union(Map{(1, 'c'), (2, 'd')})",
      "Map {(1, 'a'), (2, 'd')}",
    ],
    [
      'Model element data type',
      'Lib!Article.allInstances()->select(a | a.oclIsTypeOf(Lib!Review))',
      'Set {IN!bats}',
    ],
    ['Full name reference', 'Lib!"Lib::Archive::Box".ePackage.name', "'Archive'"],
    ['ATL Comments', "'--' -- to the end of the line\n.size()", '2'],
    ['If expression', "if 1 > 2 then 'a' else if true then 'b' else 'c' endif endif", "'b'"],
    ['Let expression', 'let x : Integer = 3 in let x : Real = x / 2 in x', '1.5'],
    ['Other expressions', `${first}.cites.name.toSequence()->exists(c | c = 't')`, 'true'],
  ])('%s', (_, expression, value) => expect(valueOf(expression)).toBe(value));

  it('OclType operations: allInstancesFrom', () => {
    const names = "Lib!Article.allInstancesFrom('IN2')";
    expect(valueOf(names, '', { inputs: ['IN', 'IN2'] })).toBe('Set {IN2!news}');
  });

  it('Full name reference: an ambiguous name warns', () => {
    expect(runAtl('query Q = Lib!Box.name;').warnings).toHaveLength(1);
  });

  it('Expressions tips: both sides of `and` are evaluated, one side of `if`', () => {
    const citing = (test) => `Lib!Article.allInstances()->select(a | ${test})`;
    const [unset, named] = ['a.cites.oclIsUndefined()', "a.cites.name = 'bats'"];
    expect(() => valueOf(citing(`not ${unset} and ${named}`))).toThrow(/OclUndefined/);
    expect(valueOf(citing(`if ${unset} then false else ${named} endif`))).toBe('Set {IN!owls}');
  });
});

describe('ATL Helpers', () => {
  it('Helpers: the context picks one, and super reaches the next', () => {
    const helpers = `helper context Lib!Article def : cite(mark : String) : String = mark + self.name;
      helper context Lib!Review def : cite(mark : String) : String = super.cite(mark) + '!';`;
    const all = "Lib!Article.allInstances()->collect(a | a.cite('*'))";
    expect(valueOf(all, helpers)).toBe("Sequence {'*owls', '*bats!'}");
  });

  it('Attributes: computed once, and those of the module at the start', () => {
    const { printed } = runAtl(`query Q = ${first}.cached + ${first}.cached;
      helper context Lib!Article def : cached : Integer = self.pages.debug('once');
      helper def : early : Integer = 0.debug('start');`);
    expect(printed).toEqual(['start: 0', 'once: 4', '8']);
  });

  it('Limitations: overloading and collection contexts work', () => {
    const helpers = `helper context Set(Integer) def : plus(n : Integer) : Integer = self->sum() + n;
      helper context Set(Integer) def : plus(s : String) : String = s + self->sum();`;
    expect(valueOf("Sequence{Set{1}.plus(2), Set{1}.plus('#')}", helpers)).toBe(
      "Sequence {3, '#1'}",
    );
  });
});

describe('units', () => {
  it('ATL Queries: writeTo writes, and the query still gives the String', () => {
    const text = "query Q = Lib!Article.allInstances()->size().toString().writeTo('n.txt');";
    const { printed, written } = runAtl(text, { dialect: 'guide' });
    expect([printed, written.get('n.txt')]).toEqual([['2'], '2']);
  });

  it.each(['true', 'Bag', 'rule', 'mapsTo', 'div'])(
    'ATL Keywords: %s names no variable',
    (word) => {
      expect(() => valueOf(`let ${word} : Integer = 1 in 2`)).toThrow(word);
      expect(valueOf(`let "${word}" : Integer = 1 in "${word}"`)).toBe('1');
    },
  );
});
