// The library's operations that need a model.
import { describe, expect, it } from 'vitest';
import { outputOf, valueOf } from '../guide/library.js';

const helpers = `helper def : owls : Lib!Article = Lib!Article.allInstances()->first();
  helper def : feature(name : String) : OclAny = Lib!Article.getEStructuralFeature(name);`;
const value = (text, dialect = 'emfvm') =>
  valueOf(text.replace(/\b(owls|feature\()/g, 'thisModule.$1'), helpers, { dialect });

describe('elements', () => {
  it.each([
    ['owls.cites.eResource().getURIFragment(owls.cites)', "'//@articles.1'"],
    ["Lib!Journal.getInstanceById('IN', '/0/@articles.1')", 'IN!bats'],
    ["Lib!Journal.getInstanceById('//@articles.1')", 'OclUndefined'],
    ["owls.eResource().getURI().trimSegments(1).appendSegment('a.b').fileExtension()", "'b'"],
    ["Lib!Review.eResource().getURIFragment(feature('cites'))", "'/0/Article/cites'"],
    ['owls.eContainer().eAllContents()', 'Sequence {IN!owls, IN!bats}'],
    ["owls.eGet(feature('state'))", '#printed'],
    [
      "Sequence{owls.eSet(feature('tags'), Set{'a'}), owls.eSet(feature('tags'), Set{'b'}), owls.tags}->last()",
      "Sequence {'b'}",
    ],
    ["owls.refUnsetValue('cites').eIsSet(feature('cites'))", 'false'],
    ["owls.refSetValue('state', Lib!State.getEEnumLiteral('draft')).state", '#draft'],
    [
      "Sequence{feature('tags').isMany(), feature('cites').getEType().getName()}",
      "Sequence {true, 'Article'}",
    ],
    ['owls.hashCode() = owls.cites.hashCode()', 'false'],
  ])('%s is %s', (text, printed) => expect(value(text)).toBe(printed));

  it.each([
    ["owls.eSet(feature('cites'), 1)", 'wrong-operand'],
    ["owls.refSetValue('pages', 1.5)", 'wrong-value-for-attribute'],
    ["owls.refSetValue('state', #lost)", 'no-such-literal'],
    ["owls.refUnsetValue('page')", 'no-such-feature'],
  ])('%s fails with %s', (text, code) => {
    expect(() => value(text)).toThrow(expect.objectContaining({ code }));
  });

  it('sorts by a helper where keys have no order of their own', () => {
    const greater =
      'helper context Lib!Article def : ">"(o : OclAny) : Boolean = self.name > o.name;';
    const sorted = valueOf('Lib!Article.allInstances()->sortedBy(a | a)', greater, {
      dialect: 'emfvm',
    });
    expect(sorted).toBe('Sequence {IN!bats, IN!owls}');
  });

  it('makes new instances in the output', () => {
    const rule = "entrypoint rule R() { do { Lib!Review.newInstance().refSetValue('pages', 2); } }";
    expect(outputOf(rule)).toBe('<Review pages="2"/>');
  });
});
