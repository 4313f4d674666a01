import { expect, test } from 'vitest';
import { diffModels, renderDifferences } from '../../src/model/diff.js';
import { clearFeature, remove } from '../../src/model/edit.js';
import { generateModel } from '../../src/model/generate.js';
import { Model } from '../../src/model/model.js';
import { validateModel } from '../../src/model/validate.js';
import { km3, net, nodes, put } from './support.js';

const school = km3(`
  class School { reference rooms[1-*] container : Room oppositeOf school; reference people[*] container : Person; }
  class Room { reference school : School oppositeOf rooms; reference keeper : Person oppositeOf room; }
  class Person { attribute name : String; attribute marks[2-3] : Integer; reference room[0-1] : Room oppositeOf keeper; }`);
const codes = (model) => validateModel(model).map(({ code }) => code);

test('validation finds each kind of fault', () => {
  const model = new Model(school);
  put(model.create(school.classifier('Person')), 'marks', 1, 2, 3, 4);
  expect(codes(model)).toEqual(['too-few-values', 'too-many-values']);
  const [other, a, b, c] = nodes('abc');
  put(a, 'sees', b, other.create(net.classifier('Other')));
  remove(b);
  put(c, 'children', c);
  expect(codes(other)).toEqual([
    'element-contains-itself',
    'target-in-no-model',
    'value-of-wrong-type',
  ]);
});

test('generated models are valid, large enough and repeatable', () => {
  for (let seed = 0; seed < 10; seed++) {
    const [a, b, c] = [seed, seed, seed + 1].map((seed) =>
      generateModel(school, { size: 40, seed }),
    );
    expect(codes(a)).toEqual([]);
    expect(a.instancesOf(school.classifier('Room')).length).toBeGreaterThan(0);
    expect(a.elements().length).toBeGreaterThanOrEqual(40);
    expect(diffModels(a, b)).toEqual([]);
    expect(diffModels(a, c)).not.toEqual([]);
  }
});

test('a metamodel without a finite model is refused', () => {
  const endless = km3('class A { reference a container : A; }');
  expect(() => generateModel(endless, { size: 3, seed: 1 })).toThrow('No valid model');
});

test('classes that can have no valid instance are named', () => {
  const warningsOf = (metamodel) => {
    const messages = [];
    generateModel(metamodel, { size: 3, seed: 1 }, ({ message }) => messages.push(message));
    return messages;
  };
  const nested = km3(`class Top { reference boxes[*] container : Box; }
    class Box { reference inner[*] container : Box oppositeOf outer;
      reference outer : Box oppositeOf inner; }`);
  expect(warningsOf(nested)).toEqual([expect.stringContaining('has no Box,')]);
  expect(warningsOf(school)).toEqual([]);
});

test('a difference names what was added, removed, moved and changed', () => {
  const [before, r, a, b, c, d] = nodes('rabcd');
  put(r, 'children', a, b);
  put(put(a, 'children', c), 'badge', d);
  const [after, r2, a2, b2, c2, e2] = nodes('rabce');
  put(r2, 'children', a2, b2, e2);
  put(put(b2, 'children', c2), 'tags', 'x');
  expect(renderDifferences(diffModels(before, after)).split('\n')).toEqual([
    "removed /Node[r]/children[a]/badge: Node 'd'",
    "changed /Node[r]/children[b]: tags nothing -> 'x'",
    "moved   /Node[r]/children[b]/children[c]: Node 'c', from /Node[r]/children[a]/children[c]",
    "added   /Node[r]/children[e]: Node 'e'",
    '',
  ]);
});

test('unordered ignores order, even among twins, but not links', () => {
  const [first, a, b, c, d] = nodes('xxyy');
  put(a, 'sees', c);
  put(b, 'sees', d);
  const [second, c2, d2, a2, b2] = nodes('yyxx');
  put(a2, 'sees', d2);
  put(b2, 'sees', c2);
  expect(diffModels(first, second, { unordered: true })).toEqual([]);
  expect(diffModels(first, second)).not.toEqual([]);
  clearFeature(b2, b2.metaClass.feature('sees'));
  put(b2, 'sees', d2);
  expect(diffModels(first, second, { unordered: true })).toMatchObject([{ feature: 'sees' }]);
});

test('a feature that repeats an inherited name is compared with itself', () => {
  const twice = km3(
    'class A { attribute n : String; } class B extends A { attribute n : Integer; }',
  );
  const make = () => generateModel(twice, { size: 10, seed: 1 });
  expect(diffModels(make(), make())).toEqual([]);
});
