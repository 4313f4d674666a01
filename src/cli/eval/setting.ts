// Loads what the flags of `atl eval` and `atl repl` name.
import { Loader } from '../../api/loader.js';
import { queryNeedsMetamodel } from '../../diagnostics/catalogue/running.js';
import { fail, failOnErrors } from '../../diagnostics/error.js';
import { ecore } from '../../model/ecore.js';
import type { Metamodel } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import { disk } from '../../node/disk.js';
import { writeWhole } from '../../node/staging.js';
import { findLibraries } from '../../project/header.js';
import { stemOf } from '../../project/paths.js';
import { readSource } from '../../project/read.js';
import { parse } from '../../syntax/parse.js';
import type { Unit } from '../../syntax/tree.js';
import { byName, inputsOf } from '../flags.js';
import { stdout } from '../output.js';
import { warnings } from '../reporting.js';
import { Evaluator } from './evaluator.js';
import type { EvaluationFlags } from './flags.js';

export function evaluatorFor(flags: EvaluationFlags): Evaluator {
  const { dialect = 'emfvm', map: mappings, optimize } = flags;
  const loader = new Loader({
    host: disk,
    mappings,
    report: warnings.report,
    dialect: dialect === 'emftvm' ? dialect : 'emfvm',
  });
  const metamodels = new Map<string, Metamodel>();
  for (const [name, file] of byName('-m', flags.metamodel, stemOf)) {
    metamodels.set(name, loader.metamodel(file));
  }
  if (!metamodels.has('Ecore')) metamodels.set('Ecore', ecore());
  return new Evaluator({
    dialect,
    optimize,
    metamodels,
    models: loadModels(flags, loader, metamodels),
    libraries: loadLibraries(flags, loader),
    print: (line) => stdout.line(line),
    warn: warnings.report,
    writeFile: (file, content) =>
      writeWhole(file, typeof content === 'string' ? content : (write) => write(content)),
  });
}

/** Without a name the first is `IN`, the second `IN2`. Without a metamodel, the first is meant. */
function loadModels(
  flags: EvaluationFlags,
  loader: Loader,
  metamodels: ReadonlyMap<string, Metamodel>,
): Map<string, Model> {
  const [first = ''] = metamodels.keys();
  const models = new Map<string, Model>();
  for (const input of inputsOf(flags.in)) {
    const { name = models.size === 0 ? 'IN' : `IN${models.size + 1}`, metamodel = first } = input;
    const found = metamodels.get(metamodel) ?? fail(queryNeedsMetamodel(name, metamodel));
    if ('file' in input.from) models.set(name, loader.model(input.from.file, found));
  }
  return models;
}

function loadLibraries(flags: EvaluationFlags, loader: Loader): Map<string, Unit> {
  const files = byName('-l', flags.lib, stemOf);
  const given = new Map(Array.from(files, ([name, file]) => [name, parse(readSource(disk, file))]));
  const libraries = new Map([
    ...given,
    ...findLibraries([...given.values()], given, loader.options),
  ]);
  failOnErrors([...libraries.values()].flatMap((unit) => unit.diagnostics));
  return libraries;
}
