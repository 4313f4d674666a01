// The package as a user gets it: packed, and unpacked into a folder outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { atl, ROOT } from '../support/command.js';

const page = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
const examples = Array.from(page.matchAll(/^```ts\n([^]*?)^```/gm), ([, code], index) => ({
  name: `example${index + 1}`,
  code,
  printed: Array.from(code.matchAll(/console\.log.*; \/\/ (.*)/g), ([, line]) => `${line}\n`).join(
    '',
  ),
}));
let folder;
let installed;
let packed;

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'atl-package-'));
  installed = join(folder, 'node_modules/atl-ts');
  // Packing runs `prepare`, which would build dist/ anew under the other tests.
  const copy = join(folder, 'copy');
  for (const name of ['dist', 'src', 'LICENSE'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  [packed] = JSON.parse(execFileSync('npm', ['pack', '--json'], { cwd: copy, encoding: 'utf8' }));
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', [
    'xzf',
    join(copy, packed.filename),
    '-C',
    installed,
    '--strip-components=1',
  ]);
  cpSync(join(ROOT, 'examples/team-directory'), folder, { recursive: true });
  for (const [, words] of page.matchAll(/^\$ atl (.*)/gm))
    expect(atl(folder, words).status).toBe(0);
  for (const { name, code } of examples) writeFileSync(join(folder, `${name}.mts`), code);
}, 120_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('it holds what was built, without caches', () => {
  const others = packed.files
    .map(({ path }) => path)
    .filter((path) => !/^dist\/.*\.(js|mjs|d\.ts|json|html|css|txt)$/.test(path));
  expect(others.sort()).toEqual(['LICENSE', 'package.json']);
});

test('its command runs with no other package, with a cache, and with a broken one', () => {
  const run = () =>
    node(
      join(installed, 'dist/cli.js'),
      ...'run Company2Directory.atl -i company.xmi -o /dev/stdout'.split(' '),
    );
  const expected = {
    status: 0,
    output: readFileSync(join(folder, 'expected/directory.xmi'), 'utf8'),
  };
  expect([run(), run()]).toEqual([expected, expected]);
  const bundles = join(installed, 'dist/bundles');
  const cache = join(
    bundles,
    readdirSync(bundles).find((name) => /^run-.*cache$/.test(name)),
  );
  writeFileSync(cache, readFileSync(cache).subarray(0, 5000));
  expect(run()).toEqual(expected);
});

test('the caches of a run on a thread hold for the next run', () => {
  const bundles = join(installed, 'dist/bundles');
  const caches = () => readdirSync(bundles).filter((name) => name.endsWith('.cache'));
  for (const name of caches()) rmSync(join(bundles, name));
  const args = 'run Company2Directory.atl -i company.xmi -o out.xmi --max-memory 500'.split(' ');
  const filesAfterRun = () => {
    expect(node(join(installed, 'dist/cli.js'), ...args).status).toBe(0);
    return caches().map((name) => statSync(join(bundles, name)).ino);
  };
  const first = filesAfterRun();
  expect(first).toHaveLength(2);
  expect(filesAfterRun()).toEqual(first);
});

test('the examples of docs/library.md pass strict TypeScript and print what they say', () => {
  const flags = '--strict --noUncheckedIndexedAccess --module nodenext --target es2022'.split(' ');
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(node(tsc, ...flags, ...examples.map(({ name }) => `${name}.mts`))).toEqual({
    status: 0,
    output: '',
  });
  expect(examples.length).toBeGreaterThan(3);
  for (const { name, printed } of examples)
    expect(node(`${name}.mjs`)).toEqual({ status: 0, output: printed });
});

test('a browser bundle of the library runs without Node', async () => {
  const { name, printed } = examples.find(({ code }) => code.includes("from 'atl-ts';"));
  const entryPoints = [join(folder, `${name}.mts`)];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const lines = [];
  runInNewContext(outputFiles[0].text, {
    TextDecoder,
    TextEncoder,
    console: { log: (line) => lines.push(`${line}\n`) },
  });
  expect(lines.join('')).toBe(printed);
});

test('the public API is as docs/api records it', () => {
  const { status, output } = node(join(ROOT, 'scripts/api-report.js'));
  expect(status, output).toBe(0);
  expect(readFileSync(join(ROOT, 'docs/api/node.api.md'), 'utf8')).not.toMatch(/\bany\b/);
});
