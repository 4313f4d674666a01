// Measures the precision and recall of atl check on mutants. See docs/check.md.
// Usage: node bench/mutation/run.js [--list] [FOLDER]
// FOLDER has a folder for each subject, with its module.atl and metamodels.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const { values, positionals } = parseArgs({
  options: { list: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const near = (path) => new URL(path, import.meta.url);
const bundle = near('../../.cache/mutation.mjs');
await build({
  entryPoints: [fileURLToPath(near('measure.ts'))],
  outfile: fileURLToPath(bundle),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
const { measure } = await import(bundle);
measure(positionals[0] ?? fileURLToPath(near('subjects')), values.list);
