// The blocks that are neither commands nor files of a transcript. Each kind needs a test or a reason.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startAdapter } from '../debug/adapter.js';
import { SHOP } from '../formats/samples.js';
import { atl, CLI, folderWith } from '../support/command.js';
import { blockOf, blocksOf, PAGES, read } from './pages.js';

const HERE = 'a test below';
const TAKEN_BY = {
  'docs/architecture.md js plain':
    'nothing: they are excerpts of a module and of its generated code',
  'docs/batch.md js': 'test/batch',
  'docs/check.md atl': HERE,
  'docs/codes.md atl': 'test/analysis/codes.test.ts',
  'docs/debugging.md json ocl': HERE,
  'docs/editors.md lua toml': 'nothing: they set up an editor',
  'docs/formats.md json km3': HERE,
  'docs/formatting.md atl': HERE,
  'docs/language.md atl km3 ocl text xml': 'language.test.ts',
  'docs/library.md ts': 'test/package/package.test.ts',
  'docs/playground.md json': HERE,
};

test('no block of a page is left out', () => {
  const kinds = PAGES.flatMap((page) => {
    const blocks = blocksOf(page);
    const isTranscript = blocks.some(({ language }) => language === 'console');
    const languages = blocks
      .filter(({ file, language }) => !(file && isTranscript) && !/^(sh|console)$/.test(language))
      .map(({ language }) => language);
    return languages.length > 0 ? [[page, ...new Set(languages.sort())].join(' ')] : [];
  });
  expect(kinds).toEqual(Object.keys(TAKEN_BY));
});

test('check.md: each precondition takes away a warning', () => {
  const module = `module M; create OUT : Shop from IN : Shop;
    helper def : names : OclAny = Shop!Product.allInstances()->collect(p | p.successor.name);
    helper def : toys : OclAny = Shop!Toy.allInstances()->collect(t | t.note.size());
    entrypoint rule Start() { do { thisModule.names.debug(); thisModule.toys.debug(); } }`;
  const folder = folderWith({
    'Shop.km3': read('test/analysis/fixtures/Shop.km3'),
    'Without.atl': module,
    'With.atl': blockOf('docs/check.md', 'atl') + module,
  });
  const findings = JSON.parse(atl(folder, 'check . --no-hints --format json').stdout);
  expect(findings.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
    'Without.atl:2 maybe-undefined',
    'Without.atl:3 maybe-undefined',
  ]);
});

test('debugging.md: the launch stops on the condition, and the watches have their values', async () => {
  const page = 'docs/debugging.md';
  const folder = folderWith({}, 'team-directory');
  const launch = JSON.parse(blockOf(page, 'json'), (_, value) =>
    typeof value === 'string' ? value.replace('${workspaceFolder}', folder) : value,
  );
  const [, condition] = /A condition is .*?`(.*?)`/.exec(read(page));
  const lines = readFileSync(launch.program, 'utf8').split('\n');
  const line = lines.findIndex((text) => text.includes('email <-')) + 1;

  const adapter = startAdapter(CLI);
  await adapter.request('initialize', { adapterID: launch.type });
  const launched = adapter.request(launch.request, launch);
  await adapter.event('initialized');
  const breakpoints = [{ line, condition }];
  await adapter.request('setBreakpoints', { source: { path: launch.program }, breakpoints });
  await adapter.request('configurationDone');
  await launched;
  const { evaluate } = await adapter.stop();
  for (const watch of blockOf(page, 'ocl').trim().split('\n')) {
    const [expression, value] = watch.split(/ +-- /);
    expect(await evaluate(expression)).toBe(value);
  }
});

test('formats.md: the JSON and the KM3 are valid', () => {
  const folder = folderWith({
    'shop.ecore': SHOP,
    'shop.json': blockOf('docs/formats.md', 'json'),
    'zoo.km3': blockOf('docs/formats.md', 'km3'),
  });
  for (const words of ['shop.json -m shop.ecore', 'zoo.km3'])
    expect(atl(folder, `validate ${words}`).stderr).toMatch(/^\S+ \d+ elements, valid\n$/);
});

test("formatting.md: the layout is the formatter's", () => {
  const module = `module M;\ncreate OUT : Ledger from IN : Shop;\n\n${blockOf('docs/formatting.md', 'atl')}`;
  const input = module.replace(/\n\t+/g, ' ');
  expect(atl('.', 'fmt -', { input }).stdout).toBe(module);
});

test('playground.md: the trace starts as shown', () => {
  const folder = folderWith({}, 'team-directory');
  atl(folder, 'run Company2Directory.atl -i company.xmi -o out.xmi --trace trace.json');
  const trace = JSON.parse(readFileSync(join(folder, 'trace.json'), 'utf8'));
  trace.transformations[0].links.length = 1;
  expect(trace).toEqual(JSON.parse(blockOf('docs/playground.md', 'json')));
});
