// Eclipse's launch configurations: of EMFVM, of EMFTVM, and of an Ant build.
import {
  incompleteLaunch,
  inoutNotRefined,
  notAProjectFile,
  unsupportedLaunch,
} from '../diagnostics/catalogue/project.js';
import { fail } from '../diagnostics/error.js';
import type { Location } from '../diagnostics/source.js';
import { readXmlTree, type XmlElement } from '../formats/xml/tree.js';
import { ECORE_URI } from '../model/ecore.js';
import { antSteps } from './ant/script.js';
import type {
  InputDescription,
  OutputDescription,
  Place,
  RunDescription,
  Step,
} from './description.js';
import { baseName, folderOf, stemOf } from './paths.js';
import { readContent, readSource } from './read.js';
import { Signature } from './signature.js';
import { type Surroundings, Workspace } from './workspace.js';

export function describeLaunch(
  file: string,
  target: string | undefined,
  around: Surroundings,
): RunDescription {
  const root = readXmlTree(file, readContent(around.host, file));
  const launch = new Launch(file, root);
  if (root.name !== 'launchConfiguration')
    fail(notAProjectFile('a launch configuration', root.name), launch.at());
  const type = root.attributes.get('type') ?? '';
  const workspace = new Workspace(file, around);
  let steps: Step[];
  if (type.endsWith('.atlTransformation')) steps = [emfvmStep(launch, workspace)];
  else if (type.endsWith('.EMFTVMTransformation')) steps = [emftvmStep(launch, workspace)];
  else if (type.startsWith('org.eclipse.ant.')) steps = buildSteps(launch, target, workspace);
  else fail(unsupportedLaunch(type), launch.at());
  return { steps, mappings: workspace.mappings };
}

interface Entry {
  readonly value: string;
  readonly at: Location;
}

class Launch {
  constructor(
    private readonly file: string,
    private readonly root: XmlElement,
  ) {}

  at(element = this.root): Location {
    return { file: this.file, line: element.line };
  }

  string(key: string): Entry | undefined {
    const element = this.attribute(key);
    return element?.attributes.get('value') ? this.entry(element) : undefined;
  }

  required(key: string): Entry {
    return this.string(key) ?? fail(incompleteLaunch(`'${key}'`), this.at());
  }

  list(key: string): Entry[] {
    return (this.attribute(key)?.children ?? []).map((each) => this.entry(each));
  }

  map(key: string): Map<string, Entry> {
    const entries = this.attribute(key)?.children ?? [];
    return new Map(entries.map((each) => [each.attributes.get('key') ?? '', this.entry(each)]));
  }

  private attribute(key: string): XmlElement | undefined {
    return this.root.children.find(({ attributes }) => attributes.get('key') === key);
  }

  private entry(element: XmlElement): Entry {
    return { value: element.attributes.get('value')?.trim() ?? '', at: this.at(element) };
  }
}

function emfvmStep(launch: Launch, workspace: Workspace): Step {
  const { host, report } = workspace;
  const main = launch.required('ATL File Name');
  const entries = [main, ...launch.list('Superimpose')];
  const units = entries.map(({ value, at }) => readSource(host, workspace.module(value, at), at));
  const signature = new Signature(units);
  const paths = launch.map('Path');
  const pathOf = (name: string, at: Location): Entry => {
    const path = paths.get(name);
    return path?.value ? path : fail(incompleteLaunch(`path for '${name}'`), at);
  };

  const metamodels = new Map<string, Place>();
  const modelsOf = (key: string, direction: 'reads' | 'writes'): [string, string, Place][] =>
    [...launch.map(key)]
      .filter(([name, { at }]) => signature.takes(direction, name, report, at))
      .map(([name, { value, at }]) => {
        const [model, metamodel] = [pathOf(name, at), pathOf(value, at)];
        const handler = launch.map('Model Handler').get(value)?.value;
        const place = {
          file: workspace.metamodel(metamodel.value, metamodel.at, undefined, handler),
        };
        metamodels.set(value, place);
        const declared = signature.metamodelOf(name) ?? value;
        if (!metamodels.has(declared)) metamodels.set(declared, place);
        return [name, value, { file: workspace.file(model.value, model.at) }];
      });

  const allows =
    launch.map('Options').get('allowInterModelReferences') ??
    launch.string('AllowInterModelReferences');
  return {
    kind: 'transform',
    module: units[0]!.file,
    inputs: modelsOf('Input', 'reads').map(([name, metamodel, from]) => ({
      name,
      metamodel: signature.main.kind === 'query' ? metamodel : undefined,
      from,
    })),
    outputs: modelsOf('Output', 'writes').map(([name, , to]) => ({ name, to })),
    metamodels,
    libraries: workspace.libraries(launch.map('Libs')),
    superimposed: units.slice(1).map(({ file }) => file),
    allowInterModelReferences: allows?.value === 'true',
    location: launch.at(),
  };
}

function emftvmStep(launch: Launch, workspace: Workspace): Step {
  const { host, report } = workspace;
  const { module, modulePath } = emftvmModule(launch, workspace);
  const signature = new Signature([readSource(host, module, launch.at())], 'emftvm');
  const flagged = (key: string, name: string, flag: string): boolean =>
    launch.map(key).get(name)?.value.split(/\s+/).includes(flag) ?? false;
  const placeOf = ({ value, at }: Entry): Place => ({ file: workspace.file(value, at) });

  const metamodels = new Map<string, Place>();
  for (const [name, { value, at }] of launch.map('Metamodels')) {
    if (flagged('Metamodel Options', name, 'isMetametamodel'))
      metamodels.set(name, { file: ECORE_URI });
    else if (value !== '') metamodels.set(name, { file: workspace.metamodel(value, at) });
  }

  const inputs: InputDescription[] = [];
  const outputs: OutputDescription[] = [];
  let allowInterModelReferences = false;
  const write = (name: string, entry: Entry, options: string): void => {
    outputs.push({ name, to: placeOf(entry) });
    allowInterModelReferences ||= flagged(options, name, 'allowIntermodelReferences');
  };
  for (const [name, entry] of launch.map('Input Models')) {
    if (signature.takes('reads', name, report, entry.at))
      inputs.push({ name, from: placeOf(entry) });
  }
  for (const [name, entry] of launch.map('Inout Models')) {
    const isNew = flagged('Inout Model Options', name, 'createNewModel');
    if (signature.reads(name)) inputs.push({ name, from: placeOf(entry) });
    else if (!isNew && signature.metamodelOf(name) !== undefined)
      fail(inoutNotRefined(name), entry.at);
    const elsewhere = launch.map('Inout Models Output Locations').get(name);
    if (signature.takes('writes', name, report, entry.at)) {
      write(name, elsewhere?.value ? elsewhere : entry, 'Inout Model Options');
    }
  }
  for (const [name, entry] of launch.map('Output Models')) {
    if (signature.takes('writes', name, report, entry.at))
      write(name, entry, 'Output Model Options');
  }
  return {
    kind: 'transform',
    module,
    modulePath,
    metamodels,
    inputs,
    outputs,
    libraries: new Map(),
    superimposed: [],
    dialect: 'emftvm',
    allowInterModelReferences,
    location: launch.at(),
  };
}

function emftvmModule(
  launch: Launch,
  workspace: Workspace,
): { module: string; modulePath: string[] } {
  const [name, path] = [launch.string('Module Name'), launch.string('Module Path')];
  if (name && path) return workspace.moduleOnPath(name.value, path.value, path.at);
  const { value, at } = launch.string('Module File Name') ?? launch.required('ATL File Name');
  return workspace.moduleOnPath(stemOf(value), value.slice(0, -baseName(value).length), at);
}

function buildSteps(launch: Launch, target: string | undefined, workspace: Workspace): Step[] {
  const setting = (name: string): string => `org.eclipse.ui.externaltools.ATTR_${name}`;
  const expanded = ({ value, at }: Entry): string =>
    value.replace(/\$\{workspace_loc:\/?([^}]*)\}/g, (_, path: string) =>
      workspace.file(`/${path}`, at),
    );
  const location = launch.required(setting('LOCATION'));
  const script = expanded(location);
  readContent(workspace.host, script, location.at);

  const properties = new Map<string, string>();
  for (const [name, entry] of launch.map(setting('ANT_PROPERTIES')))
    properties.set(name, expanded(entry));
  const commandLine = launch.string(setting('TOOL_ARGUMENTS'));
  for (const [, name, quoted, plain] of (commandLine ? expanded(commandLine) : '').matchAll(
    /-D([^=\s]+)=(?:"([^"]*)"|(\S*))/g,
  )) {
    properties.set(name!, quoted ?? plain!);
  }
  const base = launch.string(setting('WORKING_DIRECTORY'));
  if (base) properties.set('basedir', expanded(base) || folderOf(script));
  const targets = target ?? launch.string(setting('ANT_TARGETS'))?.value;
  return antSteps(
    script,
    targets?.split(',').filter((name) => name !== '') ?? [],
    properties,
    workspace,
  );
}
