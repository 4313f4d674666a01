import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../src/node.js';
import { atl, folderWith } from '../support/command.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const stored = readJson(new URL('samples/trace-1.json', import.meta.url));

function shop(files) {
  const folder = folderWith(files);
  cpSync(new URL('../debug/shop', import.meta.url), folder, { recursive: true });
  return folder;
}

function traceOf(module, files) {
  const folder = shop(files);
  const { status, stderr } = atl(folder, `run ${module} -i basket.xmi -o out.xmi --trace t.json`);
  expect(status, stderr).toBe(0);
  return readJson(join(folder, 't.json'));
}

test('the command and the library give the stored trace of version 1', () => {
  expect(traceOf('Bill.atl')).toEqual(stored);
  const folder = shop();
  const result = compile({ file: join(folder, 'Bill.atl') }).run(
    { IN: { file: join(folder, 'basket.xmi') } },
    { trace: true, onPrint() {} },
  );
  expect(result.trace).toEqual(stored);
});

test('in refining mode sources are where they were, and targets where they are', () => {
  const module = `-- @atlcompiler atl2010
    module R; create OUT : Shop refining IN : Shop;
    rule Drop { from s : Shop!Item (s.name = 'tea') to drop }
    rule Keep { from s : Shop!Item (s.name = 'jam') to t : Shop!Item (price <- 1) }`;
  const [drop, keep] = traceOf('R.atl', { 'R.atl': module }).transformations[0].links;
  expect(drop.sources.s.path).toBe('//@items.0');
  expect([keep.sources.s.path, keep.targets.t.path]).toEqual(['//@items.1', '//@items.0']);
});

test('values of any kind stand under any name', () => {
  const module = `module V; create OUT : Shop from IN : Shop;
    rule Make("__proto__" : OclAny) { to t : Shop!Item }
    entrypoint rule Start() { do { thisModule.Make(Sequence{1, 2.5, 'a', true, OclUndefined, #e}); } }`;
  const { links } = traceOf('V.atl', { 'V.atl': module }).transformations[0];
  expect(Object.entries(links.find(({ rule }) => rule === 'Make').sources)).toEqual([
    ['__proto__', [1, 2.5, 'a', true, null, { text: 'the literal #e' }]],
  ]);
});

test('a report does not change the output, and a failed run writes neither file', () => {
  const folder = shop();
  const both = '-i basket.xmi --trace t.json --report r.html -o';
  expect(atl(folder, `run Fails.atl ${both} a.xmi`).status).toBe(1);
  expect(['t.json', 'r.html'].filter((file) => existsSync(join(folder, file)))).toEqual([]);
  expect(atl(folder, `run Bill.atl ${both} a.xmi`).stdout).toBe('tea\njam\n');
  atl(folder, 'run Bill.atl -i basket.xmi -o b.xmi');
  expect(readFileSync(join(folder, 'a.xmi'))).toEqual(readFileSync(join(folder, 'b.xmi')));
  expect(readJson(join(folder, 't.json'))).toEqual(stored);
});
