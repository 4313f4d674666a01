// Takes damaged programs through the parser, linker, checker, formatter and generator for a while,
// and lists the seeds that crash or hang. The programs are the .atl files under the folders.
// Usage: node --max-old-space-size=1024 scripts/fuzz-atl.js [SECONDS] [FIRST_SEED] [FOLDER...]
import { fuzz, loadFromTests } from './fuzz/harness.js';

const { mutant, samplesIn, survives } = await loadFromTests('random/mutation.ts');

const [seconds = 120, firstSeed = 0, ...folders] = process.argv.slice(2);
const samples = samplesIn(folders.length > 0 ? folders : ['examples']);
fuzz(`${samples.length} programs`, (seed) => survives(mutant(samples, seed)), seconds, firstSeed);
