import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ResourceSet } from '../../src/formats/resources.js';
import { elementAt, fragmentOf } from '../../src/model/addresses.js';
import { ecore } from '../../src/model/ecore.js';
import { addValue } from '../../src/model/edit.js';
import { Model } from '../../src/model/model.js';
import { SHOP } from './samples.js';
import { textOf } from './support.js';

const NET = `package Net {
  class Node {
    reference children[*] ordered container : Node;
    reference sends[*] ordered : Node oppositeOf hears;
    reference hears[*] ordered : Node oppositeOf sends;
  }
}`;

const resources = new ResourceSet();
const net = resources.loadMetamodel('/w/Net.km3', NET);
const loadShop = () => resources.loadModel('/w/shop.ecore', ecore(), SHOP);

/** For each node, the numbers of those that it sends to and of those that it hears. */
function linksOf(...attributes) {
  const nodes = attributes.map((text) => `<Node ${text}/>`).join('');
  const text = `<xmi:XMI xmlns:xmi="http://www.omg.org/XMI" xmlns="Net">${nodes}</xmi:XMI>`;
  const roots = resources.loadModel('/w/in.xmi', net, text).roots();
  const numbers = (list) => list.map((node) => roots.indexOf(node)).join('');
  return roots.map(({ $sends, $hears }) => `${numbers($sends)}|${numbers($hears)}`);
}

test('a list at both ends keeps the order that each end was written in', () => {
  expect(linksOf('sends="/2 /1"', 'sends="/2" hears="/0"', 'hears="/1 /0"')).toEqual([
    '21|',
    '2|0',
    '|10',
  ]);
});

test('what only one end says is added to the other, and a repeat is dropped', () => {
  expect(linksOf('sends="/2 /2 /0"', 'sends="/2"', 'hears="/1"')).toEqual(['20|0', '2|', '|10']);
});

test('paths that share their start are written whole, and lead back to their elements', () => {
  const node = net.classifier('Node');
  const [children, sends] = ['children', 'sends'].map((name) => node.feature(name));
  const shapes = fc.array(fc.tuple(fc.nat(3), fc.nat()), { minLength: 150, maxLength: 300 });
  const property = fc.property(shapes, (shape) => {
    const model = new Model(net);
    const nodes = shape.map(() => model.create(node));
    shape.forEach(([back, target], i) => {
      if (i > back) addValue(nodes[i - back - 1], children, nodes[i]);
      for (const k of [target, target + 1]) addValue(nodes[i], sends, nodes[k % nodes.length]);
    });
    const paths = (one) => one.elements().map(({ $sends }) => $sends.map(fragmentOf).join(' '));
    const text = textOf(model);
    expect(text.match(/(?<=sends=")[^"]*/g)).toEqual(paths(model));
    expect(paths(resources.loadModel('/w/in.xmi', net, text))).toEqual(paths(model));
  });
  fc.assert(property, { seed: 1, numRuns: 5 });
});

test('each element of an Ecore model is found by its fragment', () => {
  const model = loadShop();
  const elements = model.elements();
  expect(elements.map(fragmentOf)).toContain('//Named/name/@eGenericType');
  expect(elements.filter((element) => elementAt(model, fragmentOf(element)) !== element)).toEqual(
    [],
  );
});

test('generic types are among the instances, whatever was asked for before', () => {
  const count = (model, name) => model.instancesOf(ecore().classifier(name)).length;
  const all = loadShop().elements();
  const generic = all.filter(({ metaClass }) => metaClass.name === 'EGenericType');
  expect(generic.length).toBeGreaterThan(0);
  for (const [name, expected] of [
    ['EGenericType', generic.length],
    ['EObject', all.length],
  ]) {
    const model = loadShop();
    const classes = model.instancesOf(ecore().classifier('EClass'));
    expect(count(model, name)).toBe(expected);
    expect(model.instancesOf(ecore().classifier('EClass'))).toBe(classes);
  }
});
