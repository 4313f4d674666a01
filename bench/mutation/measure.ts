// Labels each mutant by running it, and compares the label with what the checker says.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../src/analysis/check.js';
import { infer } from '../../src/analysis/infer.js';
import { Loader } from '../../src/api/loader.js';
import { analyse, build } from '../../src/api/pipeline.js';
import type { Diagnostic } from '../../src/diagnostics/diagnostic.js';
import { AtlError } from '../../src/diagnostics/error.js';
import { Source } from '../../src/diagnostics/source.js';
import { generateModel } from '../../src/model/generate.js';
import { validateModel } from '../../src/model/validate.js';
import { disk } from '../../src/node/disk.js';
import { readSource } from '../../src/project/read.js';
import { execute } from '../../src/runtime/execute.js';
import { mutantsOf, type Mutant } from './mutate.js';

const MODELS = 40;
const SIZES = [3, 8, 20, 60];

interface Verdict extends Mutant {
  readonly subject: string;
  /** The first thing that went wrong in a run. */
  readonly fault: Diagnostic | undefined;
  /** The first error or warning of the checker. */
  readonly finding: Diagnostic | undefined;
}

/** It runs as plain code, so that the labels owe nothing to inference. */
function faultOf(source: Source, loader: Loader): Diagnostic | undefined {
  try {
    const { program, executable } = build(source, { loader, optimize: false });
    const { metamodels } = program;
    const { name, metamodel } = program.models[0]!;
    for (let seed = 0; seed < MODELS; seed++) {
      const input = generateModel(metamodels.get(metamodel)!, {
        size: SIZES[seed % SIZES.length]!,
        seed,
      });
      const warnings: Diagnostic[] = [];
      const { outputs } = execute(executable, {
        metamodels,
        models: new Map([[name, input]]),
        print: () => undefined,
        writeFile: () => undefined,
        warn: (warning) => warnings.push(warning),
      });
      const [fault] = [
        ...warnings,
        ...[...outputs.values()].flatMap((output) => validateModel(output)),
      ];
      if (fault) return fault;
    }
    return undefined;
  } catch (error) {
    if (error instanceof AtlError) return error.diagnostics[0];
    throw error;
  }
}

function findingOf(source: Source, loader: Loader): Diagnostic | undefined {
  const program = analyse(source, { loader });
  return check(program, infer(program)).find(({ severity }) => severity !== 'hint');
}

function verdictsOf(folder: string, subject: string): Verdict[] {
  const loader = new Loader({ host: disk });
  const original = readSource(disk, join(folder, subject, 'module.atl'));
  const flaw = faultOf(original, loader) ?? findingOf(original, loader);
  if (flaw) throw new Error(`The subject ${subject} has a flaw of its own: ${flaw.message}`);
  return mutantsOf(analyse(original, { loader })).map((mutant) => {
    const source = new Source(original.file, mutant.text);
    return {
      ...mutant,
      subject,
      fault: faultOf(source, loader),
      finding: findingOf(source, loader),
    };
  });
}

function scoreOf(verdicts: readonly Verdict[]): Record<string, number> {
  const count = (holds: (verdict: Verdict) => unknown): number => verdicts.filter(holds).length;
  const faulty = count(({ fault }) => fault);
  const flagged = count(({ finding }) => finding);
  const both = count(({ fault, finding }) => fault && finding);
  const ratio = (total: number): number => Number((both / total).toFixed(3));
  return {
    mutants: verdicts.length,
    faulty,
    flagged,
    precision: ratio(flagged),
    recall: ratio(faulty),
  };
}

export function measure(folder: string, listsDisagreements: boolean): void {
  const verdicts = readdirSync(folder).flatMap((subject) => verdictsOf(folder, subject));
  for (const { subject, description, fault, finding } of listsDisagreements ? verdicts : []) {
    const where = `${subject}, ${description}`;
    if (fault && !finding) console.log(`missed: ${where}\n  ${fault.message}`);
    if (finding && !fault) console.log(`not confirmed: ${where}\n  ${finding.message}`);
  }
  const operators = [...new Set(verdicts.map(({ operator }) => operator))].sort();
  const rows = operators.map((name) => [
    name,
    scoreOf(verdicts.filter(({ operator }) => operator === name)),
  ]);
  console.table(Object.fromEntries([...rows, ['all', scoreOf(verdicts)]]));
}
