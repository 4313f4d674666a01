// Brings a module that `atl compile` wrote to life. Nothing here may import the compiler.
import { compiledByNewer } from '../diagnostics/catalogue/api.js';
import { fail } from '../diagnostics/error.js';
import { Source } from '../diagnostics/source.js';
import { percentDecode } from '../model/percent.js';
import type { Host } from '../project/host.js';
import { folderOf, resolvePath } from '../project/paths.js';
import { dialects } from '../runtime/dialect.js';
import type { Executable, Manifest } from '../runtime/executable.js';
import * as support from '../runtime/support.js';
import { BareLoader } from './bare-loader.js';
import { builtInMetamodel } from './built-in.js';
import { loaderFor, warnOnConsole } from './input.js';
import { fileDialect } from './transfer.js';
import { Transformation } from './transformation.js';
import type { Header } from './wiring.js';

/** @internal */
export const COMPILED_VERSION = 1;

type Pairs = readonly (readonly [string, string])[];

/** @internal The stored format. Paths are as seen from the module. */
export interface CompiledTables {
  readonly version: number;
  /** What the code takes from runtime/support.ts, to which later releases may add. */
  readonly needs: readonly string[];
  readonly manifest: Manifest;
  readonly header: Omit<Header, 'source'> & { readonly source: number };
  /** Name to file, or to the URI of a built-in one. */
  readonly metamodels: Pairs;
  readonly mappings: Pairs;
  /** The code holds for these very metamodels, so their files come with it: path to text. */
  readonly files: Pairs;
  /** The ATL, for messages: path to text. */
  readonly sources: Pairs;
  readonly sites: readonly number[];
}

interface CompiledModule extends CompiledTables, Pick<Executable, 'instantiate'> {
  /** A bundler may leave it undefined. */
  readonly url: string | undefined;
}

/** Only the modules that `atl compile` writes call this. */
export function fromCompiled(module: { readonly version: number }, host?: Host): Transformation {
  if (module.version > COMPILED_VERSION) fail(compiledByNewer(`format ${module.version}`));
  const stored = module as CompiledModule;
  const { manifest, header, sites, instantiate } = stored;
  const lacking = stored.needs.find((name) => !(name in support));
  if (lacking !== undefined) fail(compiledByNewer(`'${lacking}'`));

  const path = (name: string): string => resolvePath(folderOfUrl(stored.url), name);
  const sources = stored.sources.map(([file, text]) => new Source(path(file), text));
  const files = new Map(stored.files.map(([file, text]) => [path(file), text]));
  const dialect = dialects[manifest.dialect];
  const own = new BareLoader({
    host: { read: (file) => files.get(file) },
    mappings: new Map(stored.mappings.map(([prefix, folder]) => [prefix, path(folder)])),
    report: warnOnConsole,
    dialect: fileDialect({ dialect }),
  });
  const locations = stored.metamodels.map(([, at]) => (builtInMetamodel(at) ? at : path(at)));
  own.preload(locations);
  const metamodels = new Map(
    stored.metamodels.map(([name], index) => [name, own.metamodel(locations[index]!)]),
  );

  const main = { ...header, source: sources[header.source]! };
  return Transformation.of(
    {
      program: { main, dialect, metamodels, models: manifest.models },
      executable: { manifest, sources, sites, points: [], instantiate },
    },
    [],
    own.fresh({ host: loaderFor({ host }).host }),
  );
}

function folderOfUrl(url: string | undefined): string {
  if (!url?.startsWith('file://')) return '.';
  return folderOf(percentDecode(new URL(url).pathname).replace(/^\/(?=[A-Za-z]:)/, ''));
}
