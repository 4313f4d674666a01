// Checks that formatting is idempotent and keeps the tree and the comments of every .atl file under
// a folder. It changes no file. Usage: node scripts/check-formatter.js FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node scripts/check-formatter.js FOLDER');
  process.exit(2);
}

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('../test/formatter/invariants.ts', import.meta.url))],
  bundle: true,
  format: 'esm',
  write: false,
});
const code = Buffer.from(outputFiles[0].contents).toString('base64');
const { decodeText, faultsOfFormatting } = await import(`data:text/javascript;base64,${code}`);

const counts = { passed: 0, failed: 0, unparsed: 0 };
for (const name of readdirSync(folder, { recursive: true }).sort()) {
  if (!name.endsWith('.atl')) continue;
  const file = join(folder, name);
  const faults = faultsOfFormatting(decodeText(readFileSync(file), file).text);
  counts[!faults ? 'unparsed' : faults.length > 0 ? 'failed' : 'passed']++;
  for (const fault of faults ?? ['skipped, for it does not parse'])
    console.log(`${file}: ${fault}`);
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.unparsed} do not parse`);
if (counts.failed > 0 || counts.passed === 0) process.exitCode = 1;
