// One example for each code of the checker. They are tested, and docs/codes.md shows them.
import { rule } from './support.js';

const query = (body: string) => `query Q = ${body};`;
const lines = (...parts: string[]) => parts.join('\n');
const making = (targets: string, from = 'Product', name = 'R') =>
  `rule ${name} {\n  from p : Shop!${from}\n  to ${targets}\n}`;
const doing = (statement: string) => `${rule('').slice(0, -1)}  do { ${statement} }\n}`;
const TWICE = 'helper def : twice(n : Integer) : Integer = n * 2;';
const TWO_OUTPUTS = 'module M;\ncreate A : Site, B : Site from IN : Shop;';
const SHOP = rule('pages <- p.products', 'Shop', 'Front');

export const examples: Record<string, string> = {
  'undeclared-variable': rule('title <- q.name'),
  'self-in-rule': rule('title <- self.name'),
  'super-without-context': lines('-- @atlcompiler emftvm', query('super.size()')),
  'repeated-name': lines(rule('', 'Book'), rule('', 'Toy')),
  'reserved-variable': query('let self : Integer = 1 in 2'),
  'unknown-super-rule': rule('', 'Book', 'R extends Base'),
  'bad-super-rule': rule('', 'Book', 'R extends R'),
  'not-assignable': doing('p.name.size() <- 1;'),
  'bad-reverse-binding': making('t : Site!Page -> (p)'),
  'refining-only': 'rule R {\n  from p : Shop!Toy\n  to drop\n}',
  'several-iterators': query('Sequence{1, 2}->select(a, b | a < b)'),

  'unknown-metamodel': making('t : Sit!Page'),
  'unknown-class': rule('', 'Boook'),
  'unknown-declared-type': rule('title <- let b : Shop!Bock = p in b.name', 'Book'),
  'unknown-model': rule("rank <- Shop!Toy.allInstancesFrom('INN')->size()"),
  'unknown-literal': rule('layout <- #wider'),
  'unknown-feature': rule('title <- p.nmae'),
  'unknown-operation': query("'atl'.toUper()"),
  'unknown-module-member': lines(query('thisModule.twise(1)'), TWICE),
  'feature-of-collection': rule('title <- p.products.name', 'Shop'),
  'missing-in-some-types': rule('rank <- p.pages'),
  'unknown-tuple-part': query('Tuple{width = 1}.widht'),
  'bad-precondition': lines('-- @pre every book has an author', rule('')),
  'variable-hidden': rule('rank <- p.products->select(p | p.price > 9)->size()', 'Shop'),

  'always-undefined': rule("title <- if p.note.oclIsUndefined() then p.note.trim() else '' endif"),
  'maybe-undefined': rule('title <- p.successor.name'),
  'maybe-empty': rule('title <- p.authors->first().trim()', 'Book'),
  'eager-operand': rule('', 'Product (p.oclIsKindOf(Shop!Book) and p.pages > 100)'),
  'wrong-argument-count': lines(query('thisModule.twice(1, 2)'), TWICE),
  'missing-argument': lines(query('thisModule.twice()'), TWICE),
  'wrong-argument': rule('rank <- p.price - p.name'),
  'maybe-wrong-argument': rule("rank <- 1 + if p.price > 9 then 'many' else p.price endif"),
  'unknown-operator': rule('rank <- p.name * 2'),
  'not-a-collection': rule('rank <- p.shop->collect(s | s.name)->size()'),
  'not-boolean': rule('', 'Product (p.price)'),
  'condition-never-true': rule("title <- if p.note then p.note else '' endif"),
  'unsortable-key': query('Shop!Product.allInstances()->sortedBy(p | p.shop)'),
  'endless-recursion': lines(
    query('thisModule.sum(3)'),
    'helper def : sum(n : Integer) : Integer = n + thisModule.sum(n - 1);',
  ),
  'discarded-result': lines(
    'helper def : seen : Set(String) = Set{};',
    doing('thisModule.seen->including(p.name);'),
  ),
  'result-of-called-rule': lines(
    rule('banner <- thisModule.Logo()'),
    'rule Logo() {\n  to image : Site!Image\n}',
  ),
  'attribute-read-too-early': lines(
    'helper def : area : Integer = thisModule.side * 4;',
    'helper def : side : Integer = 4;',
  ),
  'never-equal': query("Shop!Product.allInstances()->select(p | p.state = 'onSale')"),
  'mixed-inequality': query('Shop!Toy.allInstances()->select(t | t.weight <> 0)'),
  'never-of-type': query('Shop!Book.allInstances()->select(b | b.oclIsKindOf(Shop!Toy))'),
  'self-is-module': lines(
    query('thisModule.four()'),
    'helper def : four() : Integer = self.twice(2);',
    TWICE,
  ),
  'declared-type-differs': query("let n : Integer = 'one' in n"),
  'wrong-notation': query('Sequence{1, 2}.size()'),
  'needless-flatten': query('Sequence{1, 2}->flatten()'),
  'select-then-first': query('Sequence{1, 2}->select(n | n > 1)->first()'),
  'empty-iteration': query('Sequence{}->exists(n | n > 1)'),
  'never-contained': query('Shop!Shop.allInstances()->collect(s | s.refImmediateComposite())'),
  'never-called': lines(query('1'), TWICE),
  'division-by-zero': rule('rank <- p.price div 0'),
  'position-out-of-range': query('Sequence{7, 8}->at(0)'),
  'not-a-number': query("'ten'.toInteger()"),
  'invalid-regex': rule("title <- p.name.regexReplaceAll('(a', '')"),

  'abstract-target': making('t : Site!Node'),
  'no-output-model': making('t : Shop!Customer'),
  'no-input-model': 'rule R {\n  from p : Site!Page\n  to t : Site!Image\n}',
  'targets-read': rule('rank <- Site!Page.allInstances()->size()'),
  'ambiguous-output-model': lines(TWO_OUTPUTS, rule('')),
  'rules-conflict': lines(rule('', 'Product', 'Any'), rule('', 'Book', 'Books')),
  'rules-may-conflict': lines(
    rule('', 'Product (p.price <= 10)', 'Cheap'),
    rule('', 'Product (p.price >= 10)', 'Dear'),
  ),
  'rule-never-matches': rule('', 'Product (p.price < 5 and p.price > 9)'),
  'sub-rule-hidden': lines(
    rule('', 'Product (p.price > 0)', 'Any'),
    rule('', 'Book', 'Books extends Any'),
  ),
  'sub-rule-pattern': lines(
    `abstract ${rule('', 'Product, c : Shop!Customer', 'Any')}`,
    rule('', 'Book', 'Books extends Any'),
  ),
  'lazy-guard-ignored': lines(
    rule('next <- thisModule.Dear(p)'),
    `lazy ${rule('', 'Product (p.price > 9)', 'Dear')}`,
  ),
  'unique-by-first-argument': lines(
    rule('next <- thisModule.Pair(p.shop, p)'),
    `unique lazy ${rule('', 'Shop, q : Shop!Product', 'Pair')}`,
  ),
  'rule-without-target': 'rule R {\n  from p : Shop!Toy\n}',
  'sets-read-only': rule('url <- p.name'),
  'read-only-maybe-set': rule('url <- p.note'),
  'wrong-value': rule('title <- p.price'),
  'maybe-wrong-value': rule('rank <- p.note'),
  'collection-into-single': rule('title <- p.authors', 'Book'),
  'bound-twice': rule('title <- p.name, title <- p.note'),
  'required-unbound': making('t : Site!Link'),
  'required-may-be-unset': making('t : Site!Link (label <- p.note)'),
  'unresolved-binding': SHOP,
  'maybe-unresolved-binding': lines(SHOP, rule('', 'Product (p.state = #onSale)')),
  'resolves-to-wrong-class': lines(SHOP, rule('', 'Book'), making('t : Site!Image', 'Toy', 'Toys')),
  'assignment-does-not-resolve': doing('t.next <- p.successor;'),
  'cross-model-reference': lines(
    TWO_OUTPUTS,
    making('a : Site!Page in A (next <- b), b : Site!Page in B'),
  ),
  'unknown-target-name': rule("next <- thisModule.resolveTemp(p, 'tt')"),
  'unresolved-temp': rule("next <- thisModule.resolveTemp(p.shop, 't')"),
  'resolved-too-early': rule('', "Product (thisModule.resolveTemp(p, 't').oclIsUndefined())"),
  'two-containers': making('t : Site!Page (banner <- i, images <- i), i : Site!Image'),
};
