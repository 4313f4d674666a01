// The part of the library that needs the compiler, as a metamodel with OCL bodies does too.
import { check as checkProgram } from '../analysis/check.js';
import { infer } from '../analysis/infer.js';
import type { NativeSignature } from '../analysis/program.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { DialectName } from '../runtime/dialect.js';
import { type Input, loaderFor, opened, type Options, sourceOf } from './input.js';
import { Loader } from './loader.js';
import { Metamodel } from './model.js';
import { analyse, build, type Request } from './pipeline.js';
import { hasTraceModel, withTraceModel } from './trace-model.js';
import { Transformation } from './transformation.js';
import { type Helper, nativeOf } from './values.js';

/** Metamodels and libraries that are left out are looked for by the header's tags and names. */
export interface CompileOptions extends Options {
  readonly metamodels?: Readonly<Record<string, Metamodel | Input>>;
  readonly libraries?: Readonly<Record<string, Input>>;
  /** Modules whose rules and helpers override those before them. */
  readonly superimpose?: readonly Input[];
  /** Wins over the `@atlcompiler` tag. */
  readonly dialect?: DialectName;
  /** By `name` for `thisModule.name(…)`, or by context and name: `String.slug`, `MM!Person.age`. */
  readonly helpers?: Readonly<Record<string, Helper>>;
  /** A query's inputs, each with the name of its metamodel. Unless given, `IN` of the first. */
  readonly queryInputs?: Readonly<Record<string, string>>;
  /** False generates plain code, which gives the same result. */
  readonly optimize?: boolean;
}

/** Compiles a module or a query, which can then run any number of times. */
export function compile(input: Input, options: CompileOptions = {}): Transformation {
  const request = requestOf(options);
  const built = build(sourceOf(input, 'module.atl', request.loader.host), request);
  const natives = Object.entries(options.helpers ?? {}).map(([key, helper]) =>
    nativeOf(key, helper, signatureOf(key).context !== undefined),
  );
  const { program } = built;
  const fromLinks = hasTraceModel(program) ? withTraceModel.bind(undefined, program) : undefined;
  return Transformation.of({ ...built, fromLinks }, natives, request.loader.fresh());
}

/** The errors, warnings and hints that can be found without a run. */
export function check(input: Input, options: CompileOptions = {}): Diagnostic[] {
  const found: Diagnostic[] = [];
  const request = requestOf({ ...options, onWarning: (warning) => found.push(warning) });
  const program = analyse(sourceOf(input, 'module.atl', request.loader.host), request);
  return [...new Set([...found, ...program.diagnostics, ...checkProgram(program, infer(program))])];
}

/** Loads Ecore or KM3, or gives the built-in metamodel with this URI. */
export function loadMetamodel(input: Input, options: Options = {}): Metamodel {
  const { file, content } = opened(input, 'metamodel');
  return Metamodel.of(new Loader(loaderFor(options).options).metamodel(file, content));
}

function requestOf(options: CompileOptions): Request {
  const loader = new Loader(loaderFor(options).options);
  const metamodels = mapOf(options.metamodels, (given, name) => {
    if (given instanceof Metamodel) {
      for (const companion of given.companions) loader.register(companion);
      return loader.register(given.inner);
    }
    if (typeof given === 'string') return given;
    const { file, content } = opened(given, name);
    return () => loader.metamodel(file, content);
  });
  return {
    loader,
    metamodels,
    libraries: mapOf(options.libraries, (each, name) => sourceOf(each, `${name}.atl`, loader.host)),
    superimposed: options.superimpose?.map((each, index) =>
      sourceOf(each, `superimposed${index + 1}.atl`, loader.host),
    ),
    dialect: options.dialect,
    natives: Object.keys(options.helpers ?? {}).map(signatureOf),
    queryInputs: options.queryInputs && new Map(Object.entries(options.queryInputs)),
    optimize: options.optimize,
  };
}

function signatureOf(key: string): NativeSignature {
  const dot = key.lastIndexOf('.');
  return dot < 0 ? { name: key } : { name: key.slice(dot + 1), context: key.slice(0, dot) };
}

function mapOf<From, To>(
  record: Readonly<Record<string, From>> = {},
  convert: (value: From, name: string) => To,
): Map<string, To> {
  return new Map(Object.entries(record).map(([name, value]) => [name, convert(value, name)]));
}
