// Runs a folder of conformance cases on the built command, and compares the cases that fail with
// .ci/known-failures.txt. A new failure is an error, and so is a listed case that passes.
//   node scripts/conformance.js FOLDER [FLAG…]     The flags go to `atl run`.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [folder, ...flags] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node scripts/conformance.js FOLDER [FLAG…]');
  process.exit(2);
}

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const atl = [process.execPath, inProject('dist/cli.js')];
// The runner puts its own words last, so a shell moves ours behind them.
const words =
  flags.length > 0 ? ['sh', '-c', `exec "$0" "$@" ${flags.map(quote).join(' ')}`, ...atl] : atl;
const runner = [join(folder, 'run'), '--command', words.map(quote).join(' ')];
const { stdout, error } = spawnSync('python3', runner, {
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
  maxBuffer: 1 << 28,
});
const [, passed, failedCount] = /^(\d+) passed, (\d+) failed$/m.exec(stdout ?? '') ?? [];
if (!(passed > 0)) {
  console.error(`The conformance runner gave no result. ${error?.message ?? stdout}`);
  process.exit(1);
}

const failed = new Map(
  Array.from(stdout.matchAll(/^FAIL (.*?): .*$/gm), ([line, label]) => [label, line]),
);
const known = readFileSync(inProject('.ci/known-failures.txt'), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'));
const problems = [
  ...[...failed].filter(([label]) => !known.includes(label)).map(([, line]) => line),
  ...known.filter((label) => !failed.has(label)).map((label) => `STALE ${label}: it does not fail`),
];
for (const problem of problems) console.log(problem);
console.log(/^.* byte for byte$/m.exec(stdout)?.[0]);
console.log(
  `Conformance: ${passed} cases pass and ${failedCount} fail; ${known.length} are known to fail.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;

function quote(word) {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
