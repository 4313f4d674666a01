// Follows an Ant script's targets without running them, and gives the steps that they would take.
import {
  notAProjectFile,
  scriptTooLarge,
  targetCycle,
  targetNeeded,
  unknownTarget,
  unsupportedTask,
} from '../../diagnostics/catalogue/project.js';
import { type Diagnostic, located } from '../../diagnostics/diagnostic.js';
import { AtlError, fail, failOnErrors } from '../../diagnostics/error.js';
import type { Location } from '../../diagnostics/source.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { readXmlTree, type XmlElement } from '../../formats/xml/tree.js';
import type { Step } from '../description.js';
import { folderOf, resolvePath } from '../paths.js';
import { readContent } from '../read.js';
import type { Workspace } from '../workspace.js';
import { atlTask } from './atl-tasks.js';
import { coreTask, isEnabled } from './core-tasks.js';
import { emftvmTask } from './emftvm-tasks.js';
import { Models } from './models.js';
import { Properties } from './properties.js';
import { type Scope, Task } from './task.js';

const MAX_DEPTH = 100;
const MAX_TASKS = 200_000;

/** Without `targets`, the default one. `given` properties win over the script's. */
export function antSteps(
  file: string,
  targets: readonly string[],
  given: ReadonlyMap<string, string>,
  workspace: Workspace,
): Step[] {
  const root = readXmlTree(file, readContent(workspace.host, file));
  if (root.name !== 'project')
    fail(notAProjectFile('an Ant script', root.name), { file, line: root.line });
  const script = new Script(file, root, given, workspace);
  try {
    script.build(targets);
  } catch (error) {
    // It may well follow from a task that was left out, so those come first.
    if (error instanceof AtlError) failOnErrors([...script.refused.values(), ...error.diagnostics]);
    throw error;
  }
  failOnErrors([...script.refused.values()]);
  return script.steps;
}

class Script {
  readonly steps: Step[] = [];
  readonly refused = new Map<string, Diagnostic>();
  private readonly targets = new Map<string, XmlElement>();
  private readonly base: string;
  private readonly builtIn: Properties;
  private depth = 0;
  private performed = 0;

  constructor(
    private readonly file: string,
    private readonly root: XmlElement,
    given: ReadonlyMap<string, string>,
    private readonly workspace: Workspace,
  ) {
    for (const child of root.children) {
      if (child.name === 'target') this.targets.set(child.attributes.get('name') ?? '', child);
    }
    const path = workspace.host.absolute?.(file) ?? file;
    this.base =
      given.get('basedir') ?? resolvePath(folderOf(path), root.attributes.get('basedir') ?? '.');
    this.builtIn = new Properties(new Map(given));
    this.builtIn.define('basedir', this.base);
    this.builtIn.define('ant.file', path);
    this.builtIn.define('ant.project.name', root.attributes.get('name') ?? '');
  }

  build(targets: readonly string[]): void {
    const at = { file: this.file, line: this.root.line };
    const scope = this.open(this.builtIn.with(new Map()), new Models());
    const usual = this.root.attributes.get('default');
    if (targets.length === 0 && !usual) fail(targetNeeded('target', [...this.targets.keys()]), at);
    for (const name of targets.length > 0 ? targets : [usual!]) this.reach(name, scope, at);
  }

  /** Ant reads what stands outside the targets anew for each `antcall`. */
  private open(
    properties: Properties,
    models: Models,
    parameters = new Map<string, string>(),
  ): Scope {
    const scope: Scope = {
      file: this.file,
      base: this.base,
      workspace: this.workspace,
      properties,
      models,
      loop: new Map(),
      add: (step) => void this.steps.push(step),
      refuse: (problem, at) =>
        void this.refused.set(`${at.line} ${problem.message}`, located(problem, at)),
      perform: (tasks) => this.perform(tasks),
      runTarget: (task, target) => this.reach(target, scope, task.at),
      call: (task, target, own) => {
        const passed = new Map([...parameters, ...own]);
        const inherited = task.flag('inheritall', true) ? properties : this.builtIn;
        const inner = this.open(
          inherited.with(passed),
          models.inner(task.flag('inheritrefs')),
          passed,
        );
        this.reach(target, inner, task.at);
      },
    };
    this.perform(new Task(this.root, scope).children().filter(({ name }) => name !== 'target'));
    return scope;
  }

  /** Performs a target after those that it depends on, each of them once. */
  private reach(
    name: string,
    scope: Scope,
    at: Location,
    done = new Set<string>(),
    way: string[] = [],
  ): void {
    if (done.has(name)) return;
    if (way.includes(name)) fail(targetCycle([...way.slice(way.indexOf(name)), name]), at);
    const element = this.targets.get(name);
    if (!element) {
      const names = [...this.targets.keys()];
      fail(
        unknownTarget(
          'target',
          name,
          didYouMean(name, names, `The targets are: ${names.join(', ')}.`),
        ),
        at,
      );
    }
    const target = new Task(element, scope);
    this.nested(at, () => {
      const needed = element.attributes.get('depends')?.split(',') ?? [];
      for (const each of needed.map((text) => text.trim())) {
        if (each !== '') this.reach(each, scope, target.at, done, [...way, name]);
      }
    });
    done.add(name);
    if (isEnabled(target)) this.perform(target.children());
  }

  private perform(tasks: readonly Task[]): void {
    for (const task of tasks) {
      const action = coreTask(task.name) ?? atlTask(task.name) ?? emftvmTask(task.name);
      if (action) this.nested(task.at, () => action(task));
      else task.scope.refuse(unsupportedTask(`The task <${task.element.name}>`), task.at);
    }
  }

  private nested(at: Location, work: () => void): void {
    if (++this.performed > MAX_TASKS) fail(scriptTooLarge(`${MAX_TASKS} tasks`), at);
    if (++this.depth > MAX_DEPTH) fail(scriptTooLarge(`${MAX_DEPTH} nested calls`), at);
    work();
    this.depth--;
  }
}
