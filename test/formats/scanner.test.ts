import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { AtlError } from '../../src/diagnostics/error.js';
import { readXmlTree } from '../../src/formats/xml/tree.js';
import { XML } from './samples.js';
import { brief, failure, inPieces } from './failures.js';

function plain({ name, attributes, children, text }) {
  return { name, attributes: [...attributes], children: children.map(plain), text };
}

function ours(content) {
  try {
    return plain(readXmlTree('a.xml', content));
  } catch (error) {
    if (error instanceof AtlError) return 'refused';
    throw error;
  }
}

function bySaxes(text) {
  const parser = new SaxesParser();
  const open = [{ children: [], text: '' }];
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: Object.entries(attributes), children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (piece) => (open.at(-1).text += piece));
  parser.on('cdata', (piece) => (open.at(-1).text += piece));
  try {
    parser.write(text).close();
  } catch {
    return 'refused';
  }
  return open[0].children[0];
}

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const several = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(''));
const name = fc.constantFrom('a', 'ab', 'a.b', 'p:q', 'é', '_1', '名');
const blank = fc.constantFrom(' ', '\n', '\r\n', '\t', '\r', '  ');
const characters = several(
  fc.oneof(blank, fc.constantFrom(...'x>]-é€😀\ufeff', '&amp;', '&lt;', '&#10;', '&#x1F600;')),
  6,
);
const attribute = fc
  .tuple(blank, name, fc.constantFrom('=', ' =\n'), fc.constantFrom('"', "'"), characters)
  .map(([space, key, equals, quote, value]) => space + key + equals + quote + value + quote);
const aside = fc.oneof(
  joined(fc.constant('<!--'), characters, fc.constant('<-->')),
  joined(fc.constant('<?pi '), characters, fc.constant('?>')),
);
const { element } = fc.letrec((tie) => ({
  content: several(
    fc.oneof(
      { maxDepth: 3 },
      characters,
      aside,
      joined(fc.constant('<![CDATA[<'), characters, fc.constant(']]>')),
      tie('element'),
    ),
    4,
  ),
  element: fc
    .tuple(name, several(attribute, 2), tie('content'))
    .map(([tag, attributes, content]) =>
      content ? `<${tag}${attributes}>${content}</${tag} >` : `<${tag}${attributes}/>`,
    ),
}));
// The comment takes the rest past what is read at once to find the encoding.
const PROLOG = `<?xml version="1.0"?><!--${' '.repeat(2048)}-->`;
const document = joined(several(aside, 1), element, several(fc.oneof(blank, aside), 2));

describe('agrees with saxes', () => {
  test('on documents, in pieces of any size', () => {
    const property = fc.property(document, fc.integer({ min: 1, max: 9 }), (text, size) => {
      expect(ours(inPieces(Buffer.from(PROLOG + text), size))).toEqual(bySaxes(PROLOG + text));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('on damaged documents', () => {
    const damage = fc.constantFrom(
      '',
      ...'<>&"\'/=!-] ;#\0\x01\uffff1',
      ']]>',
      '--',
      '<a>',
      '</a>',
    );
    const property = fc.property(document, fc.nat(), fc.nat(2), damage, (text, at, cut, added) => {
      const points = [...text];
      points.splice(at % points.length, cut, added);
      expect(ours(points.join(''))).toEqual(bySaxes(points.join('')));
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});

test('applies the internal subset', () => {
  const page = readXmlTree('a.xml', XML);
  expect(page.attributes.get('title')).toBe("It's 2020");
  expect(page.children.map(({ line }) => line)).toEqual([10, 12]);
  expect(page.children.map(plain)).toEqual([
    {
      name: 'line',
      attributes: [['kind', 'a']],
      children: [{ name: 'b', attributes: [], children: [], text: 'co' }],
      text: 'By Zoë &  <3 ',
    },
    { name: 'line', attributes: [['kind', 'b']], children: [], text: '' },
  ]);
});

const laughs = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(9)}">`);

test.each([
  ['<a>\n<b>\n</a>', 'malformed-xml@3'],
  ['<a>\r<b>\r\n', 'malformed-xml@3'],
  ['\n<?xml version="1.0"?><a/>', 'malformed-xml@2'],
  ['<a x="1\n2"\n x="2"/>', 'malformed-xml@3'],
  ['<a>\n&nbsp;</a>', 'malformed-xml@2'],
  ['<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</b></a>', 'malformed-xml@1'],
  ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 'malformed-xml@1'],
  ['<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]>\n<a>&e;</a>', 'external-entity@2'],
  ['<!DOCTYPE a [<!ENTITY % e SYSTEM "other.dtd">%e;]><a/>', 'external-entity@1'],
  [`<!DOCTYPE a [<!ENTITY e0 "">${laughs.join('')}]><a x="&e12;"/>`, 'limit-exceeded@1'],
  [`<!DOCTYPE a [<!ENTITY e0 "ha">${laughs.join('')}]><a>&e12;</a>`, 'limit-exceeded@1'],
  [Buffer.from('<a>\n\ncaf\xe9</a>', 'latin1'), 'wrong-encoding@3'],
  [
    Buffer.from('<?xml version="1.0" encoding="ASCII"?>\n<a>\xe9</a>', 'latin1'),
    'wrong-encoding@2',
  ],
  [Buffer.from('<?xml version="1.0" encoding="runes"?><a/>'), 'unknown-encoding@1'],
])('refuses case %#', (content, expected) => {
  expect(brief(failure(() => readXmlTree('a.xml', content)))).toBe(expected);
});

test('refuses nesting past the limit', () => {
  expect(failure(() => readXmlTree('a.xml', '<a>'.repeat(1_000_001))).code).toBe('limit-exceeded');
});

test.each([
  ['UTF-8', Buffer.from('\ufeff<a>é€</a>')],
  ['UTF-16LE', Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-8"?><a>é€</a>', 'utf16le')],
  ['UTF-16BE', Buffer.from('<?xml version="1.0"?><a>é€</a>', 'utf16le').swap16()],
  ['1252', Buffer.from('<?xml version="1.0" encoding="Cp1252"?><a>\xe9\x80</a>', 'latin1')],
  ['Latin-9', Buffer.from('<?xml version="1.0" encoding="ISO-8859-15"?><a>\xe9\xa4</a>', 'latin1')],
])('decodes %s', (_, bytes) => {
  expect(readXmlTree('a.xml', inPieces(bytes, 3)).text).toBe('é€');
});
