// Compares the built library's declarations with docs/api/, or with --update rewrites the reports.
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const update = process.argv.includes('--update');
const reportFolder = join(root, 'docs/api');
mkdirSync(reportFolder, { recursive: true });

for (const entry of ['index', 'node', 'runtime-node']) {
  const entryFile = join(root, `dist/types/${entry}.d.ts`);
  const compilerOptions = {
    module: 'nodenext',
    lib: ['es2023'],
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    strict: true,
    skipDefaultLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entryFile,
      compiler: { overrideTsconfig: { compilerOptions, files: [entryFile] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder,
        reportTempFolder: join(root, '.cache/api'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { 'ae-forgotten-export': { logLevel: 'error' } },
      },
    },
  });
  if (!Extractor.invoke(config, { localBuild: update }).succeeded) {
    console.error('If the change is meant, record it: npm run api -- --update');
    process.exitCode = 1;
  }
}
