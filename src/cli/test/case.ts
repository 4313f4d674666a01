// Runs one case of atl.json. Whatever the run writes stays in memory.
import { resolve } from 'node:path';
import { Loader } from '../../api/loader.js';
import { type Outcome, runSteps, type StepOptions } from '../../api/steps.js';
import { bytesOf } from '../../batch/storage.js';
import {
  didNotFail,
  expectsNothing,
  fileNotWritten,
  noExpectedFile,
  resultDiffers,
} from '../../diagnostics/catalogue/testing.js';
import { type Diagnostic, located } from '../../diagnostics/diagnostic.js';
import { AtlError, fail, failOnErrors } from '../../diagnostics/error.js';
import { disk, shortPath } from '../../node/disk.js';
import { withStaging } from '../../node/staging.js';
import type { Project, TestSettings } from '../../project/config/project.js';
import { describeInputs, describeTask, type TaskDescription } from '../../project/config/tasks.js';
import type { Host } from '../../project/host.js';
import { joinBytes, piecesOf, textOf } from '../../project/read.js';
import { modelDifferences, textDifferences } from './differences.js';

export interface CaseOptions extends Pick<StepOptions, 'probe' | 'report'> {
  /** Rewrites the expected files that differ. */
  readonly update?: boolean;
}

interface Expectation {
  readonly what: string;
  readonly file: string;
  readonly actual: Uint8Array;
  differences(expected: Uint8Array): string[];
}

/** Throws an AtlError if the case fails. Gives the files that it has updated. */
export function runCase(project: Project, name: string, options: CaseOptions): string[] {
  const { document, settings } = project;
  const test = settings.tests![name]!;
  const at = document.locate(settings.tests, name);
  if (Object.keys({ ...test.expect, ...test.files }).length === 0 && !test.stdout && !test.fails) {
    fail(expectsNothing(), at);
  }
  const task = withCase(project, describeTask(project, test.task, at), test);
  const written = new Map<string, Uint8Array>();
  const host: Host = { ...disk, read: (file) => written.get(resolve(file)) ?? disk.read(file) };
  const outcomes: Outcome[] = [];
  let printed = '';
  try {
    runSteps(task, {
      host,
      report: options.report,
      probe: options.probe,
      print: (line) => (printed += `${line}\n`),
      write: (file, content) => written.set(resolve(file), bytesOf(content)),
      transformed: (outcome) => outcomes.push(outcome),
    });
    if (test.fails !== undefined) fail(didNotFail(test.fails), at);
  } catch (error) {
    if (!(error instanceof AtlError) || error.code !== test.fails) throw error;
  }

  const writtenTo = (file: string): Uint8Array =>
    written.get(resolve(file)) ??
    fail(fileNotWritten(file, [...written.keys()].map(shortPath)), at);
  const text = (what: string, file: string, actual: Uint8Array): Expectation => ({
    what,
    file: project.path(file),
    actual,
    differences: (expected) => textDifferences(textOf(expected, file), textOf(actual, file)),
  });
  const model = (output: string, file: string): Expectation => {
    const actual = writtenTo(file);
    const { program } = outcomes.findLast(({ step }) =>
      step.outputs.some(({ name }) => name === output),
    )!;
    const declared = program.models.find(({ name }) => name === output);
    const load = (content: Uint8Array): ReturnType<Loader['model']> => {
      const loader = new Loader({ host, mappings: task.mappings, report: options.report });
      for (const metamodel of program.metamodels.values()) loader.register(metamodel);
      const metamodel =
        program.metamodels.get(declared?.metamodel ?? '') ??
        outcomes.at(-1)!.result.outputs.get(output)!.metamodel;
      return loader.model(file, metamodel, content);
    };
    const differences = (expected: Uint8Array): string[] =>
      modelDifferences(load(expected), load(actual), test.unordered ?? false);
    return { what: `The output ${output}`, file, actual, differences };
  };
  const expectations = [
    ...Object.entries(test.expect ?? {}).map(([output, file]) => model(output, project.path(file))),
    ...Object.entries(test.files ?? {}).map(([path, file]) =>
      text(`The file '${path}'`, file, writtenTo(path)),
    ),
    ...(test.stdout === undefined
      ? []
      : [text('The printed text', test.stdout, Buffer.from(printed))]),
  ];
  if (options.update) return update(expectations);
  failOnErrors(
    expectations.flatMap((each) => compare(each) ?? []).map((problem) => located(problem, at)),
  );
  return [];
}

/** The task with the case's inputs, and with each expected output also saved to its expected file. */
function withCase(project: Project, task: TaskDescription, test: TestSettings): TaskDescription {
  const steps = [...task.steps];
  for (const input of describeInputs(project, test.in)) {
    const isReplaced = ({ name, from }: typeof input): boolean =>
      name === input.name && 'file' in from;
    // Steps that read the same file all get the new one.
    const original = steps.flatMap(({ inputs }) => inputs).find(isReplaced);
    if (!original) steps[0] = { ...steps[0]!, inputs: [...steps[0]!.inputs, input] };
    const isSame = ({ from }: typeof input): boolean =>
      JSON.stringify(from) === JSON.stringify(original?.from);
    steps.forEach((step, index) => {
      const inputs = step.inputs.map((each) =>
        isSame(each)
          ? { ...each, metamodel: input.metamodel ?? each.metamodel, from: input.from }
          : each,
      );
      steps[index] = { ...step, inputs };
    });
  }
  for (const [name, file] of Object.entries(test.expect ?? {})) {
    const found = steps.findLastIndex(({ outputs }) =>
      outputs.some((output) => output.name === name),
    );
    const index = found < 0 ? steps.length - 1 : found;
    steps[index] = {
      ...steps[index]!,
      outputs: [...steps[index]!.outputs, { name, to: { file: project.path(file) } }],
    };
  }
  return { ...task, steps };
}

function compare({ what, file, actual, differences }: Expectation): Diagnostic | undefined {
  const content = disk.read(file);
  if (content === undefined) return noExpectedFile(shortPath(file));
  const expected = joinBytes([...piecesOf(content)]);
  const found = Buffer.compare(expected, actual) === 0 ? [] : differences(expected);
  return found.length === 0 ? undefined : resultDiffers(what, shortPath(file), found);
}

function update(expectations: readonly Expectation[]): string[] {
  const stale = expectations.filter((expectation) => {
    try {
      return compare(expectation) !== undefined;
    } catch (error) {
      // An expected model that no longer loads is as stale as can be.
      if (error instanceof AtlError) return true;
      throw error;
    }
  });
  withStaging((staging) => stale.forEach(({ file, actual }) => staging.write(file, actual)));
  return stale.map(({ file }) => file);
}
