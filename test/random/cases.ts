// The parts of scripts/compare-transformations.js that need models.
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Loader } from '../../src/api/loader.js';
import { Source } from '../../src/diagnostics/source.js';
import { writeModel } from '../../src/formats/write.js';
import { diffModels } from '../../src/model/diff.js';
import { ECORE_URI } from '../../src/model/ecore.js';
import { setValue } from '../../src/model/edit.js';
import type { Element } from '../../src/model/element.js';
import { generateModel, type GenerateOptions } from '../../src/model/generate.js';
import { isGenerated } from '../../src/model/generate/plan.js';
import { Random } from '../../src/model/generate/random.js';
import type { Feature, Metamodel } from '../../src/model/meta.js';
import type { Model } from '../../src/model/model.js';
import { disk } from '../../src/node/disk.js';
import { writeWhole } from '../../src/node/staging.js';
import { parse } from '../../src/syntax/parse.js';

/** An entry of cases.json. */
interface Case {
  readonly module: string;
  readonly metamodels: Record<string, string>;
  readonly inputs: Record<string, string>;
  readonly outputs?: Record<string, string>;
}

function open(spec: Case, folder: string): { loader: Loader; of: (model: string) => Metamodel } {
  const loader = new Loader({ host: disk, report: () => undefined });
  const unit = parse(new Source(spec.module, readFileSync(join(folder, spec.module), 'utf8')));
  const metamodels = new Map(
    Object.entries(spec.metamodels).map(([name, file]) => [
      name,
      loader.metamodel(file === ECORE_URI ? file : join(folder, file)),
    ]),
  );
  const of = (model: string): Metamodel => {
    const declared = [...unit.inModels, ...unit.outModels].find(({ name }) => name.text === model);
    // A query has no header: its input is NAME:METAMODEL, or has the first metamodel.
    const name = declared?.metamodel.text ?? model.split(':')[1] ?? [...metamodels.keys()][0]!;
    return metamodels.get(name)!;
  };
  return { loader, of };
}

/** Gives the case with the new files as its inputs. */
export function writeRandomInputs(spec: Case, folder: string, options: GenerateOptions): Case {
  const { loader, of } = open(spec, folder);
  const inputs = Object.entries(spec.inputs).map(([name, original], i) => {
    const model = generateModel(of(name), { ...options, seed: options.seed + 1000 * i });
    borrowStrings(model, loader.model(join(folder, original), of(name)), new Random(options.seed));
    const input = `random-${i}${extname(original) === '.ecore' ? '.ecore' : '.xmi'}`;
    const file = join(folder, input);
    writeWhole(file, (write) => writeModel(model, { file }, write));
    return [name, input] as const;
  });
  return { ...spec, inputs: Object.fromEntries(inputs) };
}

/** Guards look for particular names, and some strings must spell numbers. The case's input has those. */
function borrowStrings(model: Model, sample: Model, random: Random): void {
  const strings = (source: Model): [Element, Feature, string][] =>
    source.elements().flatMap((element) =>
      element.metaClass.features
        .filter((feature) => isGenerated(feature) && !feature.id)
        .filter((feature) => typeof element[feature.field] === 'string')
        .map((feature): [Element, Feature, string] => [
          element,
          feature,
          `${element.metaClass.name}.${feature.name}`,
        ]),
    );
  const seen = new Map<string, Set<string>>();
  for (const [element, feature, key] of strings(sample)) {
    seen.set(key, (seen.get(key) ?? new Set<string>()).add(element[feature.field] as string));
  }
  for (const [element, feature, key] of strings(model)) {
    if (seen.has(key)) setValue(element, feature, random.pick([...seen.get(key)!]));
  }
}

/** Whether two versions of an output have the same elements or, for text, the same lines. */
export function sameButForOrder(
  spec: Case,
  folder: string,
  output: string,
  [a, b]: readonly [string, string],
): boolean {
  const [name] = Object.entries(spec.outputs ?? {}).find(([, file]) => file === output) ?? [];
  if (name === undefined) return sortedLines(a) === sortedLines(b);
  const { loader, of } = open(spec, folder);
  try {
    const [first, second] = [loader.model(a, of(name)), loader.model(b, of(name))];
    // Files that differ only in spelling count as different, since we promise Eclipse's bytes.
    const differ = (unordered: boolean): boolean =>
      diffModels(first, second, { unordered }).length > 0;
    return differ(false) && !differ(true);
  } catch {
    return false;
  }
}

function sortedLines(file: string): string {
  return readFileSync(file, 'latin1').split(/\r?\n/).sort().join('\n');
}
