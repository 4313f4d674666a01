// Writes dist/. With --quick, only the command; names after it choose the verbs.
// Each file in scripts/build/ exports a step: `default({ root, dist, quick, verbs })`, which a quick
// build runs only if the file also exports `quick = true`.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const dist = join(root, 'dist');

if (!values.quick) rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });

for (const file of readdirSync(join(root, 'scripts/build')).sort()) {
  const step = await import(`./build/${file}`);
  if (values.quick && !step.quick) continue;
  try {
    await step.default({ root, dist, quick: values.quick, verbs: positionals });
  } catch (error) {
    // esbuild has already printed its own errors.
    console.error(`Build step ${file} failed.`, error.errors ? '' : error);
    process.exitCode = 1;
  }
}
