import fc from 'fast-check';
import { expect, test } from 'vitest';
import { set } from '../../src/formats/build.js';
import { isSet } from '../../src/model/edit.js';
import { Element, EnumLiteral } from '../../src/model/element.js';
import { Model } from '../../src/model/model.js';
import { mutant, READERS, survives } from './mutation.js';
import { bytesOf, workspace } from './support.js';

const text = fc.string({ unit: fc.constantFrom(...'a1 \n\r\t&<>"\']#%/\\é€😀\x85\u2028') });
const some = (values) => fc.option(values, { nil: undefined });
const item = fc.record({
  values: fc.record({
    name: some(text),
    count: fc.integer(),
    price: fc.double(),
    serial: fc.bigIntN(64),
    sold: fc.boolean(),
    size: fc.constantFrom('small', 'XL').map(EnumLiteral.of),
  }),
  tags: fc.array(some(text), { maxLength: 3 }),
  remarks: fc.array(some(text), { maxLength: 1 }),
  kind: fc.constantFrom('plain', 'with id', 'book'),
  place: fc.nat(),
  like: fc.array(fc.nat(), { maxLength: 3 }),
  sellers: fc.array(fc.nat(), { maxLength: 7 }),
});
const plan = fc.record({
  items: fc.array(item, { maxLength: 10 }),
  clerks: fc.uniqueArray(text, { minLength: 1, maxLength: 7 }),
  notes: fc.array(fc.tuple(some(text), some(text)), { maxLength: 3 }),
});

function build(metamodel, { items, clerks, notes }) {
  const model = new Model(metamodel, '/w/in.xmi');
  const create = (name, values, container, feature) => {
    const element = model.create(metamodel.classifier(name));
    for (const [key, value] of Object.entries(values)) set(element, key, value);
    if (container) set(container, feature, element);
    return element;
  };
  const shop = create('Shop', {});
  const staff = clerks.map((name) => create('Clerk', { name }, shop, 'clerks'));
  for (const [key, value] of notes) create('Note', { key, value }, shop, 'notes');
  const made = [];
  items.forEach(({ values, kind, place }, index) => {
    const container = [shop, undefined, ...made][place % (index + 2)];
    const feature = container === shop ? 'items' : 'parts';
    const own = kind === 'book' ? { ...values, isbn: `b${index}` } : values;
    made.push(create(kind === 'book' ? 'Book' : 'Item', own, container, feature));
    if (kind === 'with id') model.setId(made[index], `i${index}`);
  });
  items.forEach(({ tags, remarks, like, sellers }, index) => {
    for (const tag of tags) set(made[index], 'tags', tag);
    for (const remark of remarks) set(made[index], 'remark', remark);
    for (const n of like) set(made[index], 'like', made[n % made.length]);
    for (const n of sellers) set(made[index], 'sellers', staff[n % staff.length]);
  });
  return model;
}

/** All that a model holds, without going through a writer. */
function contents(model) {
  const elements = model.elements();
  const plain = (value) => (value instanceof Element ? elements.indexOf(value) : value);
  return elements.map((element) => [
    element.metaClass.name,
    model.idOf(element),
    ...element.metaClass.features.map((f) => [
      isSet(element, f),
      [element[f.field]].flat().map(plain),
    ]),
  ]);
}

test.each([
  ['/w/a.xmi', 'emfvm'],
  ['/w/a.xmi', 'emftvm'],
  ['/w/a.ecore', 'emftvm'],
  ['/w/a.json', 'emfvm'],
])('nothing is lost through %s on %s', (file, dialect) => {
  const { metamodel, load, warnings } = workspace();
  const property = fc.property(plan, (planned) => {
    const model = build(metamodel, planned);
    const xmi = bytesOf(model);
    const back = load(bytesOf(load(xmi, file), file, { dialect }), file);
    expect(contents(back)).toEqual(contents(model));
    expect(bytesOf(back).toString('latin1')).toBe(xmi.toString('latin1'));
  });
  fc.assert(property, { seed: 3, numRuns: 50 });
  expect(warnings).toEqual([]);
});

test.each(READERS)('damaged %s is read or refused, and never crashes', (reader) => {
  const accepted = Array.from({ length: 150 }, (_, seed) => survives(reader, mutant(reader, seed)));
  expect(new Set(accepted)).toEqual(new Set([true, false]));
});
