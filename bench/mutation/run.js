// Measures the precision and recall of atl check on mutants. See docs/check.md.
// Usage: node bench/mutation/run.js [--list]
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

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
measure(fileURLToPath(near('subjects')), process.argv.includes('--list'));
