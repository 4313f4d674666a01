import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as edit from '../../src/model/edit.js';
import { validateModel } from '../../src/model/validate.js';
import { names, Node, nodes, put } from './support.js';

test('a child that is pushed out is a root again, at its place in creation order', () => {
  const [model, a, b, c] = nodes('abc');
  put(b, 'badge', a);
  expect(names(model.roots())).toBe('bc');
  put(b, 'badge', c);
  expect(names(model.roots())).toBe('ab');
});

test('containment steals, also through the container reference and across models', () => {
  const [first, a, b, c] = nodes('abc');
  const [second, d] = nodes('d');
  put(a, 'children', b);
  put(b, 'children', c);
  put(b, 'parent', d);
  expect([names(first.elements()), names(second.elements())]).toEqual(['a', 'dbc']);
  expect(c.model).toBe(second);
});

test('a one-to-one pair drops its former partners', () => {
  const [, a, b, c] = nodes('abc');
  put(a, 'right', b);
  put(c, 'right', b);
  expect([a.$right, b.$left]).toEqual([undefined, c]);
});

test('remove, detach and replace', () => {
  const [model, a, b, c, d, e] = nodes('abcde');
  put(a, 'children', b, c);
  edit.replace(b, d);
  expect(names(model.elements())).toBe('adce');
  edit.detach(c);
  edit.replace(a, e);
  expect(names(model.roots())).toBe('ec');
  edit.remove(c);
  expect(names(model.roots())).toBe('e');
});

test('an array from instancesOf never changes', () => {
  const [model] = nodes('ab');
  const before = model.instancesOf(Node);
  model.create(Node);
  expect([before.length, model.instancesOf(Node).length]).toEqual([2, 3]);
});

test('long lists move member by member, and deep models are traversed', () => {
  const [model, a, b] = nodes('ab');
  const many = Array.from({ length: 100_000 }, () => model.create(Node));
  for (const name of ['children', 'staff', 'likes'])
    for (const node of many) put(a, name, node, node);
  expect([a.$children.length, a.$staff.length, a.$likes.length]).toEqual([1e5, 1e5, 1e5]);
  for (const node of many.slice(1)) put(put(b, 'children', node), 'staff', node);
  expect([a.$children.length, a.$staff.length, b.$children.length]).toEqual([1, 1, 99_999]);
  many.reduce((parent, child) => (put(parent, 'badge', child), child));
  expect(model.elements().at(-2)).toBe(many.at(-1));
}, 60_000);

test('compiled edits agree with the general ones, and keep the model valid', () => {
  const features = Node.features.filter(({ type }) => type === Node);
  const step = fc.tuple(fc.nat(2), fc.nat(features.length - 1), fc.nat(39), fc.nat(3));
  const labels = Array.from({ length: 40 }, (_, i) => `${i} `);
  const play = (steps, compiled) => {
    const [model, ...all] = nodes(labels);
    // Long enough for the lists to be changed through drafts.
    for (const name of ['children', 'staff', 'likes']) put(all[0], name, ...all.slice(1));
    for (const [from, index, to, action] of steps) {
      const [element, feature, value] = [all[from], features[index], all[to]];
      if (action === 0) edit.removeValue(element, feature, value);
      else if (!compiled) put(element, feature.name, value);
      else (feature.many ? edit.adderOf : edit.setterOf)(feature)(element, value);
    }
    const codes = validateModel(model).map(({ code }) => code);
    if (!codes.includes('element-contains-itself')) expect(codes).toEqual([]);
    return all.map((e) => features.map((feature) => names(edit.valuesOf(e, feature))));
  };
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      expect(play(steps, true)).toEqual(play(steps, false));
    }),
    { seed: 1, numRuns: 80 },
  );
});
