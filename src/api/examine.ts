// Links a file for checking, however faulty it is. `atl check` and the language server start here.
import { link } from '../analysis/link.js';
import type { Program } from '../analysis/program.js';
import { missingMetamodel } from '../diagnostics/catalogue/running.js';
import { type Diagnostic, located } from '../diagnostics/diagnostic.js';
import { AtlError } from '../diagnostics/error.js';
import type { Source } from '../diagnostics/source.js';
import { nearestProject } from '../project/config/project.js';
import { metamodelNames } from '../project/header.js';
import { folderOf, joinPath } from '../project/paths.js';
import { readSource } from '../project/read.js';
import type { DialectName } from '../runtime/dialect.js';
import { parse } from '../syntax/parse.js';
import type { Unit } from '../syntax/tree.js';
import { gather, type Given, type Parts, queryModels } from './gather.js';

export interface Examined {
  /** The file's own, which is not the program's main unit if a task superimposes it. */
  readonly unit: Unit;
  readonly program: Program;
  /** What could not be found or loaded. The program's own diagnostics are not among them. */
  readonly obstacles: readonly Diagnostic[];
}

type Request = Given & { readonly dialect?: DialectName };

/** What `request` leaves out comes from the first task of atl.json that runs the file. */
export function examine(source: Source, request: Request): Examined {
  try {
    const { main, given } = withTask(source, request);
    const parts = gather(main, given);
    const models = parts.metamodels.size > 0 ? queryModels(parts, undefined) : undefined;
    const program = link({ ...parts, dialect: given.dialect, queryModels: models });
    const missing = parts.problems.filter((one) => !program.diagnostics.includes(one));
    return {
      unit: program.units.find((unit) => unit.source === source) ?? program.main,
      program,
      obstacles: [...missing, ...missingWithoutHeader(parts)],
    };
  } catch (error) {
    if (!(error instanceof AtlError)) throw error;
    const unit = parse(source);
    const program = link({ main: unit, metamodels: new Map(), dialect: request.dialect });
    return { unit, program, obstacles: error.diagnostics };
  }
}

function withTask(source: Source, request: Request): { main: Source; given: Request } {
  const { host } = request.loader;
  const project = nearestProject(host, folderOf(source.file));
  const file = joinPath(host.absolute?.(source.file) ?? source.file);
  const isIt = (setting: string): boolean => project?.path(setting) === file;
  const steps = Object.values(project?.settings.tasks ?? {}).flat();
  const step =
    steps.find(({ module }) => isIt(module)) ??
    steps.find(({ superimpose = [], libraries = {} }) =>
      [...superimpose, ...Object.values(libraries)].some(isIt),
    );
  if (!project || !step) return { main: source, given: request };

  const read = (setting: string): Source => readSource(host, project.path(setting));
  const metamodels = Object.entries(step.metamodels ?? {})
    .filter(([, setting]) => !setting.startsWith('@'))
    .map(([name, setting]) => [name, project.metamodelAt(setting)] as const);
  const libraries = Object.entries(step.libraries ?? {})
    .filter(([, setting]) => !isIt(setting))
    .map(([name, setting]) => [name, read(setting)] as const);
  const layer = isIt(step.module) ? -1 : (step.superimpose?.findIndex(isIt) ?? -1);
  const layers = layer < 0 ? [] : [...step.superimpose!.slice(0, layer).map(read), source];
  return {
    main: layer < 0 ? source : read(step.module),
    given: {
      ...request,
      metamodels: new Map([...metamodels, ...(request.metamodels ?? [])]),
      libraries: new Map([...libraries, ...(request.libraries ?? [])]),
      superimposed: [...layers, ...(request.superimposed ?? [])],
      modulePath: step.modulePath?.map((folder) => project.path(folder)),
      dialect: request.dialect ?? step.dialect,
    },
  };
}

/** A query or library names its metamodels only in its types. */
function missingWithoutHeader({ main, metamodels, problems }: Parts): Diagnostic[] {
  if (main.kind === 'module' || problems.length > 0) return [];
  const mentioned = metamodelNames([main]);
  return [...mentioned]
    .filter(([name]) => !metamodels.has(name) && name !== '#native' && name !== 'EMFTVM')
    .map(([name, mention]) =>
      located(
        missingMetamodel(name, [...mentioned.keys()], [], undefined),
        main.source.locate(mention.name),
      ),
    );
}
