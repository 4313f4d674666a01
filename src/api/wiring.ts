// Matches the names that a caller gives with the models that a program declares.
import type { Program, ProgramModel } from '../analysis/program.js';
import { missingInput, modelNeedsName, unknownModel } from '../diagnostics/catalogue/running.js';
import { fail } from '../diagnostics/error.js';
import type { Location, Range, Source } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggest.js';

type Declarations = readonly (Range & { readonly name: { readonly text: string } })[];

/** As much of the main unit as messages about its models need. */
export interface Header {
  readonly kind: 'module' | 'query' | 'library';
  readonly source: Source;
  readonly name: Range & { readonly text: string };
  readonly inModels: Declarations;
  readonly outModels: Declarations;
}

/** What a caller sees of a program. A compiled module has this much without its syntax tree. */
export interface Outline extends Pick<Program, 'dialect' | 'metamodels' | 'models'> {
  readonly main: Header;
}

type Direction = ProgramModel['direction'];

export function modelsOf(program: Outline, direction: Direction): ProgramModel[] {
  return program.models.filter((model) => model.direction === direction);
}

/** The models of the main unit. Those that only other modules declare may be left out of a run. */
export function ownModelsOf(program: Outline, direction: Direction): ProgramModel[] {
  const models = modelsOf(program, direction);
  if (program.main.kind === 'query') return models;
  return models.filter((model) => declarationOf(program, model) !== undefined);
}

/** The model with this name, or without a name the only one that is not in `taken`. */
export function modelNamed(
  program: Outline,
  direction: Direction,
  name: string | undefined,
  taken: readonly (string | undefined)[] = [],
): ProgramModel {
  const models = modelsOf(program, direction);
  const word = direction === 'in' ? 'input' : 'output';
  const header = program.main.source.locate(program.main.name);
  if (name === undefined) {
    const free = ownModelsOf(program, direction).filter((model) => !taken.includes(model.name));
    return free.length === 1 ? free[0]! : fail(modelNeedsName(word, listed(models)), header);
  }
  const model = models.find((m) => m.name === name) ?? models.find((m) => m.refines === name);
  if (model) return model;
  const names = models.map((each) => each.name);
  const remedy = didYouMean(name, names, 'Use a name from the header.');
  return fail(unknownModel(word, name, listed(models), remedy), header);
}

/** `remedy` says how this caller gives an input. */
export function requireInputs(
  program: Outline,
  given: readonly string[],
  remedy: (name: string) => string,
): void {
  const inputs = ownModelsOf(program, 'in');
  const absent = inputs.find((model) => !given.includes(model.name));
  if (!absent) return;
  fail(
    missingInput(absent.name, listed(inputs), remedy(absent.name)),
    declarationOf(program, absent),
  );
}

export function declarationOf({ main }: Outline, model: ProgramModel): Location | undefined {
  const declarations = model.direction === 'in' ? main.inModels : main.outModels;
  const declaration = declarations.find(({ name }) => name.text === model.name);
  return declaration && main.source.locate(declaration);
}

function listed(models: readonly ProgramModel[]): string {
  return models.map(({ name, metamodel }) => `${name} : ${metamodel}`).join(', ') || 'none';
}
