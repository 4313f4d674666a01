// Models on their way into and out of a program.
import type { ProgramModel } from '../analysis/program.js';
import { otherMetamodel } from '../diagnostics/catalogue/running.js';
import { fail } from '../diagnostics/error.js';
import type { Metamodel } from '../model/meta.js';
import type { Model } from '../model/model.js';
import { declarationOf, type Outline } from './wiring.js';

/** Whose habits a file follows: the two engines differ in encoding and in ids. */
export type FileDialect = 'emfvm' | 'emftvm';

export function fileDialect(program: Pick<Outline, 'dialect'>): FileDialect {
  return program.dialect.name === 'emftvm' ? 'emftvm' : 'emfvm';
}

/** Compiled code knows classes by identity: with another copy of the metamodel nothing would match. */
export function adopt(program: Outline, input: ProgramModel, model: Model): Model {
  const wanted = program.metamodels.get(input.metamodel);
  if (!wanted || wanted === model.metamodel) return model;
  const problem = otherMetamodel(
    input.name,
    input.metamodel,
    nameOf(wanted),
    nameOf(model.metamodel),
  );
  return fail(problem, declarationOf(program, input));
}

function nameOf({ model, packages }: Metamodel): string {
  return model.uri ?? packages[0]?.name ?? 'a metamodel without packages';
}
