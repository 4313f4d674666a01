// Ant's own tasks, and the `if`, `for` and `runtarget` of Ant-Contrib.
import { scriptFailed, unsupportedTask } from '../../diagnostics/catalogue/project.js';
import { fail } from '../../diagnostics/error.js';
import { exists } from '../folders.js';
import { baseName, folderOf, joinPath, resolvePath } from '../paths.js';
import { readText } from '../read.js';
import { filesOf } from './filesets.js';
import { parseProperties } from './properties.js';
import { isTrue, Task } from './task.js';

export function coreTask(name: string): ((task: Task) => void) | undefined {
  switch (name) {
    case 'property':
      return property;
    case 'basename':
      return basename;
    case 'dirname':
      return (task) => define(task, folderOf(pathOf(task, 'file')));
    case 'eclipse.convertpath':
      return convertPath;
    case 'condition':
      return (task) =>
        define(
          task,
          task.children().every(holds) ? (task.get('value') ?? 'true') : task.get('else'),
        );
    case 'available':
      return (task) => define(task, holds(task) ? (task.get('value') ?? 'true') : undefined);
    case 'antcall':
      return (task) => task.scope.call(task, task.require('target'), task.settings('param'));
    case 'runtarget':
      return (task) => task.scope.runTarget(task, task.require('target'));
    case 'sequential':
      return (task) => task.scope.perform(task.children());
    case 'if':
      return choose;
    case 'for':
      return repeat;
    case 'echo':
      return echo;
    case 'mkdir':
      return (task) =>
        task.scope.add({
          kind: 'mkdir',
          folder: task.file(task.require('dir')),
          location: task.at,
        });
    case 'fail':
      return stop;
    // These serve Java or the workbench.
    case 'description':
    case 'taskdef':
    case 'typedef':
    case 'eclipse.refreshlocal':
      return () => undefined;
    default:
      return undefined;
  }
}

/** By its `if` and `unless`: a truth value, or the name of a property that must be set. */
export function isEnabled(task: Task): boolean {
  const test = (value: string): boolean =>
    isTrue(value) ||
    (!/^(false|no|off)$/i.test(value) && task.scope.properties.get(value, task.at) !== undefined);
  const [when, unless] = [task.get('if'), task.get('unless')];
  return (!when || test(when)) && (!unless || !test(unless));
}

function define(task: Task, value: string | undefined): void {
  if (value !== undefined) task.scope.properties.define(task.require('property'), value);
}

function pathOf(task: Task, attribute: string): string {
  return resolvePath(task.scope.base, task.require(attribute));
}

function property(task: Task): void {
  const { properties, workspace } = task.scope;
  const name = task.get('name');
  const other = ['environment', 'url', 'resource', 'refid'].find(
    (each) => task.get(each) !== undefined,
  );
  if (other !== undefined) {
    task.scope.refuse(unsupportedTask(`<property ${other}>`), task.at);
  } else if (name !== undefined) {
    const isPath = task.get('location') !== undefined;
    properties.define(name, isPath ? pathOf(task, 'location') : (task.get('value') ?? task.text));
  } else {
    // A file that is not there is Ant's way to have optional settings.
    const file = pathOf(task, 'file');
    const prefix = task.get('prefix')?.replace(/\.?$/, '.') ?? '';
    properties.defineAll(parseProperties(readText(workspace.host, file) ?? ''), prefix, { file });
  }
}

function basename(task: Task): void {
  const name = baseName(task.require('file'));
  const suffix = task.get('suffix') ?? '';
  if (suffix === '' || !name.endsWith(suffix)) return define(task, name);
  const stem = name.slice(0, -suffix.length);
  define(task, suffix.startsWith('.') ? stem : stem.replace(/\.$/, ''));
}

/** Either kind of path is understood wherever a file is named. */
function convertPath(task: Task): void {
  const resource = task.get('resourcepath');
  define(
    task,
    resource === undefined
      ? pathOf(task, 'filesystempath')
      : task.file(resource.replace(/^\/?/, '/')),
  );
}

function echo(task: Task): void {
  if (task.get('file', 'output') !== undefined)
    return task.scope.refuse(unsupportedTask('<echo file>'), task.at);
  if (['verbose', 'debug'].includes(task.get('level') ?? '')) return;
  task.scope.add({
    kind: 'echo',
    text: (task.get('message') ?? '') + task.text,
    location: task.at,
  });
}

function stop(task: Task): void {
  const conditions = task.children('condition').flatMap((each) => each.children());
  if (!isEnabled(task) || !conditions.every(holds)) return;
  fail(scriptFailed(task.get('message') ?? task.text.trim()), task.at);
}

function choose(task: Task): void {
  const isCondition = ({ name }: Task): boolean => !['then', 'else', 'elseif'].includes(name);
  const taken = [task, ...task.children('elseif')].find((arm) =>
    arm.children().filter(isCondition).every(holds),
  );
  const [block] = taken ? taken.children('then') : task.children('else');
  task.scope.perform(block?.children() ?? []);
}

function repeat(task: Task): void {
  const { scope } = task;
  const listed = task.get('list')?.split(task.get('delimiter') ?? ',') ?? [];
  const values = listed
    .map((value) => (task.flag('trim') ? value.trim() : value))
    .filter((value) => value !== '');
  const sources = task
    .children()
    .flatMap((child) => (child.name === 'path' ? child.children() : [child]));
  for (const source of sources) {
    if (source.name === 'fileset') {
      const { folder, files } = filesOf(source);
      for (const file of files) values.push(joinPath(folder, file));
    } else if (source.name !== 'sequential') {
      scope.refuse(unsupportedTask(`<${source.element.name}> in <for>`), source.at);
    }
  }
  for (const value of values) {
    const loop = new Map(scope.loop).set(task.require('param'), value);
    scope.perform(new Task(task.element, { ...scope, loop }).children('sequential'));
  }
}

function holds(condition: Task): boolean {
  const { scope } = condition;
  switch (condition.name) {
    case 'not':
      return !condition.children().every(holds);
    case 'and':
      return condition.children().every(holds);
    case 'or':
      return condition.children().some(holds);
    case 'equals': {
      const [a, b] = [condition.require('arg1'), condition.require('arg2')]
        .map((text) => (condition.flag('trim') ? text.trim() : text))
        .map((text) => (condition.flag('casesensitive', true) ? text : text.toLowerCase()));
      return a === b;
    }
    case 'isset':
      return scope.properties.get(condition.require('property'), condition.at) !== undefined;
    case 'istrue':
    case 'isfalse':
      return isTrue(condition.require('value')) === (condition.name === 'istrue');
    case 'available':
      return exists(scope.workspace.host, pathOf(condition, 'file'));
    default:
      scope.refuse(unsupportedTask(`The condition <${condition.element.name}>`), condition.at);
      return false;
  }
}
