// Feeds damaged files to a reader for a while, and lists the seeds that crash it or make it slow.
// Usage: node --max-old-space-size=512 scripts/fuzz-formats.js READER [SECONDS] [FIRST_SEED]
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { build } from 'esbuild';

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('../test/formats/mutation.ts', import.meta.url))],
  bundle: true,
  format: 'iife',
  globalName: 'mutation',
  write: false,
});
new Script(outputFiles[0].text, { filename: 'mutation.js' }).runInThisContext();
const { READERS, mutant, survives } = globalThis.mutation;

const [reader, seconds = 120, firstSeed = 0] = process.argv.slice(2);
if (!READERS.includes(reader)) {
  console.error(`Usage: node scripts/fuzz-formats.js ${READERS.join('|')} [SECONDS] [FIRST_SEED]`);
  process.exit(2);
}

const BATCH = 50;
const counts = { accepted: 0, refused: 0, crashed: 0 };
const seen = new Set();
let seed = Number(firstSeed);

function crashed(error) {
  counts.crashed++;
  const place = String(error.stack).split('\n').slice(0, 4).join('\n');
  if (!seen.has(place)) console.log(`seed ${seed}: ${place}`);
  seen.add(place);
}

globalThis.runBatch = () => {
  for (const last = seed + BATCH; seed < last; seed++) {
    counts[survives(reader, mutant(reader, seed)) ? 'accepted' : 'refused']++;
  }
};
const batch = new Script('runBatch()');
for (const end = Date.now() + seconds * 1000; Date.now() < end;) {
  try {
    batch.runInThisContext({ timeout: 20_000, displayErrors: false });
  } catch (error) {
    crashed(error);
    seed++;
  }
}
console.log(reader, counts);
process.exitCode = counts.crashed > 0 ? 1 : 0;
