import { Command, InvalidArgumentError } from 'commander';
import { compiledFiles } from '../../api/compiled-files.js';
import { Loader } from '../../api/loader.js';
import { build } from '../../api/pipeline.js';
import type { Source } from '../../diagnostics/source.js';
import { disk } from '../../node/disk.js';
import { withStaging } from '../../node/staging.js';
import { stemOf } from '../../project/paths.js';
import { readSource } from '../../project/read.js';
import {
  byName,
  dialectOption,
  examples,
  libraryOption,
  mapOption,
  metamodelOption,
  superimposeOption,
} from '../flags.js';
import { metamodelsByName } from '../metamodel-flags.js';
import { warnings } from '../reporting.js';
import type { RunFlags } from '../run/job.js';

interface Flags extends Omit<RunFlags, 'in' | 'out'> {
  readonly in?: ReadonlyMap<string, string | undefined>;
  readonly out: string;
}

export function command(): Command {
  return new Command('compile')
    .summary('write a transformation as a JavaScript module')
    .description(
      'Compiles a module or a query to an ES module with a source map and types. It holds its ' +
        "metamodels and libraries, and imports only 'atl-ts/runtime'.",
    )
    .argument('<file>', 'FILE.atl')
    .requiredOption('-o, --out <FILE.js>', 'where to write the module', javaScriptFile)
    .addOption(metamodelOption())
    .option(
      '-i, --in <NAME:METAMODEL>',
      "a query's input (default: IN, of its first metamodel)",
      addInput,
    )
    .addOption(libraryOption())
    .addOption(superimposeOption())
    .addOption(dialectOption())
    .addOption(mapOption())
    .option('--no-optimize', 'generate plain code; the result is the same')
    .addHelpText(
      'after',
      examples(
        'atl compile Company2Directory.atl -o directory.js',
        'atl compile Report.atl -m A=a.ecore -i IN:A -o report.mjs',
      ),
    )
    .action(compile);
}

function compile(file: string, flags: Flags): void {
  const read = (path: string): Source => readSource(disk, path);
  const loader = new Loader({ host: disk, mappings: flags.map, report: warnings.report });
  const libraries = byName('-l', flags.lib, stemOf);
  const built = build(read(file), {
    loader,
    metamodels: metamodelsByName(flags.metamodel, file, disk),
    libraries: new Map(Array.from(libraries, ([name, path]) => [name, read(path)])),
    superimposed: flags.superimpose?.map(read),
    dialect: flags.dialect,
    queryInputs: flags.in,
    optimize: flags.optimize,
  });
  withStaging((staging) => {
    for (const [path, text] of compiledFiles(built, loader, flags.out)) staging.write(path, text);
  });
}

function javaScriptFile(file: string): string {
  if (/\.m?js$/.test(file)) return file;
  throw new InvalidArgumentError('Its name must end in .js or .mjs.');
}

function addInput(text: string, earlier: Flags['in'] = new Map()): Flags['in'] {
  const [name, metamodel] = text.split(':');
  return new Map(earlier).set(name!, metamodel);
}
