// What the fuzzers share.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { build } from 'esbuild';

const BATCH = 50;

/** The exports of a TypeScript file under test/. */
export async function loadFromTests(file) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../../test/${file}`, import.meta.url))],
    bundle: true,
    platform: 'node',
    format: 'iife',
    globalName: 'loaded',
    write: false,
  });
  const code = `(require) => { ${outputFiles[0].text}; return loaded; }`;
  return new Script(code, { filename: file }).runInThisContext()(createRequire(import.meta.url));
}

/** Tries seed after seed, and prints the first seed of each crash or hang. */
export function fuzz(name, isAccepted, seconds, firstSeed) {
  const counts = { accepted: 0, refused: 0, crashed: 0 };
  const seen = new Set();
  let seed = Number(firstSeed);
  globalThis.runBatch = () => {
    for (const last = seed + BATCH; seed < last; seed++) {
      counts[isAccepted(seed) ? 'accepted' : 'refused']++;
    }
  };
  const batch = new Script('runBatch()');
  for (const end = Date.now() + seconds * 1000; Date.now() < end;) {
    try {
      batch.runInThisContext({ timeout: 20_000, displayErrors: false });
    } catch (error) {
      counts.crashed++;
      const place = String(error.stack).split('\n').slice(0, 4).join('\n');
      if (!seen.has(place)) console.log(`seed ${seed}: ${place}`);
      seen.add(place);
      seed++;
    }
  }
  console.log(name, counts);
  process.exitCode = counts.crashed > 0 ? 1 : 0;
}
