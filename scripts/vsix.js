// Builds the VS Code extension, with the `atl` command inside it, as atl-VERSION.vsix.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const source = join(root, 'editors/vscode');
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const { version } = manifestOf(root);

execFileSync(process.execPath, [join(root, 'scripts/build.js'), '--quick'], { stdio: 'inherit' });
const stage = mkdtempSync(join(tmpdir(), 'atl-vsix-'));
try {
  const assets = ['README.md', 'language-configuration.json', 'snippets', 'syntaxes'];
  for (const name of assets) cpSync(join(source, name), join(stage, name), { recursive: true });
  cpSync(join(root, 'LICENSE'), join(stage, 'LICENSE'));
  const filter = (path) => !/\.(cache|d\.ts|map)$|[\\/]dist[\\/]playground\b/.test(path);
  cpSync(join(root, 'dist'), join(stage, 'atl'), { recursive: true, filter });
  cpSync(join(root, 'src/project/config/atl.schema.json'), join(stage, 'atl/atl.schema.json'));
  writeFileSync(join(stage, '.vscodeignore'), '');
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifestOf(source), version }));
  const { metafile } = await build({
    absWorkingDir: root,
    metafile: true,
    entryPoints: [join(source, 'src/extension.ts')],
    outfile: join(stage, 'extension.cjs'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
  });
  writeFileSync(join(stage, 'licences.txt'), licencesOf(root, Object.keys(metafile.inputs)));
  await createVSIX({
    cwd: stage,
    packagePath: join(root, `atl-${version}.vsix`),
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
