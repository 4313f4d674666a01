// Times the workloads on the built command and on any peers that take `atl run`'s command line.
//   npm run bench -- [--peer COMMAND]… [--scale N] [--runs N] [--only NAME]
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeShop } from './input.js';

/** Elements in the input. The last two take quadratic time where nothing prevents it. */
const SIZES = { Rules: 100_000, Search: 20_000, Accumulate: 50_000 };
const GNU_TIME = '/usr/bin/time';

const { values: options } = parseArgs({
  options: {
    peer: { type: 'string', multiple: true, default: [] },
    scale: { type: 'string', default: '1' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string' },
  },
});
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const atl = [process.execPath, beside('../../dist/cli.js')];
const commands = [atl, ...options.peer.map((peer) => peer.split(' '))];
const folder = mkdtempSync(join(tmpdir(), 'atl-bench-'));

/** A peer's flags go last, so that `run` is the first word. */
function wordsFor(command, words) {
  const flag = command.findIndex((word) => word.startsWith('--'));
  return flag < 0 ? [...command, ...words] : command.toSpliced(flag, 0, ...words);
}

function measure(command, workload, output) {
  const metamodels = ['-m', 'Shop=Shop.ecore', '-m', 'Ledger=Ledger.ecore'];
  const files = ['-i', 'IN=in.xmi', '-o', `OUT=${output}`];
  const module = beside(`workloads/${workload}.atl`);
  const words = wordsFor(command, ['run', module, ...metamodels, ...files, '--timings']);
  const hasTime = process.platform === 'linux' && existsSync(GNU_TIME);
  const [program, ...args] = hasTime ? [GNU_TIME, '-f', '%M', '-o', 'memory', ...words] : words;
  const started = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
  const whole = performance.now() - started;
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr}`);
  const phases = JSON.parse(stderr.split('\n').findLast((line) => line.startsWith('{')));
  const memory = hasTime ? Number(readFileSync(join(folder, 'memory'), 'utf8')) / 1024 : NaN;
  return { whole, ...phases, memory };
}

function median(samples, key) {
  return samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1];
}

function isSameOutput(output) {
  const words = [atl[1], 'diff', 'out0.xmi', output, '-m', 'Ledger.ecore'];
  return spawnSync(atl[0], words, { cwd: folder, stdio: 'ignore' }).status === 0;
}

function compare(workload, size) {
  writeShop(join(folder, 'in.xmi'), size);
  const samples = commands.map(() => []);
  // The commands take turns, and the first round only fills their caches.
  for (let round = 0; round <= Number(options.runs); round++) {
    commands.forEach((command, i) => {
      const sample = measure(command, workload, `out${i}.xmi`);
      if (round > 0) samples[i].push(sample);
    });
  }
  const keys = ['whole', 'compile', 'load', 'run', 'save', 'memory'];
  const rows = samples.map((own, i) => {
    const same = i === 0 || isSameOutput(`out${i}.xmi`);
    if (!same) process.exitCode = 1;
    const ratio = (key) =>
      same ? (median(own, key) / median(samples[0], key)).toFixed(1) : 'differs';
    return {
      command: i === 0 ? 'atl' : `peer ${i}`,
      ...Object.fromEntries(keys.map((key) => [key, Math.round(median(own, key))])),
      'whole / atl': ratio('whole'),
      'run / atl': ratio('run'),
    };
  });
  console.log(`${workload}, ${size} elements (medians, in ms and MB)`);
  console.table(rows);
}

try {
  for (const name of ['Shop', 'Ledger']) {
    const words = [atl[1], 'convert', beside(`workloads/${name}.km3`), `${name}.ecore`];
    execFileSync(atl[0], words, { cwd: folder });
  }
  for (const [workload, size] of Object.entries(SIZES)) {
    if ((options.only ?? workload) === workload) compare(workload, size * Number(options.scale));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
