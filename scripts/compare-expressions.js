// Runs random OCL expressions through dist/cli.js and through a peer with the command line of
// `atl run`, and prints each on which they differ. Many go into one query, to start few processes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';

const USAGE = `Usage: node scripts/compare-expressions.js --peer COMMAND
         [--dialect emfvm|emftvm] [--count 5000] [--batch 500] [--seed 1]`;
const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';
const FAILED = '(fails)';

const option = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({
  options: {
    peer: { type: 'string' },
    dialect: option('emfvm'),
    count: option('5000'),
    batch: option('500'),
    seed: option('1'),
  },
});
if (!values.peer || !['emfvm', 'emftvm'].includes(values.dialect)) {
  console.error(USAGE);
  process.exit(2);
}

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const { outputFiles } = buildSync({
  entryPoints: [pathOf('test/random/expressions.ts')],
  bundle: true,
  format: 'esm',
  write: false,
});
const code = Buffer.from(outputFiles[0].contents).toString('base64');
const { randomExpressions } = await import(`data:text/javascript;base64,${code}`);
const folder = mkdtempSync(join(tmpdir(), 'atl-expressions-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
// EMFVM knows only the metamodels of its inputs.
writeFileSync(join(folder, 'in.ecore'), `<ecore:EPackage xmlns:ecore="${ECORE}" name="empty"/>`);

/** The printed value of each expression. After one that fails, the rest run in a new process. */
function valuesFrom(command, expressions) {
  if (expressions.length === 0) return [];
  const calls = expressions.map((_, i) => `thisModule.e${i}().debug('value')`);
  const helpers = expressions.map((text, i) => `helper def : e${i}() : OclAny = ${text};`);
  // The first line tells a failing expression from a command that cannot run the query at all.
  const query = `query Q = Sequence{0.debug('start'), ${calls.join(', ')}}->size();`;
  writeFileSync(join(folder, 'Q.atl'), [query, ...helpers].join('\n'));
  const flags = `-m Ecore=${ECORE} -i IN=in.ecore --dialect ${values.dialect}`;
  const { stdout, stderr } = spawnSync(`${command} run Q.atl ${flags}`, {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (!stdout.startsWith('start')) {
    console.error(`${command} could not run the query:\n${stderr}`);
    process.exit(1);
  }
  const printed = Array.from(stdout.matchAll(/^value: (.*)$/gm), (match) => match[1]);
  if (printed.length === expressions.length) return printed;
  const reason = `${FAILED} ${/^.*error.*$/im.exec(stderr)?.[0].slice(0, 160) ?? ''}`;
  return [...printed, reason, ...valuesFrom(command, expressions.slice(printed.length + 1))];
}

const stream = randomExpressions(Number(values.seed), values.dialect);
const counts = { same: 0, different: 0, onlyThePeerFails: 0 };
for (let left = Number(values.count); left > 0; left -= Number(values.batch)) {
  const length = Math.min(left, Number(values.batch));
  const expressions = Array.from({ length }, () => stream.next().value);
  const ours = valuesFrom(`"${process.execPath}" "${pathOf('dist/cli.js')}"`, expressions);
  valuesFrom(values.peer, expressions).forEach((theirs, i) => {
    const [weFail, theyFail] = [ours[i].startsWith(FAILED), theirs.startsWith(FAILED)];
    if (theirs === ours[i] || (weFail && theyFail)) return counts.same++;
    console.log(`${expressions[i]}\n  here: ${ours[i]}\n  peer: ${theirs}`);
    return counts[theyFail ? 'onlyThePeerFails' : 'different']++;
  });
}
console.log(JSON.stringify(counts));
process.exitCode = counts.different > 0 ? 1 : 0;
