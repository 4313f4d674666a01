// Runs a project, as `atl run` would with the same files.
import { runSteps } from '../../src/api/steps.js';
import { internalError } from '../../src/diagnostics/catalogue/command.js';
import { fileNotChosen } from '../../src/diagnostics/catalogue/playground.js';
import { AtlError, fail, failOnErrors } from '../../src/diagnostics/error.js';
import { Source } from '../../src/diagnostics/source.js';
import type { TransformStep } from '../../src/project/description.js';
import { baseName } from '../../src/project/paths.js';
import { textOf } from '../../src/project/read.js';
import { watching } from '../../src/report/recording.js';
import type { Snapshot, TextFile } from '../../src/report/snapshot.js';
import { parse } from '../../src/syntax/parse.js';
import { describeSlot, hostOf, type Project, setupOf, type Slot } from './project.js';

export interface Outcome {
  readonly snapshot: Snapshot;
  /** What `writeTo` wrote. */
  readonly written: readonly TextFile[];
  /** Of the transformation alone; absent when it failed. */
  readonly milliseconds?: number;
}

export function run(project: Project): Outcome {
  const written = new Map<string, string>();
  let snapshot: Snapshot | undefined;
  let milliseconds = 0;
  const watched = watching({
    host: hostOf(project.files),
    report: () => undefined,
    print: () => undefined,
    write(file, content) {
      // Outputs stay in memory, so only `writeTo` comes here.
      if (typeof content !== 'function') written.set(baseName(file), textOf(content, file));
    },
    transformed({ result }) {
      snapshot = watched.take()!.succeeded(result);
    },
    during(phase, _subject, work) {
      const start = performance.now();
      const result = work();
      if (phase === 'run') milliseconds = performance.now() - start;
      return result;
    },
  });
  try {
    runSteps({ steps: [stepOf(project)], mappings: new Map() }, watched.options);
  } catch (thrown) {
    const error = thrown instanceof AtlError ? thrown : new AtlError(internalError(String(thrown)));
    return { snapshot: watched.take()?.failed(error) ?? neverStarted(error), written: [] };
  }
  const files = Array.from(written, ([name, text]) => ({ name, text }));
  return { snapshot: snapshot!, written: files, milliseconds };
}

function stepOf(project: Project): TransformStep {
  const { slots, outputs, libraries } = setupOf(project);
  const filled = (role: Slot['role']): Slot[] =>
    slots.filter((slot) => slot.role === role && slot.file !== '');
  const main = project.files.find(({ name }) => name === filled('module')[0]?.file);
  const empty = slots.find(({ file, optional }) => file === '' && !optional);
  // A header that is being typed names all sorts of things.
  if (empty && main) failOnErrors(parse(new Source(main.name, main.text)).diagnostics);
  if (empty) fail(fileNotChosen(describeSlot(empty)));
  return {
    kind: 'transform',
    module: main!.name,
    metamodels: new Map(filled('metamodel').map(({ name, file }) => [name, { file }])),
    inputs: filled('input').map(({ name, metamodel, file }) => ({
      name,
      metamodel,
      from: { file },
    })),
    outputs: outputs.map((name) => ({ name, to: { memory: name } })),
    libraries,
    superimposed: filled('superimposed').map(({ file }) => file),
  };
}

function neverStarted({ diagnostics }: AtlError): Snapshot {
  const nothing = { metamodels: [], models: [], elements: [], links: [], rules: [], unmatched: [] };
  return { ...nothing, printed: '', diagnostics };
}
