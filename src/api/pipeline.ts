// From ATL text to code that runs. The library and every front end come through here.
import { infer } from '../analysis/infer.js';
import { link } from '../analysis/link.js';
import type { NativeSignature, Program } from '../analysis/program.js';
import { generate } from '../codegen/generate.js';
import { load } from '../codegen/load.js';
import { libraryCannotRun } from '../diagnostics/catalogue/running.js';
import { fail, failOnErrors } from '../diagnostics/error.js';
import type { Source } from '../diagnostics/source.js';
import { type Given, gather, type Parts, queryModels } from './gather.js';

export interface Request extends Given {
  readonly natives?: readonly NativeSignature[];
  /** A query's input models, each with its metamodel's name; without one, the first is meant. */
  readonly queryInputs?: ReadonlyMap<string, string | undefined>;
  /** True unless given. */
  readonly optimize?: boolean;
  /** Generates the calls that a `Probe` hears. */
  readonly instrument?: boolean;
}

export interface Built {
  readonly program: Program;
  readonly generated: ReturnType<typeof generate>;
  readonly executable: ReturnType<typeof load>;
}

/** Throws an AtlError for whatever stops compilation. */
export function build(source: Source, request: Request): Built {
  const parts = gather(source, request);
  failOnErrors(parts.problems);
  const { kind, name } = parts.main;
  if (kind === 'library') fail(libraryCannotRun(name.text), source.locate(name));
  const program = linkParts(parts, request);
  failOnErrors(program.diagnostics);
  const types = request.optimize === false ? undefined : infer(program);
  const generated = generate(program, types, { instrument: request.instrument });
  return { program, generated, executable: load(generated) };
}

/** The linked program, however faulty. It throws only for a file that cannot be loaded. */
export function analyse(source: Source, request: Request): Program {
  return linkParts(gather(source, request), request);
}

function linkParts(parts: Parts, request: Request): Program {
  const { main, libraries, superimposed, metamodels } = parts;
  return link({
    main,
    libraries,
    superimposed,
    metamodels,
    dialect: request.dialect,
    natives: request.natives,
    queryModels: queryModels(parts, request.queryInputs),
  });
}
