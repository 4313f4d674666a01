import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { atl, folderWith } from '../support/command.js';
import { MINI_UML, PROFILE, SHOP } from './mini-uml.js';

const files = { 'UML.ecore': MINI_UML, 'Db.profile.uml': PROFILE, 'shop.uml': SHOP };

function query(folder, input, ...expressions) {
  const text = `let o : UML!Class = UML!Class.allInstances()->first() in Sequence{${expressions}}.toString()`;
  return atl(folder, ['eval', text, '-m', 'UML=UML.ecore', '-i', `IN:UML=${input}`]);
}

test('derived features come from annotations, from OCL and from the UML room', () => {
  const { stdout, stderr } = query(
    folderWith(files),
    'shop.uml',
    'o.owner.name, o.package.ownedType->last().general->first().qualifiedName',
    "o.getModel().allOwnedElements()->size(), o.width, o.has('id'), o.ownedAttribute->first().type.name",
  );
  expect(stderr).toBe('');
  expect(stdout).toContain("{'Shop', 'Shop::Order', 4, 2, true, 'Integer'}");
});

test('a redefined feature shows the redefining one', () => {
  const { stdout } = query(folderWith(files), 'Db.profile.uml', 'o.ownedAttribute->first().name');
  expect(stdout).toContain("{'rows'}");
});

test.each(['mystery', 'odd'])('%s cannot be computed, and the error names it', (name) => {
  const { status, stderr } = query(folderWith(files), 'shop.uml', `o.${name}`);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`'${name}' of \\w+ cannot be computed`));
});

const MODULE = `module Mark;
create OUT : UML from IN : UML, PRO : UML;
helper def : table : UML!Stereotype = UML!Stereotype.allInstancesFrom('PRO')->first();
rule Model {
  from s : UML!Model in IN
  to t : UML!Model (name <- s.name, ownedType <- s.ownedType)
  do { t.applyProfile(UML!Profile.allInstancesFrom('PRO')->first()); }
}
rule Class {
  from s : UML!Class in IN
  to t : UML!Class (name <- s.name, general <- s.general, key <- k), k : UML!Property (name <- 'key')
  do { t.applyStereotype(thisModule.table); t.setValue(thisModule.table, 'rows', 7); }
}`;

test('a profile is applied, saved with stable ids, and read again', () => {
  const folder = folderWith({ ...files, 'Mark.atl': MODULE });
  const run = () => {
    const words =
      'run Mark.atl -m UML=UML.ecore -i IN=shop.uml -i PRO=Db.profile.uml -o OUT=out.uml';
    expect(atl(folder, words)).toMatchObject({ status: 0 });
    return readFileSync(join(folder, 'out.uml'), 'latin1');
  };
  const text = run();
  expect(text).toMatch(/<Db:Table xmi:id="_\w+" base_Class="_\w+" rows="7"\/>/);
  expect(text).toMatch(/<ownedAttribute [^>]* name="key"/);
  expect(text).toContain('<generalization ');
  expect(run()).toBe(text);
  const { stdout, stderr } = query(
    folder,
    'out.uml',
    "o.getValue(o.getAppliedStereotype('Db::Table'), 'rows')",
  );
  expect([stderr, stdout]).toEqual(['', expect.stringContaining('{7}')]);
});

test('a stereotype needs its profile', () => {
  const folder = folderWith({ ...files, 'Mark.atl': MODULE.replace(/do \{ t.applyProfile.*/, '') });
  const words = 'run Mark.atl -m UML=UML.ecore -i IN=shop.uml -i PRO=Db.profile.uml -o OUT=out.uml';
  expect(atl(folder, words).stderr).toContain('profile-not-applied');
});

test('a copy of UML that was adapted for plain EMF computes nothing', () => {
  const plain = MINI_UML.replace(/ eSuperTypes="[^"]*EModelElement"/, '');
  const folder = folderWith({ 'UML.ecore': plain, 'shop.uml': SHOP.replace('2.1.0', '5.0.0') });
  const { stdout, stderr } = query(folder, 'shop.uml', 'o.name, o.owner');
  expect(stdout).toContain("{'Order', OclUndefined}");
  expect(stderr).toContain('plain-uml-metamodel');
});

const release = (version) => `http://www.eclipse.org/uml2/${version}/UML`;
const tagged = (version) => ({
  'atl.json': '{ "version": 1, "metamodelPath": ["plugins"] }',
  'plugins/uml2/model/UML.ecore': MINI_UML,
  'shop.uml': SHOP,
  'src/Copy.atl': `-- @nsURI UML2=${release(version)}
    module Copy; create OUT : UML2 from IN : UML2;
    rule Class { from s : UML2!Class to t : UML2!Class (name <- s.qualifiedName) }`,
});
const COPY = 'run src/Copy.atl -i IN=shop.uml -o OUT=out.uml';

function copied(files, words = COPY) {
  const folder = folderWith(files);
  expect(atl(folder, words)).toMatchObject({ status: 0 });
  return readFileSync(join(folder, 'out.uml'), 'utf8');
}

test.each(['2.0.0', '3.0.0', '5.0.0'])(
  'UML.ecore is found in a listed folder for the URI of %s',
  (version) => {
    expect(copied(tagged(version))).toContain('name="Shop::Order"');
  },
);

test('the release that is asked for wins over one that is found first', () => {
  const older = MINI_UML.replace(release('5.0.0'), release('3.0.0'));
  const files = { ...tagged('3.0.0'), 'plugins/z/old/model/Old.ecore': older };
  expect(copied(files)).toContain(release('3.0.0'));
});

test('a UML.ecore that is given under another name serves for the URI', () => {
  const files = { ...tagged('2.1.0'), 'atl.json': '{ "version": 1 }' };
  expect(copied(files, `${COPY} -m Other=plugins/uml2/model/UML.ecore`)).toContain('Shop::Order');
});
