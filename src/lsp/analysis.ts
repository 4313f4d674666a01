// All that is known about one document, found as `atl check` finds it.
import { check, type Problem } from '../analysis/check.js';
import { infer, type Types } from '../analysis/infer.js';
import { link } from '../analysis/link.js';
import type { Program } from '../analysis/program.js';
import { gather, queryModels } from '../api/gather.js';
import type { Loader } from '../api/loader.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { AtlError } from '../diagnostics/error.js';
import type { Source } from '../diagnostics/source.js';
import { parse } from '../syntax/parse.js';
import type { Unit } from '../syntax/tree.js';

export interface Analysis {
  readonly unit: Unit;
  readonly program: Program;
  readonly types: Types;
  readonly problems: readonly Problem[];
}

/** Types and problems are worked out when they are first asked for. */
export function analyse(source: Source, loader: Loader): Analysis {
  const { program, obstacles } = linked(source, loader);
  let types: Types | undefined;
  let problems: Problem[] | undefined;
  return {
    unit: program.main,
    program,
    get types() {
      return (types ??= infer(program));
    },
    get problems() {
      return (problems ??= obstacles.length > 0 ? obstacles : check(program, this.types));
    },
  };
}

function linked(source: Source, loader: Loader): { program: Program; obstacles: Diagnostic[] } {
  try {
    const parts = gather(source, { loader });
    const program = link({ ...parts, queryModels: queryModels(parts, undefined) });
    return { program, obstacles: [...parts.problems] };
  } catch (error) {
    if (!(error instanceof AtlError)) throw error;
    const main = parse(source);
    const obstacles = [...main.diagnostics, ...error.diagnostics];
    return { program: link({ main, metamodels: new Map() }), obstacles };
  }
}
