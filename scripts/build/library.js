// The library: ES modules, and the declarations that its entry points reach.
import { mkdirSync, writeFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';

const ENTRIES = ['src/index.ts', 'src/node.ts', 'src/runtime-any.ts', 'src/runtime-node.ts'];

export default async function buildLibrary({ root, dist }) {
  await build({
    absWorkingDir: root,
    entryPoints: ENTRIES,
    outdir: dist,
    outExtension: { '.js': '.mjs' },
    chunkNames: 'library-[hash]',
    bundle: true,
    // The entry points share their classes.
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2022',
    external: ['node:*', 'bullmq', ...builtinModules],
    logLevel: 'warning',
  });
  await writeDeclarations(root, dist);
}

async function writeDeclarations(root, dist) {
  const { default: ts } = await import('typescript');
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(root, 'tsconfig.types.json'),
    {},
    ts.sys,
  );
  const sources = new Set(ENTRIES.map((entry) => join(root, entry)));
  const program = ts.createProgram([...sources], options);
  for (const source of sources) {
    program.emit(program.getSourceFile(source), (file, text) => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith('.')) continue;
        sources.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    });
  }
  writeFileSync(join(dist, 'types/package.json'), '{ "type": "module" }\n');
}
