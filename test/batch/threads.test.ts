import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { atl, folderWith, ROOT } from '../support/command.js';
import { contents, item, items, outcomesOf, PROGRAM } from './models.js';

const BATCH = 'batch Copy.atl -i in/**/*.xmi -o out/{name}.xmi -j 2';
const outcomes = (folder, words) => outcomesOf(atl(folder, `${words} --format json`).stdout);

test('outputs are those of single runs, and a broken model stops no other', () => {
  const folder = folderWith({ ...PROGRAM, ...items(3), 'in/1b.xmi': '<Item' });
  const { status, stderr } = atl(folder, BATCH);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Failed: in.1b\.xmi[^]*4 models: 3 succeeded, 1 failed/);
  for (const n of [0, 1, 2]) atl(folder, `run Copy.atl -i in/${n}.xmi -o single/${n}.xmi`);
  expect(contents(folder, 'out')).toEqual(contents(folder, 'single'));
  expect(contents(folder, 'out')['2.xmi']).toContain('ITEM 2');
});

test('runs that would clash are refused before any starts', () => {
  const folder = folderWith({ ...PROGRAM, 'in/a/x.xmi': item('a'), 'in/b/x.xmi': item('b') });
  expect(atl(folder, BATCH).stderr).toMatch(/would both write/);
  expect(existsSync(join(folder, 'out'))).toBe(false);
  expect(atl(folder, BATCH.replace('{name}', '{dir}/{name}')).status).toBe(0);
  expect(contents(folder, 'out/b')['x.xmi']).toContain('"B"');
});

test.each([
  '-i in/*.xmi -o in/{name}.xmi',
  '-i in/*.xmi -o links/{name}.xmi',
  '-i links/*.xmi -o in/{name}.xmi',
  '-i in/0.xmi -o M.km3',
])('what a batch reads is never replaced: %s', (flags) => {
  const folder = folderWith({ ...PROGRAM, ...items(1), 'links/empty': '' });
  symlinkSync(join(folder, 'in/0.xmi'), join(folder, 'links/0.xmi'));
  const { status, stderr } = atl(folder, `batch Copy.atl ${flags}`);
  expect([status, stderr]).toEqual([1, expect.stringContaining('[batch-overwrites-input]')]);
  expect(contents(folder, 'in')).toEqual({ '0.xmi': item('item 0') });
  expect(readFileSync(join(folder, 'M.km3'), 'utf8')).toBe(PROGRAM['M.km3']);
});

test('a message spells a path as that of a single run does', () => {
  const folder = folderWith({
    ...PROGRAM,
    ...items(3),
    'Two.atl': 'module Two; create OUT : M from A : M, B : M;',
    'more/1.xmi/file': '',
    'more/2.xmi': '',
  });
  const words = (name) => `Two.atl -i A=in/${name}.xmi -i B=more/${name}.xmi -o out/${name}.xmi`;
  const { stderr } = atl(folder, `batch ${words('{name}').replace('{name}', '*')}`);
  expect(stderr).not.toContain(folder);
  for (const name of [0, 1, 2]) {
    const [message] = atl(folder, `run ${words(name)}`).stderr.split('\n');
    expect(message).toMatch(/more.\d\.xmi/);
    expect(stderr).toContain(message);
  }
});

test('--resume redoes what is missing or older than its input or the program', () => {
  const folder = folderWith({ ...PROGRAM, ...items(3) });
  const later = new Date(Date.now() + 3_600_000);
  atl(folder, BATCH);
  rmSync(join(folder, 'out/0.xmi'));
  utimesSync(join(folder, 'in/1.xmi'), later, later);
  expect(outcomes(folder, `${BATCH} --resume`)).toEqual(['succeeded', 'succeeded', 'skipped']);
  utimesSync(join(folder, 'M.km3'), later, later);
  expect(outcomes(folder, `${BATCH} --resume`)).not.toContain('skipped');
});

test('a run that takes too long or too much memory is stopped, and the next goes on', () => {
  const Grow = `query Grow = M!Item.allInstances()->first().name.toSequence()
    ->iterate(c; all : Sequence(OclAny) = Sequence{'a'} | all->union(all->collect(s | Sequence{s})))->size();`;
  const folder = folderWith({
    ...PROGRAM,
    'Grow.atl': Grow,
    'in/a.xmi': item('x'.repeat(40)),
    'endless/a.xmi': item('a', 60),
    'endless/b.xmi': item('b', 60),
    'in/b.xmi': item('b'),
  });
  // Both are endless, since a loaded machine may take any time over a short run.
  expect(
    outcomes(folder, 'batch Copy.atl -i endless/*.xmi -o out/{name}.xmi -j 1 --timeout 0.5'),
  ).toEqual(['job-timed-out', 'job-timed-out']);
  expect(outcomes(folder, 'batch Grow.atl -i in/*.xmi -j 1 --max-memory 64')).toEqual([
    'job-out-of-memory',
    'succeeded',
  ]);
});

test('queries print in the order of their inputs', () => {
  const folder = folderWith({
    ...PROGRAM,
    ...items(3),
    'Name.atl': 'query Name = M!Item.allInstances()->first().name;',
  });
  const single = [0, 1, 2].map((n) => atl(folder, `run Name.atl -i in/${n}.xmi`).stdout).join('');
  expect(single).toContain('item 2');
  expect(atl(folder, 'batch Name.atl -m M.km3 -i in/*.xmi -j 2').stdout).toBe(single);
});

test('the examples of docs/batch.md run', () => {
  const page = readFileSync(join(ROOT, 'docs/batch.md'), 'utf8');
  const library = pathToFileURL(join(ROOT, 'dist/node.mjs')).href;
  const folder = folderWith({
    'example.mjs': /```js\n([^]*?)```/.exec(page)[1].replace('atl-ts/node', library),
  });
  atl(folder, 'init');
  const [, words, shown] = /^\$ atl (.*)\n(.*), in /m.exec(page);
  expect(atl(folder, words.replaceAll("'", '')).stderr).toContain(shown);
  const { stdout, stderr } = spawnSync(process.execPath, ['example.mjs'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout + stderr).toBe('1 succeeded\n');
});
