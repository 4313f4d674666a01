// The `atl` command: a small launcher, and one CommonJS bundle for each verb and each *.worker.ts.
// CommonJS, because starting Node's ES module loader costs a quarter of `node -e 0`.
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from '../licences.js';

export const quick = true;

/** commander imports child_process, and with it streams and sockets, for a feature we do not use. */
const withoutChildProcess = {
  name: 'without-child-process',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: 'none', namespace: 'empty' } : undefined,
    );
    bundler.onLoad({ filter: /^none$/, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

export default async function buildCommand({ root, dist, verbs: chosen }) {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const common = {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    mainFields: ['module', 'main'],
    external: ['bullmq'],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'launcher.url' },
    plugins: [withoutChildProcess],
    logLevel: 'warning',
  };
  const sources = readdirSync(join(root, 'src'), { recursive: true });
  const verbs = readdirSync(join(root, 'src/cli/verbs'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => basename(file, '.ts'));
  const workers = sources.filter((file) => file.endsWith('.worker.ts'));

  const entries = new Map([['overview', `export * from './cli/overview.ts';`]]);
  for (const verb of verbs.filter((name) => chosen.length === 0 || chosen.includes(name))) {
    entries.set(
      verb,
      `import { runVerb } from './cli/frame.ts';
       import { command } from './cli/verbs/${verb}.ts';
       export { command };
       export const main = (args) => runVerb(command(), args);`,
    );
  }
  for (const file of workers) {
    const name = basename(file, '.ts');
    entries.set(name, `import ${JSON.stringify(`./${file}`)};`);
    writeFileSync(join(dist, `${name}.js`), `require('./cli.js').load('${name}');\n`);
  }

  const folder = join(dist, 'bundles');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
  const inputs = [];
  const results = await Promise.allSettled([
    build({
      ...common,
      entryPoints: ['src/cli/launcher/launch.ts'],
      outfile: join(dist, 'cli.js'),
      banner: { js: '#!/usr/bin/env node' },
      define: { VERBS: JSON.stringify(verbs.join(' ')), VERSION: JSON.stringify(manifest.version) },
    }).then(() => chmodSync(join(dist, 'cli.js'), 0o755)),
    ...Array.from(entries, async ([name, contents]) => {
      const stdin = { contents, resolveDir: join(root, 'src') };
      const { outputFiles, metafile } = await build({
        ...common,
        stdin,
        write: false,
        // Each start reads the whole bundle.
        minify: true,
        metafile: true,
      });
      inputs.push(...Object.keys(metafile.inputs));
      writeBundle(folder, name, outputFiles[0].text);
    }),
  ]);
  const failure = results.find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
  writeFileSync(join(folder, 'licences.txt'), licencesOf(root, inputs));
}

/** In the form that src/cli/launcher/bundles.ts reads: a digest, then one function. */
function writeBundle(folder, name, text) {
  // ASCII is read several times faster. esbuild escapes all else but regular expressions and comments.
  const code = text.replace(
    /[^\0-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const digest = createHash('sha256').update(code).digest('hex').slice(0, 16);
  for (const file of readdirSync(folder)) {
    const stale = file.startsWith(`${name}-`) && !file.startsWith(`${name}-${digest}`);
    if (stale) rmSync(join(folder, file), { force: true });
  }
  writeFileSync(
    join(folder, `${name}.js`),
    `//${digest}\n(function (module, exports, require, launcher) {"use strict";\n${code}})\n`,
  );
}
