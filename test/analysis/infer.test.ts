import { expect, test } from 'vitest';
import { infer } from '../../src/analysis/infer.js';
import { printType } from '../../src/analysis/print-type.js';
import { Kind } from '../../src/runtime/kind.js';
import { walk } from '../../src/syntax/walk.js';
import { programOf, rule, whole } from './support.js';

/** The type of the expression between « and », with `?` if it may be undefined. */
function marked(text: string, dialect?) {
  const start = whole(text).indexOf('«');
  const end = whole(text).indexOf('»') - 1;
  const program = programOf(text.replace(/[«»]/g, ''), dialect);
  expect(program.diagnostics).toEqual([]);
  let found;
  walk(program.main, (node) => void (node.start === start && node.end === end && (found = node)));
  const type = infer(program).typeOf(found);
  return (
    printType(program, type) + (type.kinds & Kind.Undefined && type.kinds < Kind.Other ? '?' : '')
  );
}

const ID = 'helper def : id(x : String) : String = «x»;';

test.each([
  ['query Q = «1 + 2 * 3»;', 'Integer'],
  ['query Q = «1 + 2.5»;', 'Real'],
  ['query Q = «2.max(3.7)»;', 'Integer | Real'],
  ["query Q = «Set{1}->including('a')»;", 'Set(Integer | String)'],
  ['query Q = «Set{Sequence{1}}->flatten()»;', 'Set(Integer)'],
  ["query Q = «Map{(1, 'a')}.get(1)»;", 'String?'],
  [
    "query Q = «Set{1}->collect(n | Tuple{a = n, b = ''})»;",
    'Sequence(TupleType(a : Integer, b : String))',
  ],
  ['query Q = «Set{1}->iterate(n; sum : Integer = 0 | sum + n / 2)»;', 'Integer | Real'],
  [rule('title <- «p.name»'), 'String?'],
  [rule('rank <- «t.rank»'), 'Integer'],
  [rule('rank <- «p».pages', 'Product (p.oclIsKindOf(Shop!Book))'), 'Shop!Book'],
  [rule('rank <- «p.products->select(b | b.oclIsKindOf(Shop!Toy))»', 'Shop'), 'Sequence(Shop!Toy)'],
  [
    rule("title <- let n : String = p.note in if n.oclIsUndefined() then '' else «n» endif"),
    'String',
  ],
  [rule('', 'Product (p.oclIsKindOf(Shop!Book) and «p».pages > 1)'), 'Shop!Product'],
  [rule("next <- «thisModule.resolveTemp(p, 't')»"), 'Site!Page?'],
  [rule('pages <- t, rank <- «t.pages»->size()'), 'Sequence(model element)'],
  [`query Q = thisModule.id(1) + thisModule.id(2.0); ${ID}`, 'Integer | Real'],
  [`query Q = thisModule.id(1) + thisModule.id(); ${ID}`, 'Integer?'],
  [`query Q = thisModule.refInvokeOperation('id', Sequence{1}); ${ID}`, 'OclAny'],
  [`query Q = 1; ${ID}`, 'String'],
  [
    `query Q = thisModule.id(1); helper def : dead() : String = thisModule.id(true); ${ID}`,
    'Integer',
  ],
  [
    "helper context Shop!Toy def : n : Integer = 0; rule R { from p : Shop!Toy do { p.n <- ''; «p.n»; } }",
    'Integer | String',
  ],
  [
    'module M; create OUT : Shop refining IN : Shop; rule R { from p : Shop!Toy to t : Shop!Book (name <- «t».name) }',
    'Shop!Toy',
  ],
  ['query Q = 1.half(); helper context Real def : half() : Real = «self» / 2;', 'Integer'],
  [`${rule('next <- thisModule.L(p.name)')} lazy ${rule('title <- «p»', 'Toy', 'L')}`, 'String?'],
  [
    `abstract ${rule('title <- «p».name', 'Product', 'A')} ${rule('', 'Toy', 'B extends A')}`,
    'Shop!Toy',
  ],
  [
    "helper def : n : Integer = 0; entrypoint rule E() { do { «thisModule.n»; thisModule.n <- 'a'; } }",
    'Integer | String',
  ],
  [
    "entrypoint rule E() { using { x : OclAny = ''; } do { if (x.oclIsKindOf(String)) { x <- 1; «x»; } } }",
    'Integer | String',
  ],
  ["query Q = let t : OclAny = Tuple{a = 1} in Sequence{t.refSetValue('a', ''), «t.a»};", 'OclAny'],
  [
    'rule R { from p : Shop!Book to t : distinct Site!Page foreach(a in p.authors) (title <- a) do { «t»; } }',
    'Sequence(Site!Page)',
  ],
])('%s gives %s', (text, type) => expect(marked(text)).toBe(type));

test('a dialect that short-circuits narrows the right side', () => {
  const text = rule('', 'Product (p.oclIsKindOf(Shop!Book) and «p».pages > 1)');
  expect(marked(text, 'emftvm')).toBe('Shop!Book');
});

test('a type that recursion nests ever deeper is cut off', () => {
  const text =
    'query Q = thisModule.f(1); helper def : f(x : OclAny) : OclAny = thisModule.f(Sequence{«x»});';
  expect(marked(text)).toMatch(/^(Integer \| Sequence\(){3,6}OclAny\)+$/);
});
