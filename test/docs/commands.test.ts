// The command lines that pages show without their output. Each must succeed on files of its names.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folderWith, ROOT } from '../support/command.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** Servers never end, and the tests of their own rooms start them. */
const NEEDS_MORE = /--redis|^atl playground(?! --save)|UML\.ecore/;

const lines = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .flatMap((name) => {
    const page = read(`docs/${name}`);
    const fenced = page.match(/```sh\n[^]*?```/g) ?? [];
    const indented = page.replace(/```[^]*?```/g, '').match(/^ {4}atl .*/gm) ?? [];
    return [...fenced, ...indented].flatMap((block) => block.match(/(?<=^ *)atl .*/gm) ?? []);
  })
  .filter((line) => !NEEDS_MORE.test(line));

const MODULE = `module M;
create OUT : Shop from IN : Shop;

rule Copy {
\tfrom
\t\ts : Shop!Item
\tto
\t\tt : Shop!Item
}
`;
const KM3 = 'package Shop { class Item { reference parts[*] container : Item; } }';
const ECORE = `<ecore:EPackage xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Shop" nsURI="Shop" nsPrefix="s">
  <eClassifiers xsi:type="ecore:EClass" name="Item"/>
</ecore:EPackage>`;
const MODEL = '<Item xmlns="Shop"/>';

const map = (key, entries) =>
  `<mapAttribute key="${key}">${Object.entries(entries)
    .map(([name, value]) => `<mapEntry key="${name}" value="${value}"/>`)
    .join('')}</mapAttribute>`;
const LAUNCH = `<launchConfiguration type="org.eclipse.m2m.atl.adt.launching.atlTransformation">
  <stringAttribute key="ATL File Name" value="A2B.atl"/>
  ${map('Input', { IN: 'Shop' })}${map('Output', { OUT: 'Shop' })}
  ${map('Path', { IN: 'a.xmi', OUT: 'b.xmi', Shop: 'Shop.km3' })}
</launchConfiguration>`;

const named = (names, content) => names.split(' ').map((name) => [name, content]);
const FILES = Object.fromEntries([
  ...named('A2B.atl Families2Persons.atl in.atl src/A2B.atl', MODULE),
  ...named('Shop.km3 src/Shop.km3 Families.km3', KM3),
  ...named('Families.ecore Net.ecore', ECORE),
  ...named('a.xmi families.xmi shop.xmi expected.xmi actual.xmi', MODEL),
  ['Families2Persons.launch', LAUNCH],
  ['build.xml', '<project default="all"><target name="all"/></project>'],
  ['pom.xml', '<project/>'],
]);

test('the pages have such lines', () => expect(lines.length).toBeGreaterThan(10));

test.skipIf(process.platform === 'win32').each(lines)('%s', (line) => {
  const example = line.includes('company.xmi') ? 'team-directory' : undefined;
  const script = `atl() { "$NODE" "$CLI" "$@"; }; ${line.replace('[TARGET]', 'all')}`;
  const { status, stderr } = spawnSync('sh', ['-c', script], {
    cwd: folderWith(FILES, example),
    env: { ...process.env, NODE: process.execPath, CLI },
    encoding: 'utf8',
  });
  expect({ status, stderr }).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('error'),
  });
});
