// What `atl compile` writes for a built program.
import { moduleOf } from '../codegen/module.js';
import { traceNotCompiled } from '../diagnostics/catalogue/api.js';
import { fail } from '../diagnostics/error.js';
import type { Range } from '../diagnostics/source.js';
import type { Metamodel } from '../model/meta.js';
import { XML_METAMODEL } from '../project/description.js';
import { relativePath } from '../project/folders.js';
import { projectMappings } from '../project/header-locations.js';
import { baseName, folderOf } from '../project/paths.js';
import { readText } from '../project/read.js';
import * as support from '../runtime/support.js';
import { builtInMetamodel } from './built-in.js';
import { COMPILED_VERSION, type CompiledTables } from './compiled.js';
import { Loader } from './loader.js';
import type { Built } from './pipeline.js';
import { hasTraceModel } from './trace-model.js';
import { modelsOf, ownModelsOf } from './wiring.js';

/** Path to text. `loader` is the one that the program was built with. */
export function compiledFiles(built: Built, loader: Loader, file: string): Map<string, string> {
  const { program, generated } = built;
  const { main, units } = program;
  if (hasTraceModel(program)) fail(traceNotCompiled(), main.source.locate(main.name));
  const near = (path: string): string =>
    relativePath(folderOf(loader.fileOf(file)), loader.fileOf(path));
  const range = ({ start, end }: Range): Range => ({ start, end });
  const declared = (models: typeof main.inModels): CompiledTables['header']['inModels'] =>
    models.map((model) => ({ name: { text: model.name.text }, ...range(model) }));
  const sources = generated.sources.map(({ file, text }) => [near(file), text] as const);
  const tables = {
    version: COMPILED_VERSION,
    needs: Object.keys(support),
    manifest: generated.manifest,
    header: {
      kind: main.kind,
      name: { text: main.name.text, ...range(main.name) },
      inModels: declared(main.inModels),
      outModels: declared(main.outModels),
      source: units.indexOf(main),
    },
    ...metamodelTables(program.metamodels, loader, near),
    sources,
    sites: generated.sites,
  } satisfies CompiledTables;

  const inputs = ownModelsOf(program, 'in');
  const allRequired = inputs.length === modelsOf(program, 'in').length;
  const { code, map, types } = moduleOf(generated, {
    file: baseName(file),
    sourceFiles: sources.map(([path]) => path),
    tables,
    inputs: allRequired ? inputs.map(({ name }) => name) : undefined,
    outputs: modelsOf(program, 'out').map(({ name }) => name),
  });
  return new Map([
    [file, code],
    [`${file}.map`, map],
    [file.replace(/\.(m?)js$/, '.d.$1ts'), types],
  ]);
}

/** Loads the metamodels once more, to learn which files that takes. */
function metamodelTables(
  metamodels: ReadonlyMap<string, Metamodel>,
  { host, options }: Loader,
  near: (path: string) => string,
): Pick<CompiledTables, 'metamodels' | 'mappings' | 'files'> {
  const named = Array.from(metamodels, ([name, each]) => [name, locationOf(each)] as const);
  const paths = named.map(([, location]) => location).filter((at) => !builtInMetamodel(at));
  const mappings = new Map([
    ...(paths[0] ? projectMappings(host, paths[0]) : []),
    ...(options.mappings ?? []),
  ]);
  const files = new Map<string, string>();
  const read = (file: string): string | undefined => {
    const text = baseName(file) === '.project' ? undefined : readText(host, file);
    if (text !== undefined) files.set(near(file), text);
    return text;
  };
  const again = new Loader({ host: { read }, mappings, dialect: options.dialect });
  again.preload(paths);
  for (const path of paths) again.metamodel(path);
  return {
    metamodels: named.map(([name, at]) => [name, builtInMetamodel(at) ? at : near(at)]),
    mappings: Array.from(mappings, ([prefix, folder]) => [prefix, near(folder)]),
    files: [...files],
  };
}

function locationOf(metamodel: Metamodel): string {
  const uris = [...metamodel.packages.map(({ nsURI }) => nsURI), XML_METAMODEL];
  return uris.find((uri) => builtInMetamodel(uri) === metamodel) ?? metamodel.model.uri!;
}
