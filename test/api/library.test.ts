import { describe, expect, test } from 'vitest';
import {
  AtlError,
  check,
  compile,
  ExactValue,
  loadMetamodel,
  loadModel,
  Model,
  modelToBytes,
  modelToText,
} from '../../src/index.js';

const KM3 = `package T {
  abstract class Named { attribute name : String; }
  class Node extends Named {
    attribute size : Integer;
    attribute colour : Colour;
    attribute tags[*] ordered : String;
    reference parent[0-1] : Node oppositeOf children;
    reference children[*] ordered container : Node oppositeOf parent;
    reference friend[0-1] : Node;
  }
  class Leaf extends Named {}
  enumeration Colour { literal red; literal green; }
  datatype String; datatype Integer;
}`;
const T = loadMetamodel({ text: KM3, format: 'km3' });
const module = (bindings) => ({
  text: `module M; create OUT : T from IN : T;\nrule R { from a : T!Node to b : T!Node (${bindings}) }`,
});
const value = (body, helpers) => compile({ text: `query Q = ${body};` }, { helpers }).run().value;

function thrown(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(AtlError);
    return error;
  }
  return expect.unreachable();
}

function nodes(...names) {
  const model = new Model(T);
  for (const name of names) model.create('Node', { name });
  return model;
}

describe('models in code', () => {
  test('keep containment and opposites', () => {
    const model = nodes('a', 'b');
    const [a, b] = model.roots();
    a.add('children', b);
    expect(b.get('parent')).toBe(a);
    expect(model.roots().map((root) => root.get('name'))).toEqual(['a']);
    b.delete();
    expect([a.contents(), model.elements('Named').length]).toEqual([[], 1]);
  });

  test('hold plain values', () => {
    const node = new Model(T).create('Node', { size: 3, colour: 'green', tags: ['x', 'y'] });
    node.remove('tags', 'x').set('size', undefined);
    expect(['size', 'colour', 'tags'].map((name) => node.get(name))).toEqual([
      undefined,
      'green',
      ['y'],
    ]);
  });

  test.each([
    ['no-such-class', (node) => node.model.create('Nod')],
    ['creates-abstract-class', (node) => node.model.create('Named')],
    ['no-such-feature', (node) => node.get('__proto__')],
    ['value-does-not-fit', (node) => node.model.create('Node', { name: 1 })],
    ['value-does-not-fit', (node) => node.set('size', 2 ** 31)],
    ['value-does-not-fit', (node) => node.set('colour', 'blue')],
    ['value-does-not-fit', (node) => node.set('tags', ['x', 1])],
    ['value-does-not-fit', (node) => node.set('friend', new Model(T).create('Leaf'))],
    ['feature-is-single', (node) => node.add('name', 'x')],
    ['element-contains-itself', (node) => node.add('children', node)],
    ['element-contains-itself', (node) => node.set('parent', node)],
  ])('refuse with %s and stay as they were', (code, mistake) => {
    const model = nodes('a');
    const before = modelToText(model);
    expect(thrown(() => mistake(model.roots()[0])).code).toBe(code);
    expect(modelToText(model)).toBe(before);
  });

  test.each(['xmi', 'json'] as const)('go through text and bytes as %s', (format) => {
    const model = nodes('Zoë \u0085€ 😀');
    for (const input of [
      { text: modelToText(model, { format }) },
      { bytes: modelToBytes(model, { format }) },
    ]) {
      expect(loadModel(input, T).roots()[0].get('name')).toBe('Zoë \u0085€ 😀');
    }
  });
});

describe('a transformation', () => {
  test('runs many times without state, on models and on outputs', () => {
    const text = `${module('name <- a.name + thisModule.count').text}
      helper def : count : String = T!Node.allInstances()->size().toString();`;
    const counting = compile({ text }, { metamodels: { T } });
    const names = (model) => model.roots().map((root) => root.get('name'));
    const first = counting.run({ IN: nodes('a') }).output();
    expect(names(counting.run({ IN: nodes('b', 'c') }).output('OUT'))).toEqual(['b2', 'c2']);
    expect(names(counting.run({ IN: first }).output())).toEqual(['a11']);
  });

  test('finds its parts and other models through a host', () => {
    const files = {
      'p/T.km3': KM3,
      'p/Q.atl': 'query Q = T!Node.allInstances()->first().friend.shout(); uses L;',
      'p/L.atl': 'library L; helper context T!Node def : shout() : String = self.name.toUpper();',
      'p/a.xmi':
        '<Node xmlns="T" xmlns:xmi="http://www.omg.org/XMI"><friend href="b.xmi#/"/></Node>',
      'p/b.xmi': '<Node xmlns="T" name="b"/>',
    };
    expect(
      compile('p/Q.atl', { host: { read: (file) => files[file] } }).run({ IN: 'p/a.xmi' }).value,
    ).toBe('B');
  });

  test('gives what is printed and written to the caller', () => {
    const lines = [];
    const query = compile({ text: `query Q = Sequence{'a'.println(), 'b'.writeTo('b.txt')};` });
    const { files } = query.run({}, { onPrint: (line) => lines.push(line) });
    expect([lines, [...files]]).toEqual([['a'], [['b.txt', 'b']]]);
  });

  test('gives trace links', () => {
    const input = nodes('a');
    const { links, output } = compile(module(''), { metamodels: { T } }).run(
      { IN: input },
      { trace: true },
    );
    expect(links.map(({ rule }) => rule)).toEqual(['R']);
    expect(links[0].sources.a).toBe(input.roots()[0]);
    expect(links[0].targets.b).toBe(output().roots()[0]);
  });

  test("fills EMFTVM's trace model", () => {
    const text = module('').text.replace('OUT : T', 'OUT : T, trace : TRACE');
    const input = nodes('a');
    const { output } = compile({ text }, { metamodels: { T }, dialect: 'emftvm' }).run({
      IN: input,
    });
    expect(output('trace').elements('SourceElement')[0].get('object')).toBe(input.roots()[0]);
  });

  test('refuses a model of another copy of its metamodel', () => {
    const copying = compile(module(''), { metamodels: { T: { text: KM3, format: 'km3' } } });
    expect(thrown(() => copying.run({ IN: nodes('a') })).code).toBe('other-metamodel');
    expect(thrown(() => copying.run({})).code).toBe('missing-input');
  });

  test('fails with a place and calls, and can run again', () => {
    const failing = compile(module('name <- a.friend.name'), { metamodels: { T } });
    const model = nodes('a');
    expect(thrown(() => failing.run({ IN: model }))).toMatchObject({
      location: { file: 'module.atl', line: 2 },
      frames: [{ name: 'rule R' }],
    });
    model.roots()[0].set('friend', model.roots()[0]);
    expect(failing.run({ IN: model }).output().roots()[0].get('name')).toBe('a');
  });

  test('check finds a mistake without a run, and only once', () => {
    expect(
      check(module('nmae <- a.name'), { metamodels: { T } }).filter((d) => d.severity === 'error'),
    ).toHaveLength(1);
    expect(check({ text: 'query Q = 1 +;' })).toMatchObject([{ severity: 'error' }]);
  });
});

describe('helpers in TypeScript', () => {
  test('get plain values', () => {
    const all = `thisModule.see(1.5, #red, Set{1}, Map{('k', 2)}, Tuple{a = OclUndefined})`;
    let seen;
    value(all, { see: (...args) => void (seen = args) });
    expect(seen).toStrictEqual([1.5, 'red', [1], new Map([['k', 2]]), { a: undefined }]);
  });

  test.each([
    [2, 'x.oclIsTypeOf(Integer)'],
    [2 ** 40, 'x.oclIsTypeOf(Real)'],
    [ExactValue.real(2), `x.toString() = '2.0'`],
    [ExactValue.literal('red'), 'x = #red'],
    [null, 'x.oclIsUndefined()'],
    [[1, 2], 'x = Sequence{1, 2}'],
    [new Set([1, 2]), 'x = Set{2, 1}'],
    [new Map([['k', 1]]), `x.get('k') = 1`],
    [{ a: [1] }, 'x.a->first() = 1'],
  ])('give %o', (result, holds) => {
    expect(value(`let x : OclAny = thisModule.f() in ${holds}`, { f: () => result })).toBe(true);
  });

  test('are chosen by context', () => {
    const helpers = { 'String.twice': (self) => self + self, 'Integer.twice': (self) => self * 2 };
    expect(value(`Sequence{'a', 2}->collect(x | x.twice())`, helpers)).toEqual(['aa', 4]);
  });

  test('that throw or are asynchronous fail at their call', () => {
    const f = () => JSON.parse('{');
    expect(thrown(() => value('thisModule.f()', { f }))).toMatchObject({
      code: 'helper-threw',
      location: { line: 1 },
    });
    expect(thrown(() => value('thisModule.f()', { f: async () => 1 })).code).toBe(
      'not-an-atl-value',
    );
  });
});
