// Feeds damaged files to a reader for a while, and lists the seeds that crash it or make it slow.
// Usage: node --max-old-space-size=512 scripts/fuzz-formats.js READER [SECONDS] [FIRST_SEED]
import { fuzz, loadFromTests } from './fuzz/harness.js';

const { READERS, mutant, survives } = await loadFromTests('formats/mutation.ts');

const [reader, seconds = 120, firstSeed = 0] = process.argv.slice(2);
if (!READERS.includes(reader)) {
  console.error(`Usage: node scripts/fuzz-formats.js ${READERS.join('|')} [SECONDS] [FIRST_SEED]`);
  process.exit(2);
}

fuzz(reader, (seed) => survives(reader, mutant(reader, seed)), seconds, firstSeed);
