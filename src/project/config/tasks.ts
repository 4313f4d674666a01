// A task of atl.json → the description of a run.
import {
  modelNotLoaded,
  targetNeeded,
  unknownTarget,
} from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import type { Location } from '../../diagnostics/source.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { parse } from '../../syntax/parse.js';
import type {
  InputDescription,
  Place,
  RunDescription,
  Step,
  TransformStep,
} from '../description.js';
import { metamodelNames } from '../header.js';
import { readSource } from '../read.js';
import type { ModelSetting, Project, StepSettings } from './project.js';

export interface TaskDescription extends RunDescription {
  readonly steps: readonly (Step & TransformStep)[];
}

/** Without a name: the task called `default`, or the only one. */
export function describeTask(
  project: Project,
  name: string | undefined,
  at?: Location,
): TaskDescription {
  const { settings, document } = project;
  const names = Object.keys(settings.tasks ?? {});
  at ??= document.locate(settings, 'tasks');
  name ??= names.length === 1 ? names[0] : names.find((each) => each === 'default');
  if (name === undefined) fail(targetNeeded('task', names), at);
  const task = settings.tasks?.[name];
  if (!task)
    fail(
      unknownTarget(
        'task',
        name,
        didYouMean(name, names, `The tasks are: ${names.join(', ') || 'none'}.`),
      ),
      at,
    );

  const kept = new Set<string>();
  const steps = [task].flat().map((settings) => {
    const step = describeStep(project, settings);
    for (const { name, from } of step.inputs) {
      if (!('memory' in from) || kept.has(from.memory)) continue;
      const remedy = didYouMean(
        from.memory,
        kept,
        `Give an output of an earlier step as "${from.memory}".`,
      );
      fail(modelNotLoaded(from.memory, remedy), document.locate(settings.in, name));
    }
    for (const { to } of step.outputs) if ('memory' in to) kept.add(to.memory);
    return step;
  });
  return { steps, mappings: project.mappings };
}

export function describeInputs(
  project: Project,
  inputs: StepSettings['in'] = {},
): InputDescription[] {
  return Object.entries(inputs).map(([name, setting]) => ({
    name,
    metamodel: typeof setting === 'string' ? undefined : setting.metamodel,
    from: placeOf(project, setting),
  }));
}

function describeStep(project: Project, step: StepSettings): Step & TransformStep {
  const location = project.document.locate(step, 'module');
  const paths = (files: readonly string[] = []): string[] =>
    files.map((file) => project.path(file));
  const [module, superimposed] = [project.path(step.module), paths(step.superimpose)];
  const units = [module, ...superimposed].map((file) =>
    parse(readSource(project.host, file, location)),
  );
  const inputs = describeInputs(project, step.in);

  // Of the project's metamodels and libraries, a step gets only those that it names.
  const libraries = new Map(
    Object.entries(step.libraries ?? {}).map(([name, file]) => [name, project.path(file)]),
  );
  for (const unit of units) {
    for (const { text } of unit.uses) {
      const file = libraries.has(text) ? undefined : project.library(text);
      if (file === undefined) continue;
      libraries.set(text, file);
      units.push(
        parse(
          readSource(project.host, file, project.document.locate(project.settings.libraries, text)),
        ),
      );
    }
  }
  const metamodels = new Map<string, Place>();
  for (const [name, setting] of Object.entries(step.metamodels ?? {})) {
    metamodels.set(
      name,
      setting.startsWith('@') ? { memory: setting } : { file: project.metamodelAt(setting) },
    );
  }
  for (const name of [
    ...metamodelNames(units).keys(),
    ...inputs.flatMap(({ metamodel }) => metamodel ?? []),
  ]) {
    const setting = project.settings.metamodels?.[name];
    if (setting !== undefined && !metamodels.has(name))
      metamodels.set(name, { file: project.metamodelAt(setting) });
  }

  return {
    kind: 'transform',
    module,
    metamodels,
    inputs,
    outputs: Object.entries(step.out ?? {}).flatMap(([name, places]) =>
      [places].flat().map((setting) => ({ name, to: placeOf(project, setting) })),
    ),
    libraries,
    superimposed,
    modulePath: [...paths(step.modulePath), ...project.modulePath],
    dialect: step.dialect,
    allowInterModelReferences: step.allowInterModelReferences,
    location,
  };
}

function placeOf(project: Project, setting: ModelSetting): Place {
  const { file, format } =
    typeof setting === 'string' ? { file: setting, format: undefined } : setting;
  return file.startsWith('@') ? { memory: file } : { file: project.path(file), format };
}
