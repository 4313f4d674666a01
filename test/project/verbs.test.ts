import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { starterFiles } from '../../src/project/init/starter.js';
import { atl, folderWith } from '../support/command.js';
import { emfvmLaunch } from './memory.js';

const { 'atl.json': SETTINGS, ...STARTER } = Object.fromEntries(starterFiles());
const starter = (settings, files = {}) =>
  folderWith({
    ...STARTER,
    'atl.json': JSON.stringify({ ...JSON.parse(SETTINGS), ...settings }),
    ...files,
  });
const read = (...path) => readFileSync(join(...path), 'utf8');

test('a launch configuration runs, and so does the task that init makes of it', () => {
  const Path = {
    IN: '/P/models/library.xmi',
    OUT: '/P/out/c.xmi',
    A: '/P/metamodels/Library.km3',
    B: '/P/metamodels/Catalogue.km3',
  };
  const folder = folderWith({
    ...STARTER,
    'x.launch': emfvmLaunch({ 'ATL File Name': '/P/Library2Catalogue.atl', Path }),
  });
  expect(atl(folder, 'run x.launch')).toMatchObject({ status: 0, stderr: '' });
  const output = read(folder, 'out/c.xmi');
  expect(output).toContain('Tides (1998)');
  writeFileSync(join(folder, 'out/c.xmi'), '');
  expect([atl(folder, 'init').status, atl(folder, 'run atl.json x').status]).toEqual([0, 0]);
  expect(read(folder, 'out/c.xmi')).toBe(output);
  expect(atl(folder, 'init').stderr).toContain('already exists');
});

test('EMFTVM and AM3 tasks chain in memory, and KM3 is a model', () => {
  const script = `<project default="a"><target name="a">
    <emftvm.loadMetamodel name="Library" uri="http://example.org/library"/>
    <emftvm.loadMetamodel name="Catalogue" uri="metamodels/Catalogue.km3"/>
    <emftvm.loadModel name="l" uri="models/library.xmi"/>
    <emftvm.run module="Library2Catalogue" modulePath="./">
      <metamodel name="Library"/><metamodel name="Catalogue"/>
      <inputModel name="l" as="IN"/><outputModel name="c" as="OUT" uri="c.xmi"/>
    </emftvm.run>
    <emftvm.saveModel name="c"/>
    <am3.loadModel name="KM3" metamodel="MOF" nsUri="http://www.eclipse.org/gmt/2005/KM3"/>
    <am3.loadModel name="k" metamodel="KM3" path="metamodels/Library.km3">
      <injector name="ebnf"><param name="name" value="KM3"/></injector>
    </am3.loadModel>
    <am3.query body="KM3!Attribute.allInstances()->size()"><inModel name="IN" model="k"/><inModel name="KM3" model="KM3"/></am3.query>
  </target></project>`;
  const folder = folderWith({ ...STARTER, 'build.xml': script });
  expect(atl(folder, 'run build.xml')).toEqual({ status: 0, stdout: '4\n', stderr: '' });
  expect(read(folder, 'c.xmi')).toContain('Old Charts');
});

test('a case shows the difference, writes nothing, and passes after --update', () => {
  const folder = starter(
    {},
    { 'models/library.xmi': STARTER['models/library.xmi'].replace('Tides', 'Waves') },
  );
  const { status, stdout } = atl(folder, 'test');
  expect(status).toBe(1);
  expect(stdout).toMatch(/FAIL {2}lost books[^]*Tides \(1998\)[^]*Waves \(1998\)/);
  expect(atl(folder, 'test --update').status).toBe(0);
  expect(atl(folder, 'test --lcov lcov.info').status).toBe(0);
  expect(read(folder, 'lcov.info')).toMatch(
    /^SF:Library2Catalogue\.atl$[^]*^FNDA:2,Book2Entry$[^]*^BRH:2$/m,
  );
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test('texts, order and failures are expectations too', () => {
  const swapped = STARTER['tests/catalogue.xmi'].replace(/(.*Tides.*\n)(.*\n)/, '$2$1');
  const folder = starter(
    {
      tasks: { ...JSON.parse(SETTINGS).tasks, query: { module: 'Q.atl' } },
      tests: {
        text: { task: 'query', stdout: 'true.txt', files: { 'note.txt': 'ab.txt' } },
        'other text': { task: 'query', stdout: 'ab.txt' },
        unordered: { expect: { OUT: 'swapped.xmi' }, unordered: true },
        ordered: { expect: { OUT: 'swapped.xmi' } },
        fails: { in: { IN: 'absent.xmi' }, fails: 'no-such-file' },
        'does not fail': { fails: 'no-such-file' },
        nothing: {},
      },
    },
    {
      'Q.atl': "query Q = 'a\\nb'.writeTo('note.txt');",
      'true.txt': 'true\r\n',
      'ab.txt': 'a\r\nb',
      'swapped.xmi': swapped,
    },
  );
  expect(atl(folder, 'test').stdout.match(/^(pass|FAIL) .*/gm)).toEqual([
    'pass  text',
    'FAIL  other text',
    'pass  unordered',
    'FAIL  ordered',
    'pass  fails',
    'FAIL  does not fail',
    'FAIL  nothing',
  ]);
  expect(atl(folder, 'test absent').status).toBe(1);
});
