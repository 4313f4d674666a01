// The tasks `atl.*` of EMFVM, and the older `am3.*` that they replaced.
import { inoutNotRefined, unsupportedSyntax } from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import { Source } from '../../diagnostics/source.js';
import type {
  FormatName,
  InputDescription,
  OutputDescription,
  Place,
  TransformStep,
} from '../description.js';
import { baseName } from '../paths.js';
import { readSource } from '../read.js';
import { Signature } from '../signature.js';
import { isMetametamodel } from './models.js';
import { isTrue, type Task } from './task.js';

export function atlTask(name: string): ((task: Task) => void) | undefined {
  switch (name) {
    case 'atl.loadmodel':
    case 'am3.loadmodel':
      return loadModel;
    case 'atl.savemodel':
    case 'am3.savemodel':
      return saveModel;
    case 'atl.launch':
    case 'am3.atl':
      return launch;
    case 'am3.query':
      return query;
    default:
      return undefined;
  }
}

function loadModel(task: Task): void {
  const { models, workspace, base } = task.scope;
  const name = task.require('name');
  if (task.name === 'atl.loadmodel' && models.find(name)) return;
  const location =
    task.get('path') ?? `uri:${task.require('path', 'nsuri', 'uri')}`.replace('uri:%', '%');
  const metamodelName = task.require('metamodel');
  const isMetamodel = isMetametamodel(metamodelName);
  const [injector] = task.children('injector');
  // Scripts load the grammar of KM3 only to hand it to the extractor, which needs none here.
  if (injector?.settings('param').get('name') === 'TCS' && isKm3Grammar(location)) {
    return void models.set(name, { place: undefined, file: location });
  }
  const format = formatOf(injector);
  const file = isMetamodel
    ? workspace.metamodel(location, task.at, base, task.get('modelhandler'))
    : task.file(location);
  const metamodel = isMetamodel ? undefined : models.placeOf(metamodelName, task);
  const { memory } = models.set(name, { isMetamodel, metamodel });
  const keepWhitespace = isTrue(injector?.settings('param').get('keepWhitespace') ?? 'true');
  task.scope.add({
    kind: 'load',
    from: { file, format, keepWhitespace },
    metamodel,
    memory,
    location: task.at,
  });
}

function saveModel(task: Task): void {
  const { models } = task.scope;
  const model = models.get(task.require('model'), task);
  const [extractor] = task.children('extractor');
  const file = task.file(task.require('path', 'uri'));
  const format = formatOf(extractor);
  task.scope.add({ kind: 'save', memory: model.memory, to: { file, format }, location: task.at });
}

/** What an injector reads or an extractor writes. */
function formatOf(converter: Task | undefined): FormatName | undefined {
  if (!converter) return undefined;
  const name = converter.require('name');
  const settings = converter.settings('param');
  const syntax = settings.get('name') ?? settings.get('format');
  if (/^(emf|xmi)$/i.test(name)) return 'xmi';
  if (/^xml$/i.test(name)) return 'xml';
  const grammar = converter.scope.models.find(syntax ?? '')?.file ?? '';
  if (syntax === 'KM3' || isKm3Grammar(grammar)) return 'km3';
  const label = syntax === undefined ? name : `${name} (${syntax})`;
  converter.scope.refuse(unsupportedSyntax(converter.name, label), converter.at);
  return undefined;
}

function isKm3Grammar(file: string): boolean {
  return baseName(file) === 'KM3.tcs';
}

function launch(task: Task): void {
  const { workspace, base } = task.scope;
  const fileOf = (each: Task): string => workspace.module(each.require('path'), each.at, base);
  const units = [task, ...task.children('superimpose')].map((each) =>
    readSource(workspace.host, fileOf(each), each.at),
  );
  const options = new Map([...task.settings('param'), ...task.settings('option')]);
  const allows = task.get('allowintermodelreferences') ?? options.get('allowInterModelReferences');
  task.scope.add({
    kind: 'transform',
    module: units[0]!.file,
    ...wire(task, new Signature(units)),
    libraries: workspace.libraries(
      task
        .children('library')
        .map((each) => [each.require('name'), { value: each.require('path'), at: each.at }]),
      base,
    ),
    superimposed: units.slice(1).map(({ file }) => file),
    allowInterModelReferences: isTrue(allows ?? ''),
    location: task.at,
  });
}

function query(task: Task): void {
  const { file, properties } = task.scope;
  // The empty lines give the query its place in the script.
  const text = `${'\n'.repeat(task.element.line - 1)}query Ant = ${task.require('body')};`;
  task.scope.add({
    kind: 'transform',
    module: file,
    text,
    ...wire(task, new Signature([new Source(file, text)])),
    libraries: new Map(),
    superimposed: [],
    location: task.at,
  });
  const property = task.get('property');
  if (property !== undefined) properties.define(property, null);
}

function wire(
  task: Task,
  signature: Signature,
): Pick<TransformStep, 'metamodels' | 'inputs' | 'outputs'> {
  const { models, workspace } = task.scope;
  const metamodels = new Map<string, Place>();
  const inputs: InputDescription[] = [];
  const outputs: OutputDescription[] = [];
  const offer = (name: string | undefined, place: Place | undefined): void => {
    if (name !== undefined && place && !metamodels.has(name)) metamodels.set(name, place);
  };

  // AM3 passes metamodels as inputs too.
  const given = [...task.children('inmodel'), ...task.children('inoutmodel')].filter((each) => {
    const name = each.require('name');
    const { isMetamodel, place } = models.get(each.require('model'), each);
    const isInput = signature.main.kind === 'query' ? !isMetamodel : signature.reads(name);
    const isAlsoMetamodel = signature.units.some((unit) =>
      [...unit.inModels, ...unit.outModels].some(({ metamodel }) => metamodel.text === name),
    );
    if (isAlsoMetamodel || (isMetamodel && !isInput)) offer(name, place);
    return isInput || !(isMetamodel || isAlsoMetamodel);
  });
  for (const each of given) {
    const name = each.require('name');
    const model = models.get(each.require('model'), each);
    const isInout = each.name === 'inoutmodel';
    if (isInout && !signature.reads(name) && signature.writes(name))
      fail(inoutNotRefined(name), each.at);
    if (!signature.takes('reads', name, workspace.report, each.at)) continue;
    const own = model.metamodel ?? models.placeOf('%EMF', each);
    const passed = [...metamodels].find(([, place]) => place === own)?.[0];
    const metamodel =
      signature.metamodelOf(name) ??
      each.get('metamodelname') ??
      passed ??
      models.nameOf(own) ??
      'MOF';
    offer(metamodel, own);
    inputs.push({ name, metamodel, from: models.placeOf(each.require('model'), each) });
    if (isInout && signature.writes(name)) outputs.push({ name, to: { memory: model.memory } });
  }
  for (const each of task.children('outmodel')) {
    const name = each.require('name');
    if (!signature.takes('writes', name, workspace.report, each.at)) continue;
    const metamodel = models.placeOf(each.require('metamodel'), each);
    offer(signature.metamodelOf(name), metamodel);
    const isMetamodel = isMetametamodel(each.require('metamodel'));
    const { memory } = models.set(each.require('model'), { metamodel, isMetamodel });
    outputs.push({ name, to: { memory } });
  }
  return { metamodels, inputs, outputs };
}
