import { missingMetamodel } from '../diagnostics/catalogue/running.js';
import { fail } from '../diagnostics/error.js';
import type { Model as InnerModel } from '../model/model.js';
import type { Executable } from '../runtime/executable.js';
import { execute, type RunResult as Executed } from '../runtime/execute.js';
import type { Value } from '../runtime/values/value.js';
import { loadWith } from './files.js';
import { type Input, type Options, warnOnConsole } from './input.js';
import type { BareLoader } from './bare-loader.js';
import { Metamodel, Model } from './model.js';
import { startTrace, type Trace } from './trace.js';
import { adopt, fileDialect } from './transfer.js';
import { type AtlValue, toPlain } from './values.js';
import { modelNamed, type Outline, ownModelsOf, requireInputs } from './wiring.js';

export interface RunOptions extends Pick<Options, 'onWarning'> {
  /** Gets each line of `println` and `debug`. Unless it is given, they go to the console. */
  readonly onPrint?: (line: string) => void;
  readonly allowInterModelReferences?: boolean;
  /** Keeps the trace links, which costs time and memory. */
  readonly trace?: boolean;
}

/** One application of a rule, with the variables of its `from` and `to` patterns. */
export interface TraceLink {
  readonly rule: string;
  readonly sources: Readonly<Record<string, AtlValue>>;
  readonly targets: Readonly<Record<string, AtlValue>>;
}

export interface RunResult<Out extends string = string> {
  /** The output with this name from the header. The name may be left out when there is one. */
  output(name?: Out): Model;
  /** A query's value. */
  readonly value: AtlValue;
  /** What `writeTo` gave, by path: text for UTF-8, else bytes. A run itself writes nothing. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** Empty unless `trace` was set. */
  readonly links: readonly TraceLink[];
  /** If `trace` was set, the same links as JSON, in the form that `atl run --trace` writes. */
  readonly trace: Trace | undefined;
}

/** @internal */
interface Built {
  readonly program: Outline;
  readonly executable: Executable;
  /** Completes the result of a run from its trace links. */
  readonly fromLinks?: (result: Executed) => Executed;
}

/** @internal */
type Native = (self: Value, ...args: Value[]) => Value;

/** A compiled module or query. Runs share no state. `atl compile` fills in the names of its models. */
export class Transformation<In extends string = string, Out extends string = string> {
  private constructor(
    private readonly built: Built,
    private readonly natives: Native[],
    private readonly loader: BareLoader,
  ) {}

  /** @internal */
  static of(built: Built, natives: Native[], loader: BareLoader): Transformation {
    return new Transformation(built, natives, loader);
  }

  get name(): string {
    return this.built.program.main.name.text;
  }

  get inputNames(): string[] {
    return ownModelsOf(this.built.program, 'in').map(({ name }) => name);
  }

  get outputNames(): string[] {
    return ownModelsOf(this.built.program, 'out').map(({ name }) => name);
  }

  /** The metamodel that the program has under this name. Its input models must be of that one. */
  metamodel(name: string): Metamodel {
    const { metamodels } = this.built.program;
    const found =
      metamodels.get(name) ?? fail(missingMetamodel(name, [...metamodels.keys()], [], undefined));
    return Metamodel.of(found, this.loader.metamodels);
  }

  /** Inputs that are loaded here may refer to each other. Refining mode changes its input. */
  run(inputs?: Readonly<Record<In, Model | Input>>, options: RunOptions = {}): RunResult<Out> {
    const { program, executable, fromLinks } = this.built;
    const warn = options.onWarning ?? this.loader.options.report ?? warnOnConsole;
    const dialect = fileDialect(program);
    const files = new Map<string, string | Uint8Array>();
    const models = this.modelsOf(inputs ?? {}, this.loader.fresh({ report: warn }));
    const finishTrace = options.trace ? startTrace(program, models) : undefined;
    const executed = execute(executable, {
      metamodels: program.metamodels,
      models,
      print: options.onPrint ?? ((line) => console.log(line)),
      writeFile: (path, text) => void files.set(path, text),
      warn,
      natives: this.natives,
      allowInterModelReferences: options.allowInterModelReferences,
      trace: options.trace || fromLinks !== undefined,
    });
    const result = fromLinks?.(executed) ?? executed;
    return {
      output(name) {
        const model = Model.of(result.outputs.get(modelNamed(program, 'out', name).name)!);
        model.dialect = dialect;
        return model;
      },
      value: toPlain(result.value),
      files,
      trace: finishTrace?.(result),
      links: (options.trace ? result.links : []).map(({ rule, sources, targets }) => ({
        rule,
        sources: recordOf(sources),
        targets: recordOf(targets),
      })),
    };
  }

  private modelsOf(
    inputs: Readonly<Record<string, Model | Input>>,
    loader: BareLoader,
  ): Map<string, InnerModel> {
    const { program } = this.built;
    const given = Object.entries(inputs).map(([name, input]) => ({
      declared: modelNamed(program, 'in', name),
      input,
    }));
    requireInputs(
      program,
      Object.keys(inputs),
      (name) => `Pass it, as in run({ ${name}: model }).`,
    );
    return new Map(
      given.map(({ declared, input }) => {
        const { name, metamodel } = declared;
        const model =
          input instanceof Model ? input : loadWith(loader, input, this.metamodel(metamodel), name);
        return [name, adopt(program, declared, model.inner)];
      }),
    );
  }
}

function recordOf(variables: ReadonlyMap<string, Value>): Record<string, AtlValue> {
  return Object.fromEntries(Array.from(variables, ([name, value]) => [name, toPlain(value)]));
}
