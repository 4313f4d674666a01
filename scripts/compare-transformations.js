// Runs the transformations of a folder of conformance cases on random valid input models, through
// dist/cli.js and through a peer with the command line of `atl run`, and prints where they differ.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';

const USAGE = `Usage: node scripts/compare-transformations.js FOLDER... --peer COMMAND
         [--size 40] [--seed 1] [--models 1] [--only REGEX] [--keep DIR]`;
const TIMEOUT = 60_000;
const STACK_TRACE = /^\s+at .*\.[cm]?[jt]s:\d+/m;
// What Eclipse makes of `'text' + OclUndefined`. It is another on each run.
const UNDEFINED_WITH_ADDRESS = /org\.eclipse[\w.]*\.OclUndefined@[\da-f]+/g;

const option = (value) => ({ type: 'string', default: value });
const { values, positionals: folders } = parseArgs({
  options: {
    peer: { type: 'string' },
    size: option('40'),
    seed: option('1'),
    models: option('1'),
    only: option(''),
    keep: { type: 'string' },
  },
  allowPositionals: true,
});
const [size, firstSeed, models] = [values.size, values.seed, values.models].map(Number);
if (!values.peer || folders.length === 0 || ![size, firstSeed, models].every(Number.isInteger)) {
  console.error(USAGE);
  process.exit(2);
}

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), 'atl-transformations-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));
buildSync({
  entryPoints: [pathOf('test/random/cases.ts')],
  bundle: true,
  platform: 'node',
  format: 'esm',
  outfile: join(scratch, 'cases.mjs'),
});
const { sameButForOrder, writeRandomInputs } = await import(join(scratch, 'cases.mjs'));

const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;
const atl = [process.execPath, pathOf('dist/cli.js')].map(quote).join(' ');

function filesUnder(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => fs.statSync(join(folder, file)).isFile())
    .sort();
}

/** One case for each transformation that has inputs and is meant to succeed. */
function findCases() {
  const cases = new Map();
  for (const root of folders.map((folder) => resolve(folder))) {
    for (const list of filesUnder(root).filter((file) => basename(file) === 'cases.json')) {
      const folder = dirname(join(root, list));
      for (const spec of JSON.parse(fs.readFileSync(join(root, list), 'utf8')).cases) {
        const label = join(relative(dirname(root), folder), spec.name);
        const key = JSON.stringify([folder, spec.module, spec.superimpose, spec.flags]);
        if (spec.fails || Object.keys(spec.inputs ?? {}).length === 0 || cases.has(key)) continue;
        cases.set(key, { label, folder, spec });
      }
    }
  }
  return [...cases.values()].filter(({ label }) => new RegExp(values.only).test(label));
}

function argumentsOf(spec) {
  const pairs = (flag, files = {}, prefix = '') =>
    Object.entries(files).flatMap(([name, file]) => [flag, `${name}=${prefix}${file}`]);
  return [
    ...['run', spec.module],
    ...pairs('-m', spec.metamodels),
    ...pairs('-i', spec.inputs),
    ...pairs('-l', spec.libraries),
    ...pairs('-o', spec.outputs, 'out/'),
    ...(spec.superimpose ?? []).flatMap((file) => ['--superimpose', file]),
    ...(spec.flags ?? []),
  ]
    .map(quote)
    .join(' ');
}

/** Both commands write to out/, since paths can show in results. It is then renamed to `name`. */
function run(command, spec, work, name) {
  const out = join(work, 'out');
  fs.mkdirSync(out, { recursive: true });
  const { status, stdout, stderr, error } = spawnSync(`exec ${command} ${argumentsOf(spec)}`, {
    cwd: work,
    shell: true,
    env: { ...process.env, TZ: 'UTC' },
    timeout: TIMEOUT,
    maxBuffer: 1 << 26,
  });
  fs.writeFileSync(join(out, 'stdout.txt'), stdout);
  fs.writeFileSync(join(work, `${name}.stderr`), stderr);
  fs.renameSync(out, join(work, name));
  return {
    failed: status !== 0,
    crashed: status !== 0 && (status !== 1 || STACK_TRACE.test(`${stderr}`)),
    reason:
      error?.message ?? /^.*\berror\b.*$/im.exec(stderr)?.[0].slice(0, 240) ?? `exit ${status}`,
  };
}

function compareFiles(spec, work) {
  const sides = ['ours', 'peer'].map((side) => join(work, side));
  let verdict = ['agree'];
  let written = false;
  for (const file of new Set(sides.flatMap(filesUnder))) {
    const paths = sides.map((side) => join(side, file));
    if (!paths.every(fs.existsSync)) return ['differ', `only one wrote ${file}`];
    const [ours, peer] = paths.map((path) =>
      fs
        .readFileSync(path, 'latin1')
        .replace(UNDEFINED_WITH_ADDRESS, 'OclUndefined')
        .split(/\r?\n/),
    );
    // An empty model is a declaration and one <xmi:XMI/>.
    written ||= ours.some((line) => !/^(<\?xml .*|<xmi:XMI .*\/>|)$/.test(line));
    if (ours.join('\n') === peer.join('\n')) continue;
    const line = [...ours, undefined].findIndex((text, i) => text !== peer[i]);
    const detail = `${file}:${line + 1}\n  ours: ${ours[line]?.slice(0, 240)}\n  peer: ${peer[line]?.slice(0, 240)}`;
    if (!sameButForOrder(spec, work, file, paths)) return ['differ', detail];
    verdict = ['differ in order', detail];
  }
  return written || verdict[0] !== 'agree' ? verdict : ['agree on empty output'];
}

function compare({ folder, spec: original }, seed, work) {
  for (const file of filesUnder(folder).filter((file) => !file.startsWith('expected/'))) {
    fs.mkdirSync(dirname(join(work, file)), { recursive: true });
    fs.writeFileSync(join(work, file), fs.readFileSync(join(folder, file)));
  }
  let spec;
  try {
    spec = writeRandomInputs(original, work, { size, seed });
  } catch (error) {
    return ['no input', error.message];
  }
  fs.writeFileSync(join(work, 'arguments.txt'), `${argumentsOf(spec)}\n`);
  const ours = run(atl, spec, work, 'ours');
  const peer = run(values.peer, spec, work, 'peer');
  const reasons = `\n  ours: ${ours.reason}\n  peer: ${peer.reason}`;
  if (ours.crashed) return ['crash', reasons];
  if (ours.failed && peer.failed) return ['both fail', reasons];
  if (ours.failed) return ['only ours fails', ours.reason];
  if (peer.failed) return ['only peer fails', peer.reason];
  return compareFiles(spec, work);
}

const counts = new Map();
const cases = findCases();
let differences = 0;
for (const found of cases) {
  for (let seed = firstSeed; seed < firstSeed + models; seed++) {
    const work = join(scratch, 'case');
    const [verdict, detail = ''] = compare(found, seed, work);
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    console.log(`${verdict}: ${found.label}, seed ${seed} ${detail}`.trimEnd());
    if (!/^(agree|both fail|no input)/.test(verdict)) {
      differences++;
      if (values.keep)
        fs.cpSync(work, join(values.keep, `${found.label}-${seed}`), { recursive: true });
    }
    fs.rmSync(work, { recursive: true });
  }
}
console.log(`${cases.length} transformations, ${cases.length * models} runs`);
for (const [verdict, count] of counts) console.log(`  ${count} ${verdict}`);
// A peer that cannot start would fail everywhere, and no agreement would be left.
process.exitCode = differences > 0 || !counts.has('agree') ? 1 : 0;
