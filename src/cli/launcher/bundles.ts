// Loads a bundle of the command with V8's code cache, which saves parsing and compiling it again.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** What `import.meta` is inside a bundle: that of dist/cli.js. */
const launcher = {
  get url(): string {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('node:url') as typeof import('node:url')).pathToFileURL(__filename).href;
  },
};

/** A cache holds the functions that one successful run called. Each `use` has its own. */
export function loadBundle<Exports>(name: string, use?: string): Exports {
  const filename = join(__dirname, 'bundles', `${name}.js`);
  const code = readFileSync(filename, 'latin1');
  // V8 checks only the length of the source, so the cache is named by the bundle's digest.
  const digest = code.slice(2, code.indexOf('\n'));
  const key = [name, digest, process.version, process.arch, use].join('-');
  const cache = use === undefined ? undefined : join(__dirname, 'bundles', `${key}.cache`);
  const cachedData = cache === undefined ? undefined : readCache(cache);
  const script = new Script(code, { filename, cachedData });
  if (cache !== undefined && (!cachedData || script.cachedDataRejected)) {
    process.once('exit', (status) => status === 0 && writeCache(cache, script));
  }
  const module = { exports: {} };
  const bundle = script.runInThisContext() as (...args: unknown[]) => void;
  bundle(module, module.exports, require, launcher);
  return module.exports as Exports;
}

function readCache(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

function writeCache(file: string, script: Script): void {
  const temporary = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    // An installation that cannot be written to fails here, before the costly part.
    writeFileSync(temporary, '');
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, file);
  } catch {
    try {
      rmSync(temporary, { force: true });
    } catch {
      // Without a cache the command only starts more slowly.
    }
  }
}
