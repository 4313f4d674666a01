// The tasks `emftvm.*`.
import { inoutNotRefined } from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import type { InputDescription, OutputDescription, Place, TransformStep } from '../description.js';
import { joinPath } from '../paths.js';
import { readSource } from '../read.js';
import { Signature } from '../signature.js';
import { filesOf } from './filesets.js';
import type { NamedModel } from './models.js';
import type { Task } from './task.js';

export function emftvmTask(name: string): ((task: Task) => void) | undefined {
  switch (name) {
    case 'emftvm.loadmetamodel':
      return loadMetamodel;
    case 'emftvm.loadmodel':
      return (task) => {
        const file = task.file(requiredLocation(task));
        task.scope.models.set(task.require('name'), { place: { file }, file });
      };
    case 'emftvm.newmodel':
      return (task) =>
        task.scope.models.set(task.require('name'), { place: undefined, file: fileOf(task) });
    case 'emftvm.savemodel':
      return saveModel;
    case 'emftvm.run':
      return run;
    // Each run compiles its module, and finds a metamodel by its nsURI among the project's files.
    case 'emftvm.compile':
    case 'emftvm.registermetamodel':
      return () => undefined;
    default:
      return undefined;
  }
}

function requiredLocation(task: Task): string {
  return task.get('wspath')?.replace(/^\/?/, '/') ?? task.require('uri', 'wspath');
}

function fileOf(task: Task): string | undefined {
  return task.get('uri', 'wspath') === undefined ? undefined : task.file(requiredLocation(task));
}

function loadMetamodel(task: Task): void {
  const { models, workspace, base } = task.scope;
  const file = workspace.metamodel(requiredLocation(task), task.at, base);
  const { memory } = models.set(task.require('name'), { isMetamodel: true, file });
  task.scope.add({ kind: 'load', from: { file }, memory, location: task.at });
}

function saveModel(task: Task): void {
  const { models } = task.scope;
  const model = models.get(task.require('name'), task);
  models.placeOf(task.require('name'), task);
  load(task, model, models.metamodels[0]?.place ?? models.placeOf('%EMF', task));
  const file = fileOf(task) ?? model.file ?? requiredLocation(task);
  model.file = file;
  task.scope.add({ kind: 'save', memory: model.memory, to: { file }, location: task.at });
}

/** Brings a model into memory, so that all runs see the same elements. */
function load(task: Task, model: NamedModel, metamodel: Place | undefined): void {
  const { place, memory } = model;
  if (!metamodel || !place || 'memory' in place) return;
  task.scope.add({ kind: 'load', from: place, metamodel, memory, location: task.at });
  model.place = { memory };
}

function keyOf(task: Task): string {
  return task.get('as') ?? task.require('name');
}

function run(task: Task): void {
  const { models, workspace, base } = task.scope;
  const { module, modulePath } = workspace.moduleOnPath(
    task.require('module'),
    task.require('modulepath'),
    task.at,
    base,
  );
  const signature = new Signature([readSource(workspace.host, module, task.at)], 'emftvm');
  const metamodels = new Map(
    task
      .children('metamodel')
      .map((each) => [keyOf(each), models.placeOf(each.require('name'), each)]),
  );
  const inputs: InputDescription[] = [];
  const outputs: OutputDescription[] = [];

  for (const each of [...task.children('inputmodel'), ...task.children('inoutmodel')]) {
    const [name, own] = [keyOf(each), each.require('name')];
    if (each.name === 'inoutmodel' && !signature.reads(name)) {
      if (models.find(own)?.place) fail(inoutNotRefined(name), each.at);
    } else if (signature.takes('reads', name, workspace.report, each.at)) {
      load(each, models.get(own, each), metamodels.get(signature.metamodelOf(name) ?? ''));
      inputs.push({ name, from: models.placeOf(own, each) });
    }
  }
  for (const each of [...task.children('inoutmodel'), ...task.children('outputmodel')]) {
    const [name, own] = [keyOf(each), each.require('name')];
    const file = fileOf(each) ?? models.find(own)?.file;
    if (signature.reads(name) && !signature.writes(name)) models.get(own, each).file = file;
    else if (signature.takes('writes', name, workspace.report, each.at)) {
      outputs.push({ name, to: { memory: models.set(own, { file }).memory } });
    }
  }

  const written = task.children().filter(({ name }) => /^(inout|output)model/.test(name));
  const step: TransformStep = {
    kind: 'transform',
    module,
    modulePath,
    metamodels,
    inputs,
    outputs,
    libraries: new Map(),
    superimposed: [],
    dialect: 'emftvm',
    allowInterModelReferences: written.some((each) => each.flag('allowintermodelreferences', true)),
  };
  runForSets(
    task,
    step,
    [...task.children('inputmodelset'), ...task.children('inoutmodelset')],
    [],
  );
}

interface Choice {
  readonly set: Task;
  readonly folder: string;
  readonly file: string;
}

/** One run for each combination of the sets' files; its outputs are named after them all. */
function runForSets(
  task: Task,
  step: TransformStep,
  sets: readonly Task[],
  chosen: readonly Choice[],
): void {
  const set = sets[chosen.length];
  if (set) {
    const { folder, files } = filesOf(set);
    for (const file of files) runForSets(task, step, sets, [...chosen, { set, folder, file }]);
    return;
  }
  const stem = chosen.map(({ file }) => file.replace(/\.\w*$/, '')).join('-');
  const output = (each: Task, folder: string, suffix: string): OutputDescription => ({
    name: keyOf(each),
    to: { file: joinPath(folder, stem + (each.get('suffix') ?? suffix)) },
  });
  const inputs = chosen.map(({ set, folder, file }) => ({
    name: keyOf(set),
    from: { file: joinPath(folder, file) },
  }));
  const refined = chosen
    .filter(({ set }) => set.name === 'inoutmodelset')
    .map(({ set, folder, file }) => {
      const elsewhere = set.get('outputdir');
      return output(
        set,
        elsewhere === undefined ? folder : set.file(elsewhere),
        /\.\w*$/.exec(file)?.[0] ?? '',
      );
    });
  const created = task
    .children('outputmodelset')
    .map((each) => output(each, each.file(each.require('dir')), ''));
  task.scope.add({
    ...step,
    inputs: [...step.inputs, ...inputs],
    outputs: [...step.outputs, ...refined, ...created],
    location: task.at,
  });
}
