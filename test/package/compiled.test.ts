// `atl compile`: its modules run in a folder that has only the built package and the input models.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { atl, folderWith, ROOT } from '../support/command.js';

const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

function install(folder) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/atl-ts'));
  return folder;
}

/** Compiles to gen/t.mjs, and takes the ATL and the metamodels away. */
function compiled(example, module, files = {}) {
  const folder = folderWith(files, example);
  expect(atl(folder, `compile ${module} -o gen/t.mjs`)).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  for (const name of readdirSync(folder)) {
    if (/\.(atl|km3)$|^[A-Z].*\.ecore$/.test(name)) rmSync(join(folder, name));
  }
  return install(folder);
}

function run(folder, code) {
  const imports = `import t from './gen/t.mjs'; import { formatProblem, saveResult } from 'atl-ts/runtime';`;
  writeFileSync(join(folder, 'main.mjs'), `${imports}\n${code}`);
  const { stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return stdout + stderr;
}

test.each([
  ['team-directory', 'Company2Directory.atl', 'company.xmi', 'directory.xmi', ''],
  ['shop-schema', 'Ecore2Sql.atl', 'shop.ecore', 'schema.xmi', ''],
  ['task-cleanup', 'Cleanup.atl', 'board.xmi', 'board.xmi', ''],
  ['orders-invoices', 'Orders2Billing.atl', 'orders.json', 'invoices.json', '3 invoices\n'],
])('%s gives what atl run gives', (example, module, input, output, printed) => {
  const folder = compiled(example, module);
  expect(run(folder, `saveResult(t.run({ IN: '${input}' }), { OUT: 'out/${output}' });`)).toBe(
    printed,
  );
  expect(read(folder, `out/${output}`)).toBe(read(folder, `expected/${output}`));
});

test('a failure names the ATL line, and the source map leads there too', () => {
  const text = `query Q = Machine!State.allInstances()\n  ->collect(s | s.name + '*/ </script> \u2028')\n  ->at(9);`;
  const folder = compiled('turnstile-graph', 'Q.atl', { 'Q.atl': text });
  const failure = run(
    folder,
    `try { t.run({ IN: 'turnstile.xmi' }) } catch (e) { console.log(formatProblem(e)) }`,
  );
  expect(failure).toContain(`${join(folder, 'Q.atl')}:3:`);
  expect(failure).toContain('->at(9)');
  const line =
    read(folder, 'gen/t.mjs')
      .split('\n')
      .findIndex((each) => /\b9\b.*\);$/.test(each)) + 1;
  const map = new TraceMap(read(folder, 'gen/t.mjs.map'));
  expect(originalPositionFor(map, { line, column: 4 })).toMatchObject({
    source: '../Q.atl',
    line: 3,
  });
  expect(read(folder, 'gen/t.mjs')).not.toContain(folder);
});

test('a metamodel comes with the files that it refers to, in whatever encoding', () => {
  const ecore = (name, content) =>
    Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?>
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"
        name="${name}" nsURI="urn:${name}" nsPrefix="${name}">${content}</ecore:EPackage>`,
      'latin1',
    );
  const folder = compiled(undefined, 'Q.atl', {
    'Q.atl': 'query Q = A!Sub.eSuperTypes->first().name;',
    'A.ecore': ecore(
      'a',
      '<eClassifiers xsi:type="ecore:EClass" name="Sub" eSuperTypes="B.ecore#//@eClassifiers.0"/>',
    ),
    'B.ecore': ecore('b', '<eClassifiers xsi:type="ecore:EClass" name="Café"/>'),
  });
  expect(
    run(folder, `console.log(t.run({ IN: { text: '<a:Sub xmlns:a="urn:a"/>' } }).value);`),
  ).toBe('Café\n');
});

test('its types know the names of its models, and a bundle of it holds no compiler', async () => {
  const folder = compiled('team-directory', 'Company2Directory.atl');
  const uses = `import t from './gen/t.mjs';
    t.run({ IN: 'a.xmi' }).output('OUT').roots();
    // @ts-expect-error
    t.run({ IM: 'a.xmi' });
    // @ts-expect-error
    t.run({ IN: 'a.xmi' }).output('OUTPUT');`;
  writeFileSync(join(folder, 'uses.mts'), uses);
  const tsc = [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    ...'--strict --noEmit --module nodenext --lib es2022 uses.mts'.split(' '),
  ];
  expect(spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '',
  });

  const bundled = async (entry) => {
    const stdin = {
      contents: `export * from '${entry}'; export * from './gen/t.mjs';`,
      resolveDir: folder,
    };
    return (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
  };
  expect(await bundled('atl-ts')).toContain('function generate(');
  expect(await bundled('atl-ts/runtime')).not.toContain('function generate(');
});

// Never compile these again: they stand for the modules that users keep.
test.each(readdirSync(join(ROOT, 'test/package/version-1')).filter((name) => !name.includes('.')))(
  'the stored module of version 1 for %s still runs',
  (name) => {
    const folder = install(folderWith());
    cpSync(join(ROOT, 'test/package/version-1', name), join(folder, 'gen'), { recursive: true });
    expect(run(folder, `saveResult(t.run({ IN: 'gen/in.xmi' }), { OUT: 'out.xmi' });`)).toBe('');
    expect(read(folder, 'out.xmi')).toBe(read(folder, 'gen/out.xmi'));
  },
);

test.each([
  ['version: 1', 'version: 2'],
  ['needs: [', 'needs: ["somethingNew",'],
])('a module from a newer release is refused (%s)', (from, to) => {
  const folder = compiled('team-directory', 'Company2Directory.atl');
  writeFileSync(join(folder, 'gen/t.mjs'), read(folder, 'gen/t.mjs').replace(from, to));
  expect(run(folder, '')).toContain('compiled by a newer atl-ts');
});
