// Launch configurations → atl.json, with a task for each.
import { launchLeftOut } from '../../diagnostics/catalogue/project.js';
import { AtlError } from '../../diagnostics/error.js';
import { PROJECT_VERSION, type Settings, type StepSettings } from '../config/project.js';
import type { FilePlace, Place, RunDescription, TransformStep } from '../description.js';
import { filesUnder, relativePath } from '../folders.js';
import { describeLaunch } from '../launch.js';
import { joinPath, stemOf } from '../paths.js';
import type { Surroundings } from '../workspace.js';

/** `folder` is absolute. Undefined if no launch configuration under it gives a task. */
export function settingsFromLaunches(folder: string, around: Surroundings): Settings | undefined {
  const path = (file: string): string =>
    /^(\w\w+:|#)/.test(file) ? file : relativePath(folder, around.host.absolute?.(file) ?? file);
  const tasks = new Map<string, StepSettings>();
  const metamodels = new Map<string, string>();
  const map = new Map<string, string>();
  for (const file of filesUnder(around.host, folder)) {
    const launch = file.endsWith('.launch') ? transformationOf(folder, file, around) : undefined;
    if (!launch) continue;
    const name = tasks.has(stemOf(file)) ? file : stemOf(file);
    tasks.set(name, stepSettings(launch.steps[0] as TransformStep, path, metamodels));
    for (const [prefix, target] of launch.mappings) map.set(prefix, path(target));
  }
  if (tasks.size === 0) return undefined;
  return {
    version: PROJECT_VERSION,
    metamodels: named(metamodels),
    map: named(map),
    tasks: named(tasks),
  };
}

function transformationOf(
  folder: string,
  file: string,
  around: Surroundings,
): RunDescription | undefined {
  try {
    const launch = describeLaunch(joinPath(folder, file), undefined, around);
    // The steps of an Ant build always include one that loads or saves.
    if (launch.steps.length === 1 && launch.steps[0]!.kind === 'transform') return launch;
    around.report(launchLeftOut(file, 'It starts an Ant script.'));
  } catch (error) {
    if (!(error instanceof AtlError)) throw error;
    around.report(launchLeftOut(file, error.message));
  }
  return undefined;
}

/** A metamodel goes into `shared`, unless that has another under its name. */
function stepSettings(
  step: TransformStep,
  path: (file: string) => string,
  shared: Map<string, string>,
): StepSettings {
  const fileOf = (place: Place): string => path((place as FilePlace).file);
  const own = new Map<string, string>();
  for (const [name, place] of step.metamodels) {
    const file = fileOf(place);
    ((shared.get(name) ?? file) === file ? shared : own).set(name, file);
  }
  const paths = (files: readonly string[] = []): string[] | undefined =>
    files.length === 0 ? undefined : files.map(path);
  return {
    module: path(step.module),
    metamodels: named(own),
    in: named(
      step.inputs.map(({ name, metamodel, from }) => [
        name!,
        metamodel ? { file: fileOf(from), metamodel } : fileOf(from),
      ]),
    ),
    out: named(step.outputs.map(({ name, to }) => [name!, fileOf(to)])),
    libraries: named(Array.from(step.libraries, ([name, file]) => [name, path(file)])),
    superimpose: paths(step.superimposed),
    modulePath: paths(step.modulePath),
    dialect: step.dialect,
    allowInterModelReferences: step.allowInterModelReferences || undefined,
  };
}

function named<Value>(
  entries: Iterable<readonly [string, Value]>,
): Record<string, Value> | undefined {
  const all = [...entries];
  return all.length === 0 ? undefined : Object.fromEntries(all);
}
