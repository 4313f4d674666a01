// Carries out the description of a run. Its caller decides when written files become real.
import type { Program } from '../analysis/program.js';
import { noSuchMemory, outputNotSaved, outputsCollide } from '../diagnostics/catalogue/running.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { AtlError, fail } from '../diagnostics/error.js';
import { Source } from '../diagnostics/source.js';
import { writeModel } from '../formats/write.js';
import { ecore } from '../model/ecore.js';
import type { Metamodel } from '../model/meta.js';
import { metamodelOf } from '../model/metamodel.js';
import type { Model } from '../model/model.js';
import type {
  FilePlace,
  Place,
  RunDescription,
  Step,
  TransformStep,
} from '../project/description.js';
import type { FileContent, Host } from '../project/host.js';
import { readSource } from '../project/read.js';
import { execute } from '../runtime/execute.js';
import type { Probe } from '../runtime/probe.js';
import { Loader } from './loader.js';
import { build, type Built } from './pipeline.js';
import type { Phase } from './timings.js';
import { hasTraceModel, TRACE_OUTPUT, withTraceModel } from './trace-model.js';
import { adopt, fileDialect, type FileDialect } from './transfer.js';
import { declarationOf, modelNamed, ownModelsOf, requireInputs } from './wiring.js';

export interface StepOptions {
  /** It must see what `write` has written. */
  readonly host: Host;
  readonly report: Report;
  /** A line of standard output: from `println` or `debug`, or a query's value. */
  print(line: string): void;
  write(file: string, content: FileContent): void;
  echo?(line: string): void;
  makeFolder?(folder: string): void;
  readonly optimize?: boolean;
  /** Keeps trace links. */
  readonly trace?: boolean;
  /** With this, the code is instrumented. It is called before each transformation runs. */
  probe?(built: Built): Probe;
  /** Called when a module has been compiled. */
  compiled?(built: Built): void;
  /** Called when the inputs are loaded, which refining is about to change. */
  starting?(start: Omit<Outcome, 'result'>): void;
  /** Called when a transformation has run, before its outputs are saved. */
  transformed?(outcome: Outcome): void;
  /** Runs each piece of work, for a caller that times it or shows progress. */
  during?<Result>(phase: Phase, subject: string, work: () => Result): Result;
}

export interface Outcome extends Built {
  readonly step: TransformStep;
  readonly inputs: ReadonlyMap<string, Model>;
  readonly result: ReturnType<typeof execute>;
}

export function runSteps(description: RunDescription, options: StepOptions): void {
  const runner = new StepRunner(description, options);
  for (const step of description.steps) {
    try {
      runner.run(step);
    } catch (error) {
      if (!(error instanceof AtlError) || error.location || !step.location) throw error;
      const [first, ...rest] = error.diagnostics;
      throw new AtlError([located(first, step.location), ...rest], error.frames);
    }
  }
}

class StepRunner {
  private readonly memory = new Map<string, { model: Model; dialect: FileDialect }>();
  private readonly during: NonNullable<StepOptions['during']>;
  private loader: Loader;

  constructor(
    private readonly description: RunDescription,
    private readonly options: StepOptions,
  ) {
    const { host, report } = options;
    this.loader = new Loader({ host, report, mappings: description.mappings });
    this.during = options.during ?? ((_phase, _subject, work) => work());
  }

  run(step: Step): void {
    switch (step.kind) {
      case 'transform':
        return this.transform(step);
      case 'load': {
        const { from, metamodel } = step;
        const model = metamodel
          ? this.modelAt(from, this.metamodelAt(metamodel))
          : this.metamodelAt(from).model;
        return void this.memory.set(step.memory, { model, dialect: 'emfvm' });
      }
      case 'save': {
        const { model, dialect } = this.kept(step.memory);
        return this.save(model, step.to, dialect);
      }
      case 'echo':
        return this.options.echo?.(step.text);
      case 'mkdir':
        return this.options.makeFolder?.(step.folder);
    }
  }

  private transform(step: TransformStep): void {
    const { options } = this;
    const built = this.during('compile', step.module, () => this.compile(step));
    const { program, executable } = built;
    options.compiled?.(built);
    const traced = hasTraceModel(
      program,
      step.outputs.some(({ name }) => name === TRACE_OUTPUT),
    );
    const outputs = this.wireOutputs(step, program, traced);
    const dialect = fileDialect(program);
    const inputs = this.loadInputs(step, program);
    options.starting?.({ ...built, step, inputs });

    let result = this.during('run', step.module, () =>
      execute(executable, {
        metamodels: program.metamodels,
        models: inputs,
        print: options.print,
        writeFile: options.write,
        warn: options.report,
        allowInterModelReferences: step.allowInterModelReferences,
        probe: options.probe?.(built),
        trace: traced || options.trace,
      }),
    );
    if (traced) result = withTraceModel(program, result);
    if (result.text !== undefined) options.print(result.text);
    options.transformed?.({ ...built, step, inputs, result });

    // Outputs may refer to each other, so all know their files before the first is written.
    const placed = outputs.map(({ name, to }) => ({ model: result.outputs.get(name)!, to }));
    for (const { model, to } of placed) {
      const file = 'file' in to ? to.file : this.laterFileOf(to.memory, step);
      if (file !== undefined) model.uri = this.loader.fileOf(file);
    }
    for (const { model, to } of placed) {
      if ('file' in to) this.save(model, to, dialect);
      else this.memory.set(to.memory, { model, dialect });
    }
    this.loader = this.loader.fresh();
  }

  private compile(step: TransformStep): Built {
    const { host, optimize, probe } = this.options;
    const read = (file: string): Source => readSource(host, file);
    const given = (place: Place): Metamodel | string =>
      'file' in place ? place.file : this.metamodelAt(place);
    const source = step.text === undefined ? read(step.module) : new Source(step.module, step.text);
    return build(source, {
      loader: this.loader,
      metamodels: new Map(Array.from(step.metamodels, ([name, place]) => [name, given(place)])),
      libraries: new Map(Array.from(step.libraries, ([name, file]) => [name, read(file)])),
      superimposed: step.superimposed.map(read),
      modulePath: step.modulePath,
      dialect: step.dialect,
      queryInputs: new Map(step.inputs.map(({ name = 'IN', metamodel }) => [name, metamodel])),
      optimize,
      instrument: probe !== undefined,
      loading: (work) => this.during('load', 'metamodels', work),
    });
  }

  private wireOutputs(
    step: TransformStep,
    program: Program,
    traced: boolean,
  ): { name: string; to: Place }[] {
    const taken = step.outputs.map(({ name }) => name);
    const outputs = step.outputs.map(({ name, to }) => ({
      name: traced && name === TRACE_OUTPUT ? name : modelNamed(program, 'out', name, taken).name,
      to,
    }));
    const writers = new Map<string, string>();
    for (const { name, to } of outputs) {
      if (!('file' in to) || to.file === '/dev/null') continue;
      const other = writers.get(this.loader.fileOf(to.file)) ?? name;
      if (other !== name) fail(outputsCollide(other, name, to.file));
      writers.set(this.loader.fileOf(to.file), name);
    }
    for (const model of ownModelsOf(program, 'out')) {
      if (outputs.some(({ name }) => name === model.name)) continue;
      this.options.report(located(outputNotSaved(model.name), declarationOf(program, model)));
    }
    return outputs;
  }

  private loadInputs(step: TransformStep, program: Program): Map<string, Model> {
    const taken = step.inputs.map(({ name }) => name);
    const inputs = step.inputs.map(({ name, from }) => ({
      model: modelNamed(program, 'in', name, taken),
      from,
    }));
    const names = inputs.map(({ model }) => model.name);
    requireInputs(program, names, (name) => `Add: -i ${name}=FILE`);
    return new Map(
      inputs.map(({ model, from }) => {
        const metamodel = program.metamodels.get(model.metamodel) ?? ecore();
        return [model.name, adopt(program, model, this.modelAt(from, metamodel))];
      }),
    );
  }

  private modelAt(place: Place, metamodel: Metamodel): Model {
    if ('memory' in place) return this.kept(place.memory).model;
    const { file } = place;
    return this.during('load', file, () =>
      this.loader.model(file, metamodel, undefined, place.format, place.keepWhitespace),
    );
  }

  private metamodelAt(place: Place): Metamodel {
    if ('file' in place) {
      return this.during('load', place.file, () => this.loader.metamodel(place.file));
    }
    return this.loader.register(metamodelOf(this.kept(place.memory).model, this.options.report));
  }

  private kept(name: string): { model: Model; dialect: FileDialect } {
    return this.memory.get(name) ?? fail(noSuchMemory(name, [...this.memory.keys()]));
  }

  private laterFileOf(memory: string, after: Step): string | undefined {
    const { steps } = this.description;
    for (const step of steps.slice(steps.indexOf(after))) {
      if (step.kind === 'save' && step.memory === memory) return step.to.file;
    }
    return undefined;
  }

  private save(model: Model, to: FilePlace, dialect: FileDialect): void {
    const file = this.loader.fileOf(to.file);
    const settings = { file, format: to.format, dialect, report: this.options.report };
    model.uri = file;
    this.during('save', to.file, () =>
      this.options.write(file, (write) => writeModel(model, settings, write)),
    );
    this.loader.forget(file);
  }
}
