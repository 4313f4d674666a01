// Compiles the program before any job starts, which finds its mistakes once and shows which files it needs.
import { resolve } from 'node:path';
import { declarationOf, modelNamed, ownModelsOf, requireInputs } from '../api/wiring.js';
import { outputNotSaved } from '../diagnostics/catalogue/running.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { disk } from '../node/disk.js';
import type { Host } from '../project/host.js';
import { joinBytes, piecesOf } from '../project/read.js';
import type { BatchOptions } from './batch.js';
import type { Pairs, Recipe } from './job.js';
import { Runner } from './runner.js';

export interface Prepared {
  readonly recipe: Recipe;
  /** Patterns and paths, by the names that the header has for the models. */
  readonly inputs: Pairs;
  readonly outputs: Pairs;
}

export function prepare(module: string, options: BatchOptions, report: Report): Prepared {
  const inputs = pairsOf(options.inputs).map(([key, path]) => {
    const [name, metamodel = null] = key.split(/:(.+)/);
    return { name: name || undefined, metamodel, path };
  });
  const outputs = pairsOf(options.outputs).map(([name, path]) => ({
    name: name || undefined,
    path,
  }));
  const files = new Map<string, string>();
  const recipe: Recipe = {
    folder: process.cwd(),
    module,
    metamodels: Object.entries(options.metamodels ?? {}),
    libraries: Object.entries(options.libraries ?? {}),
    superimposed: options.superimpose ?? [],
    queryInputs: inputs.map(({ name = 'IN', metamodel }) => [name, metamodel]),
    mappings: Object.entries(options.map ?? {}),
    dialect: options.dialect,
    allowInterModelReferences: options.allowInterModelReferences,
    files: [],
  };
  const { program } = new Runner(recipe, recording(files), report).built;

  const named = (
    direction: 'in' | 'out',
    given: readonly { name?: string; path: string }[],
  ): Pairs => {
    const taken = given.map(({ name }) => name);
    return given.map(({ name, path }) => [modelNamed(program, direction, name, taken).name, path]);
  };
  const prepared = {
    recipe: { ...recipe, files: [...files] },
    inputs: named('in', inputs),
    outputs: named('out', outputs),
  };
  requireInputs(
    program,
    prepared.inputs.map(([name]) => name),
    (name) => `Give a file or a pattern for ${name}.`,
  );
  for (const model of ownModelsOf(program, 'out')) {
    if (prepared.outputs.some(([name]) => name === model.name)) continue;
    report(located(outputNotSaved(model.name), declarationOf(program, model)));
  }
  return prepared;
}

function pairsOf(models: BatchOptions['outputs'] = {}): Pairs {
  return typeof models === 'string' ? [['', models]] : Object.entries(models);
}

function recording(files: Map<string, string>): Host {
  return {
    ...disk,
    read(file) {
      const content = disk.read(file);
      if (content === undefined) return undefined;
      const bytes = Buffer.from(joinBytes([...piecesOf(content)]));
      files.set(resolve(file), bytes.toString('base64'));
      return bytes;
    },
  };
}
