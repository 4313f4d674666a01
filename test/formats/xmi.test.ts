import { describe, expect, test } from 'vitest';
import { ecore } from '../../src/model/ecore.js';
import { remove } from '../../src/model/edit.js';
import { Marks } from '../../src/model/marks.js';
import { brief, failure, inPieces } from './failures.js';
import { KM3, SHOP, XMI } from './samples.js';
import { bytesOf, ROOT, shop, textOf, workspace } from './support.js';

const names = (elements) => elements.map(({ $name }) => $name);

describe('writing', () => {
  test('gives back the bytes that Eclipse would have written', () => {
    const { load, warnings, reads } = workspace();
    const model = load(inPieces(Buffer.from(XMI, 'latin1'), 7));
    expect(model.roots()[0].$name).toBe('Café & <more> €');
    expect(textOf(model)).toBe(XMI);
    expect([warnings, reads]).toEqual([[], []]);
    expect(model.elements().every(({ mark }) => mark === 0)).toBe(true);
  });

  test('wraps no root or several in xmi:XMI', () => {
    const { load } = workspace();
    const two = `<xmi:XMI ${ROOT}><shop:Item like="/1"/><shop:Item/></xmi:XMI>`;
    expect(textOf(load(two)).split('\n').slice(2)).toEqual([
      '  <shop:Item like="/1"/>',
      '  <shop:Item/>',
      '</xmi:XMI>',
      '',
    ]);
    expect(textOf(load(`<xmi:XMI ${ROOT}/>`))).toMatch(/<xmi:XMI [^>]*\/XMI"\/>\n$/);
  });

  test('spells Ecore as each engine does', () => {
    const model = workspace().resources.loadModel('/w/m.ecore', ecore(), SHOP);
    const emftvm = textOf(model, '/w/o.ecore', { dialect: 'emftvm' });
    expect(emftvm).toContain('name="clerks" upperBound="-1"\n        eType="#//Clerk" containment');
    expect(emftvm).toContain(
      'eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EInt"',
    );
    const emfvm = textOf(model, '/w/o.ecore');
    expect(emfvm).toContain('eKeys="//Named/name"');
    expect(emfvm).toContain('<eType xsi:type="ecore:EDataType" href="http://www.eclipse.org/');
  });

  test.each(['UTF-8', 'UTF-16', 'WINDOWS-1252'])('keeps %s on EMFTVM', (encoding) => {
    const { load } = workspace();
    const text = `<?xml version="1.0" encoding="${encoding}"?>${shop('name="é€😀"')}`;
    const bytes = bytesOf(load(text), '/w/o.xmi', { dialect: 'emftvm' });
    expect(bytes.includes('&#x20ac;')).toBe(false);
    expect(load(bytes).roots()[0].$name).toBe('é€😀');
  });

  test('refuses what XML cannot hold, and references to removed elements', () => {
    const model = workspace().load(shop('best="//@items.0"', '<items/>'));
    const [root] = model.roots();
    root.$name = 'bell\x07';
    expect(failure(() => bytesOf(model)).code).toBe('unwritable-character');
    root.$name = undefined;
    remove(root.$items[0]);
    expect(failure(() => bytesOf(model)).code).toBe('unwritable-reference');
  });

  test('leaves the marks of a run that is going on as they are', () => {
    const model = workspace().load(Buffer.from(XMI, 'latin1'));
    const marks = new Marks();
    marks.during(() => {
      const numbers = model
        .elements()
        .toReversed()
        .map((element) => marks.of(element));
      expect(textOf(model)).toBe(XMI);
      expect(
        model
          .elements()
          .toReversed()
          .map(({ mark }) => mark),
      ).toEqual(numbers);
    });
  });

  test('needs no stack for depth', () => {
    const depth = 4000;
    const parts = '<parts>'.repeat(depth) + '</parts>'.repeat(depth);
    const { load } = workspace();
    const model = load(
      shop(`best="//@items.0${'/@parts.0'.repeat(depth)}"`, `<items>${parts}</items>`),
    );
    const again = load(bytesOf(model));
    expect(again.roots()[0].$best).toBe(again.elements()[depth + 1]);
  });
});

describe('reading', () => {
  test('takes any prefix, and values and references as children', () => {
    const [root] = workspace()
      .load(
        `<Shop xmlns="urn:shop" xmlns:x="http://www.omg.org/spec/XMI/20131001">
          <best x:idref="b"/>
          <items xmlns:s="urn:shop" x:type="s:Book" x:id="b" tags="p  q"><count>4</count></items>
        </Shop>`,
      )
      .roots();
    const { metaClass, $tags, $count } = root.$best;
    expect([metaClass.name, $tags, $count]).toEqual(['Book', ['p', 'q'], 4]);
  });

  test('completes opposites, and keeps the written order of both ends', () => {
    const [root] = workspace()
      .load(
        shop(
          '',
          '<items name="a" sellers="//@clerks.0"/><items name="b" sellers="//@clerks.0"/><items name="c"/>',
          '<clerks name="k" sells="//@items.2 //@items.1"/>',
        ),
      )
      .roots();
    expect(names(root.$clerks[0].$sells)).toEqual(['c', 'b', 'a']);
    expect(names(root.$items[2].$sellers)).toEqual(['k']);
  });

  const foreign = shop(
    'colour="red"',
    '<items xsi:type="shop:Bok"/>',
    '<items xmlns:o="urn:other" xsi:type="o:Item"/>',
    '<xmi:Extension><x/></xmi:Extension>',
    '<items>words</items>',
  );

  test('says what it leaves out', () => {
    const { load, warnings } = workspace();
    expect(load(foreign).elements()).toHaveLength(2);
    expect(warnings.map(brief)).toEqual([
      'content-skipped@1',
      'content-skipped@2',
      'content-skipped@3',
      'extension-skipped@4',
      'stray-text@5',
    ]);
    expect(warnings[1].remedy).toBe("Did you mean 'Book'?");
  });

  test('writes unknown attributes and children again, as EMFVM does', () => {
    const lines = ['  <items o:x="&lt;"/>', '  <xmi:Extension><o:y>a</o:y> <z/></xmi:Extension>'];
    const text = textOf(workspace().load(shop('xmlns:o="urn:other" colour="red"', ...lines)));
    expect(text).toContain('xmlns:o="urn:other" xmlns:shop="urn:shop" colour="red">');
    expect(text.split('\n').slice(2, 4)).toEqual(lines);
  });

  test('rejects it on EMFTVM', () => {
    const { load } = workspace({}, { dialect: 'emftvm' });
    expect(brief(failure(() => load(foreign)))).toBe('unknown-model-feature@1');
  });

  test.each([
    ['<items count="many"/>', 'bad-model-value@2'],
    ['<sign/>', 'abstract-model-class@2'],
    ['<sign xsi:type="shop:Note"/>', 'wrong-model-class@2'],
    ['<items whole="/"/>', 'wrong-model-class@2'],
    ['<items parts="//@items.0"/>', 'contains-itself@2'],
    ['<items whole="//@items.0/@parts.0"><parts/></items>', 'contains-itself@2'],
    ['<items like="//@items.1"/>', 'unresolved-reference@2'],
    ['<items>\n<like href="in.xmi#nobody"/></items>', 'unresolved-reference@3'],
  ])('refuses %s', (line, expected) => {
    expect(brief(failure(() => workspace().load(shop('', line))))).toBe(expected);
  });

  test('keeps an element of the wrong class in a list, as EMF does', () => {
    const { load, warnings } = workspace();
    expect(load(shop('', '<items xsi:type="shop:Clerk"/>')).elements()).toHaveLength(2);
    expect(warnings).toMatchObject([{ code: 'wrong-model-class', severity: 'warning' }]);
  });

  test('shows both namespaces for a model of another metamodel', () => {
    const { load, resources } = workspace();
    const animal = '<Bird xmlns="urn:zoo"/>';
    const both = /'urn:zoo'.*'urn:shop'/;
    expect(failure(() => load(animal)).message).toMatch(both);
    resources.loadMetamodel('/w/zoo.km3', KM3);
    expect(failure(() => load(animal)).message).toMatch(both);
  });

  test('warns of two metamodels with one namespace, and keeps them apart', () => {
    const { load, resources, metamodel, warnings } = workspace();
    resources.loadMetamodel('/w/copy.xmi', SHOP);
    expect(warnings.map(brief)).toEqual(['namespace-clash@2']);
    expect(load(shop('')).roots()[0].metaClass).toBe(metamodel.classifier('Shop'));
  });
});

describe('other files', () => {
  const far = shop('', '<items name="far" like="../in.xmi#//@items.0"/>');

  test('load when a reference is read, once', () => {
    const { load, reads } = workspace({ '/w/lib/f ar.xmi': far });
    const [root] = load(shop('best="lib/f%20ar.xmi#//@items.0"', '<items/>')).roots();
    expect(reads).toEqual([]);
    expect(root.$best.$like[0]).toBe(root.$items[0]);
    expect(root.$best.$name).toBe('far');
    expect(reads).toEqual(['/w/lib/f ar.xmi']);
  });

  test('are found through mappings, and keep their URI', () => {
    const mappings = new Map([['pathmap://LIB/', '/lib']]);
    const { load } = workspace({ '/lib/far.xmi': far }, { mappings });
    const model = load(shop('best="pathmap://LIB/far.xmi#//@items.0"'));
    expect(model.roots()[0].$best.$name).toBe('far');
    expect(textOf(model)).toContain('href="pathmap://LIB/far.xmi#//@items.0"');
  });

  test('that are absent give a warning and an empty element; a URI is never read', () => {
    const { load, warnings, reads } = workspace();
    const model = load(
      shop('', '<items>', '<like href="urn:gone#a"/><like href="gone.xmi#b"/></items>'),
    );
    expect(names(model.roots()[0].$items[0].$like)).toEqual([undefined, undefined]);
    expect(warnings.map(brief)).toEqual(['unresolved-href@3', 'unresolved-href@3']);
    expect(reads).toEqual(['/w/gone.xmi']);
    expect(textOf(model, '/w/out/o.xmi')).toContain('<like href="../gone.xmi#b"/>');
  });

  test('can hold a contained element', () => {
    const { load } = workspace({ '/w/part.xmi': `<shop:Item ${ROOT} name="b"/>` });
    const model = load(shop('', '<items name="a"/><items href="part.xmi#/"/><items name="c"/>'));
    expect(names(model.elements())).toEqual([undefined, 'a', 'b', 'c']);
    const codes = [];
    const text = textOf(model, '/w/o.xmi', { report: ({ code }) => codes.push(code) });
    expect(text).toContain('<items name="a"/>\n  <items href="part.xmi#/"/>');
    expect(codes).toEqual(['stored-apart']);
  });

  test('may be metamodels that are given later and referred to by nsURI', () => {
    const { resources, warnings } = workspace();
    resources.preload('/w/zoo.km3', KM3);
    const pets = resources.loadMetamodel(
      '/w/pets.ecore',
      `<EPackage xmlns="http://www.eclipse.org/emf/2002/Ecore" nsURI="urn:pets">
        <eClassifiers xsi:type="EClass" name="Cat" eSuperTypes="urn:zoo#/0/Animal"/></EPackage>`,
    );
    const animal = resources.loadMetamodel('/w/zoo.km3', KM3).classifier('Animal');
    expect(pets.classifier('Cat').conformsTo(animal)).toBe(true);
    expect(warnings).toEqual([]);
  });

  test('may be metamodels that refer to themselves and to each other by nsURI', () => {
    const { resources, warnings } = workspace();
    const file = (
      own,
      other,
    ) => `<EPackage xmlns="http://www.eclipse.org/emf/2002/Ecore" nsURI="${own}">
      <eClassifiers xsi:type="EClass" name="C">
        <eStructuralFeatures xsi:type="EReference" name="other" eType="EClass ${other}#//C"/>
        <eStructuralFeatures xsi:type="EReference" name="same" eType="EClass ${own}#//C"/>
      </eClassifiers></EPackage>`;
    resources.preload('/w/b.ecore', file('urn:b', 'urn:a'));
    const a = resources.loadMetamodel('/w/a.ecore', file('urn:a', 'urn:b')).classifier('C');
    expect(a.feature('same').type).toBe(a);
    expect(a.feature('other').type.feature('other').type).toBe(a);
    expect(warnings).toEqual([]);
  });

  test('must hold an element of the right class', () => {
    const text = SHOP.replace('"#//Named"', '"http://www.eclipse.org/emf/2002/Ecore#//EString"');
    const { resources } = workspace();
    expect(brief(failure(() => resources.loadMetamodel('/w/b.ecore', text)))).toBe(
      'wrong-model-class@7',
    );
  });

  test('cannot contain each other', () => {
    const holding = (other) => `<shop:Item ${ROOT}><parts href="${other}#/"/></shop:Item>`;
    const model = workspace({ '/w/b.xmi': holding('in.xmi') }).load(holding('b.xmi'));
    expect(failure(() => model.elements()).code).toBe('contains-itself');
  });

  test('supply packages through schemaLocation', () => {
    const { load } = workspace({
      '/w/more.ecore': `<EPackage xmlns="http://www.eclipse.org/emf/2002/Ecore" nsURI="urn:more">
        <eClassifiers xsi:type="EClass" name="Toy" eSuperTypes="shop.ecore#//Item"/></EPackage>`,
    });
    const model = load(
      shop(
        'xmlns:m="urn:more" xsi:schemaLocation="urn:more more.ecore"',
        '<items xsi:type="m:Toy" count="2"/>',
      ),
    );
    expect(model.roots()[0].$items[0]).toMatchObject({ $count: 2, metaClass: { name: 'Toy' } });
    expect(textOf(model)).toContain('Location="urn:more more.ecore urn:shop shop.ecore"');
  });
});
