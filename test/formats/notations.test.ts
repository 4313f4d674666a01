import { describe, expect, test } from 'vitest';
import { xmlMetamodel } from '../../src/formats/xml/metamodel.js';
import { ecore } from '../../src/model/ecore.js';
import { brief, failure, inPieces } from './failures.js';
import { JSON_MODEL, KM3, SHOP, XML } from './samples.js';
import { textOf, workspace } from './support.js';

describe('JSON', () => {
  test('comes back as it was', () => {
    const model = workspace().load(inPieces(Buffer.from(JSON_MODEL), 5), '/w/any.model');
    expect(model.roots()[0].$best.$serial).toBe(9007199254740993n);
    expect(textOf(model, '/w/out.json')).toBe(JSON_MODEL);
  });

  test('may have eClass last, or not at all', () => {
    const model = workspace().load(
      '[{"items": [{"count": 3.0}, {"isbn": "1", "eClass": "urn:shop#//Book"}],' +
        ' "best": {"$ref": "1"}, "eClass": "urn:shop#//Shop"}]',
    );
    expect(model.elements().map(({ metaClass }) => metaClass.name)).toEqual([
      'Shop',
      'Item',
      'Book',
    ]);
    expect(model.roots()[0].$best.$isbn).toBe('1');
  });

  test.each([
    ['{"eClass": "Shop",\n}', 'malformed-json@2'],
    ['{"eClass": "Shop"}\r\n1', 'malformed-json@2'],
    ['{"eClass": "Item",\n"count": 01}', 'malformed-json@2'],
    ['{"name": "x"}', 'json-shape@1'],
    ['{"eClass": "Shop",\n"name": {}}', 'json-shape@2'],
    ['{"eClass": "Item",\n"count": 1.5}', 'bad-model-value@2'],
    ['{"eClass": "Shop",\n"best": {"$ref": "x"}}', 'unresolved-reference@2'],
  ])('refuses %j', (text, expected) => {
    expect(brief(failure(() => workspace().load(text)))).toBe(expected);
  });
});

describe('KM3', () => {
  test('is a metamodel, and comes back as it was', () => {
    const { resources, warnings } = workspace();
    const zoo = resources.loadMetamodel('/w/zoo.txt', Buffer.from(`\ufeff${KM3}`, 'utf16le'));
    const animals = zoo.classifier('Cage').feature('animals');
    expect(animals).toMatchObject({ lower: 1, upper: Infinity, containment: true, ordered: true });
    expect(animals.opposite).toBe(zoo.classifier('Bird').feature('cage'));
    expect(zoo.packages[0].nsURI).toBe('urn:zoo');
    expect(textOf(zoo.model)).toContain('<eLiterals name="wild" value="2"/>');
    expect(textOf(zoo.model, '/w/out.km3')).toBe(KM3);
    expect(warnings).toEqual([]);
  });

  test('is a model of a given KM3 metamodel', () => {
    const { resources } = workspace();
    const km3 = resources.loadMetamodel(
      '/w/KM3.km3',
      `package KM3 {
        datatype String;
        abstract class Node { attribute location : String; attribute commentsBefore[*] : String; }
        class Metamodel extends Node { reference contents[*] container : Package; }
        class Package extends Class { reference contents[*] container : Class; }
        class Class extends Node { attribute name : String; reference supertypes[*] : Class; }
      }`,
    );
    const text = 'package P {\n\t-- first\n\tclass A {\n\t}\n\n\tclass B extends A {\n\t}\n}\n';
    const model = resources.loadModel('/w/p.km3', km3, text);
    const [, , a, b] = model.elements();
    expect([a.$location, a.$commentsBefore]).toEqual(['3:2-4:3', ['-- first']]);
    expect(b.$supertypes[0]).toBe(a);
    expect(textOf(model, '/w/out.km3')).toBe(text);
  });

  test('says what it cannot express of Ecore', () => {
    const { resources } = workspace();
    const lost = [];
    const report = ({ message }) => lost.push(/'(\w+)'/.exec(message)?.[1]);
    const text = textOf(resources.loadModel('/w/m.ecore', ecore(), SHOP), '/w/m.km3', { report });
    expect(lost).toEqual(expect.arrayContaining(['eKeys', 'iD', 'unsettable']));
    const item = resources.loadMetamodel('/w/m.km3', text).classifier('Item');
    expect(item.feature('count').type.values).toBe('int');
  });

  test.each([
    ['package P {\n clas A {} }', 'km3-syntax@2', "Did you mean 'class'?"],
    [
      'package P { class Abc {}\nclass B extends Acb {} }',
      'km3-unknown-name@2',
      "Did you mean 'Abc'?",
    ],
    [
      'package P { class A {\nreference r : A oppositeOf none; } }',
      'km3-unknown-name@2',
      'Declare it.',
    ],
  ])('refuses %j', (text, expected, remedy) => {
    const found = failure(() => workspace().resources.loadMetamodel('/w/p.km3', text));
    expect([brief(found), found.remedy]).toEqual([expected, remedy]);
  });
});

describe('plain XML', () => {
  const load = (text, keepWhitespace) =>
    workspace().resources.loadModel('/w/a.xml', xmlMetamodel(), text, undefined, keepWhitespace);

  test('becomes nodes, attributes first', () => {
    const nodes = load('<a x="1">\n <b/>t &amp; u</a>').elements();
    expect(
      nodes.map((n) => [n.metaClass.name, n.$name, n.$value, n.$endLine, n.$endColumn]),
    ).toEqual([
      ['Root', 'a', undefined, 2, 19],
      ['Attribute', 'x', '1', undefined, undefined],
      ['Text', '#text', '\n ', 2, 2],
      ['Element', 'b', undefined, 2, 6],
      ['Text', '#text', 't & u', 2, 15],
    ]);
  });

  test("is written in Eclipse's layout", () => {
    expect(textOf(load(XML, false), '/w/b.xml').split('\n')).toEqual([
      "<?xml version = '1.0' encoding = 'ISO-8859-1' ?>",
      "<p:page xmlns:p = 'urn:page' title = 'It&apos;s 2020'>",
      "  <line kind = 'a'>",
      'By Zoë &amp;    <b>co</b>',
      '&lt;3  </line>',
      "  <line kind = 'b'/>",
      '</p:page>',
      '',
    ]);
  });

  test('has an XMI form too', () => {
    const xmi = textOf(load(XML), '/w/a.xmi');
    expect(textOf(load(xmi), '/w/a.xmi')).toBe(xmi);
  });

  test('never lets a name become markup', () => {
    const model = load('<a/>');
    model.roots()[0].$name = 'a><b';
    expect(failure(() => textOf(model, '/w/b.xml')).code).toBe('unwritable-name');
  });
});
