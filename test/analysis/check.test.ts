import { describe, expect, test } from 'vitest';
import { examples } from './examples.js';
import { codesOf, problemsOf, rule, whole } from './support.js';

const FRONT = (value: string) => rule(`pages <- ${value}`, 'Shop', 'Front');
const pair = (a: string, b: string) =>
  `${rule('', `Product (${a})`, 'A')} ${rule('', `Product (${b})`, 'B')}`;
const IS_DEAR = 'helper context Shop!Product def : isDear : Boolean = self.price > 9;';

describe('right programs get no message', () => {
  test.each([
    rule("title <- if p.successor.oclIsUndefined() then '' else p.successor.name endif"),
    rule('title <- p.successor.name', 'Product (not p.successor.oclIsUndefined())'),
    rule('rank <- p.pages', 'Product (p.oclIsTypeOf(Shop!Book))'),
    rule('rank <- if p.oclIsKindOf(Shop!Toy) then 0 else p.pages endif'),
    rule("title <- if p.authors->size() > 0 then p.authors->first().trim() else '' endif", 'Book'),
    rule('title <- p.authors->at(2)', 'Book (p.authors->size() >= 2)'),
    rule('title <- p.refImmediateComposite().name'),
    'query Q = Ecore!EAttribute.allInstances()->collect(a | a.eType.name.trim());',
    rule(
      'rank <- p.products->select(b | b.oclIsKindOf(Shop!Book))->collect(b | b.pages)->size()',
      'Shop',
    ),
    rule(
      'rank <- p.products->reject(q | q.note.oclIsUndefined())->collect(q | q.note.size())->size()',
      'Shop',
    ),
    rule(
      'title <- p.products->any(q | q.price > 9).name',
      'Shop (p.products->exists(r | r.price > 9))',
    ),
    `helper context Shop!Product def : noted : Boolean = not self.note.oclIsUndefined();
     helper context Shop!Product def : short : String = self.note.trim();
     ${rule('title <- p.short', 'Product (p.noted)')}`,
    `helper context Shop!Book def : size : Integer = self.pages;
     helper context Shop!Toy def : size : Integer = 1; ${rule('rank <- p.size')}`,
    `${FRONT('p.products')} ${rule('', 'Book', 'A')} ${rule('', 'Toy', 'B')}`,
    `${IS_DEAR} ${FRONT('p.products->select(q | q.isDear)')} ${rule('', 'Product (p.price > 5)')}`,
    `${FRONT('p.products')} ${pair('p.state = #onSale', 'p.state = #soldOut')}`,
    `${IS_DEAR} ${FRONT('p.products')} ${pair('p.isDear', 'p.price <= 9')}`,
    pair("p.name = 'a'", "p.name = 'b' or p.name = 'c'"),
    pair('p.name.startsWith(p.shop.name)', 'not p.name.startsWith(p.shop.name)'),
    pair(
      'p.shop.products->exists(q | q.price > 1)',
      'p.shop.products->forAll(r | not (r.price > 1))',
    ),
    `${rule('pages <- p.products', "Shop (p.name = 'a')", 'Front')} ${rule('', "Product (p.shop.name = 'a')")}`,
    `${FRONT('p.products->collect(q | thisModule.L(q))')} lazy ${rule('', 'Product', 'L')}`,
    'rule R { from p : Shop!Toy to t : Site!Page (notes <- n), n : Site!Note }',
    `${rule('notes <- p.products', 'Shop', 'Front')} rule R { from p : Shop!Product to n : Site!Note }`,
    `abstract rule A { from p : Shop!Product to t : Site!Node (label <- p.name) }
     rule B extends A { from p : Shop!Book to t : Site!Link }`,
    `helper def : last : Shop!Toy = OclUndefined;
     rule R { from p : Shop!Toy to t : Site!Page do { thisModule.last <- p; t.title <- thisModule.last.name; } }`,
  ])('%s', (text) => expect(problemsOf(text)).toEqual([]));
});

test.each([
  [`${FRONT('p.products')} ${pair('p.price < 9', 'p.price > 9')}`, 'maybe-unresolved-binding'],
  [`${IS_DEAR} ${pair('p.isDear', 'p.price <= 10')}`, 'rules-may-conflict'],
  [pair('p.state <> #soldOut', 'p.state = #onSale'), 'rules-conflict'],
  [
    'rule R { from p : Shop!Toy to t : Site!Page (notes <- n), n : Site!Note, m : Site!Note }',
    'required-unbound',
  ],
  [
    rule('rank <- Sequence{p}->iterate(q; a : OclAny = Tuple{x = p} | Tuple{x = q}).x.prize'),
    'unknown-feature',
  ],
  [rule('title <- p.shop.produts->collect(q | q.name)->first().trim()'), 'unknown-feature'],
  ['rule R { from p : Shop!Toy to t : Site!Link (lable <- p.name) }', 'unknown-feature'],
  [rule('title <- p.successor.name + p.successor.name'), 'maybe-undefined'],
  [
    `helper context Shop!Toi def : f() : String = ''; ${rule('title <- p.f().trim()')}`,
    'unknown-class',
  ],
  [rule('title <- thisModule.prefix.trim()'), 'unknown-module-member'],
  [rule("next <- thisModule.resolveTemp(p.name, 't')"), 'unresolved-temp'],
  [
    'rule R { from p : Shop!Toy to t : Site!Page do { t.rank <- thisModule.rank; } }',
    'unknown-module-member',
  ],
  [`${FRONT('p.products')} ${rule('', 'Prodcut')}`, 'unknown-class'],
  ['library L; helper context Shop!Toy def : f() : String = self.nme;', 'unknown-feature'],
])('one mistake, one message: %s', (text, code) => expect(codesOf(text)).toEqual([code]));

test('a library may call what its user defines', () => {
  expect(
    codesOf('library L; helper def : f() : String = thisModule.prefix + thisModule.suffix();'),
  ).toEqual([]);
});

test('the dialect decides whether a left operand guards', () => {
  expect(codesOf(examples['eager-operand'], 'emftvm')).toEqual([]);
});

test.each([
  [
    'Shop!Product.allInstances()->forAll(q |\n--   not q.successor.oclIsUndefined())',
    'maybe-undefined',
  ],
  ['not Shop!Product.allInstances()->exists(q | q.price = 10)', 'rules-may-conflict'],
  ['Shop!Toy.allInstances()->isEmpty()', 'missing-in-some-types'],
  [
    'Shop!Shop.allInstances()->forAll(s | s.products->forAll(q | q.state = #onSale))',
    'maybe-unresolved-binding',
  ],
])('the precondition %s rules out %s', (condition, code) => {
  expect(codesOf(`-- @pre ${condition}\n${examples[code]}`)).toEqual([]);
});

test.each([
  ['-- atl-ignore maybe-undefined\nrule', 'rule'],
  ['-- atl-ignore-file wrong-value, maybe-undefined: all have one\n\nrule', 'rule'],
  ['-- atl-ignore maybe-undefined\n  -- more\n  to', 'to'],
  ['name) -- atl-ignore maybe-undefined', 'name)'],
])('%j silences', (silenced, plain) => {
  const text = examples['maybe-undefined'].replace(plain, silenced);
  expect(codesOf(text)).toEqual([]);
  expect(codesOf(text.replace('maybe-undefined', 'maybe-empty'))).toEqual(['maybe-undefined']);
});

test('a comment does not silence what stops compilation', () => {
  const text = `-- atl-ignore-file undeclared-variable\n${examples['undeclared-variable']}`;
  expect(codesOf(text)).toEqual(['undeclared-variable']);
});

test.each([
  'unknown-feature',
  'unknown-operation',
  'unknown-class',
  'unknown-metamodel',
  'unknown-model',
  'unknown-literal',
  'unknown-module-member',
  'unknown-target-name',
  'required-unbound',
  'unresolved-binding',
  'discarded-result',
  'self-is-module',
])('the fix of %s leaves no problem', (code) => {
  const text = whole(examples[code]);
  const [edit] = problemsOf(text)[0].fix!.edits;
  expect(codesOf(text.slice(0, edit.start) + edit.text + text.slice(edit.end))).toEqual([]);
});

test.each([
  rule(`title <- p.name${' + p.name'.repeat(6_000)}`),
  rule(`title <- p.name${'.trim()'.repeat(6_000)}`),
  rule(
    'title <- p.successor.name',
    `Product (not p.successor.oclIsUndefined()${' and p.price > 1'.repeat(3_000)})`,
  ),
  `${FRONT(`p.products${'->select(q | q.price > 1)'.repeat(1_500)}`)} ${rule('')}`,
])('long chain %# does not overflow the stack', (text) => expect(codesOf(text)).toEqual([]));
