import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { atl, folderWith } from '../support/command.js';
import { KM3, SHOP, XMI } from './samples.js';

const quiet = { status: 0, stdout: '', stderr: '' };

test('XMI comes back from JSON as it was', () => {
  const xmi = Buffer.from(XMI, 'latin1');
  const folder = folderWith({ 'shop.ecore': SHOP, 'é 1/in.xmi': xmi });
  expect(atl(folder, ['convert', 'é 1/in.xmi', 'a.json', '-m', 'shop.ecore'])).toEqual(quiet);
  expect(atl(folder, 'convert a.json out/b.xmi -m shop.ecore')).toEqual(quiet);
  expect(readFileSync(join(folder, 'out/b.xmi'))).toEqual(xmi);
});

test('a metamodel and an XML document need no -m', () => {
  const folder = folderWith({ 'zoo.km3': KM3, 'a.xml': '<a x="1">b</a>' });
  const text = (file) => readFileSync(join(folder, file), 'utf8');
  expect(atl(folder, 'convert zoo.km3 zoo.ecore')).toEqual(quiet);
  expect(text('zoo.ecore')).toContain('eSuperTypes="#/0/Animal"');
  expect(atl(folder, 'convert a.xml a.xmi')).toEqual(quiet);
  expect(atl(folder, 'convert a.xmi b.xml')).toEqual(quiet);
  expect(text('b.xml')).toContain("\n<a x = '1'>b</a>\n");
});

test('says plainly when memory runs out', () => {
  const folder = folderWith({ 'a.xml': `<a>${'<b/>'.repeat(1_000_000)}</a>`, 'b.xml': '<b/>' });
  const { status, stderr } = atl(folder, 'convert a.xml a.xmi --max-memory 32');
  expect([status, stderr]).toEqual([1, expect.stringContaining('[out-of-memory]')]);
  expect(atl(folder, 'convert b.xml b.xmi --max-memory 32')).toEqual(quiet);
  expect(readdirSync(folder).sort()).toEqual(['a.xml', 'b.xmi', 'b.xml']);
});

test('a failure names the line, and leaves the earlier output whole', () => {
  const folder = folderWith({ 'bad.km3': 'package P {\n  clas A {}\n}', 'out.ecore': 'before' });
  const { status, stderr } = atl(folder, 'convert bad.km3 out.ecore');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^bad\.km3:2:3: error/)]);
  expect(readFileSync(join(folder, 'out.ecore'), 'utf8')).toBe('before');
});
