// One element of an Ant script, in the scope in which it is read.
import { missingTaskAttribute } from '../../diagnostics/catalogue/project.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { fail } from '../../diagnostics/error.js';
import type { Location } from '../../diagnostics/source.js';
import type { XmlElement } from '../../formats/xml/tree.js';
import type { Step } from '../description.js';
import type { Workspace } from '../workspace.js';
import type { Models } from './models.js';
import type { Properties } from './properties.js';

/** What a task can reach. Each `antcall` has a scope of its own. */
export interface Scope {
  readonly file: string;
  readonly base: string;
  readonly workspace: Workspace;
  readonly properties: Properties;
  readonly models: Models;
  /** The values of `@{name}` in the loops around the task. */
  readonly loop: ReadonlyMap<string, string>;
  add(step: Step): void;
  /** Notes what cannot run and reads on, so that all of it is named at once. */
  refuse(problem: Diagnostic, at: Location): void;
  perform(tasks: readonly Task[]): void;
  /** With its dependencies, in a new scope. */
  call(task: Task, target: string, parameters: ReadonlyMap<string, string>): void;
  /** In this scope. */
  runTarget(task: Task, target: string): void;
}

/** Names of elements and attributes are asked for in lower case, and match in any case. */
export class Task {
  readonly name: string;
  readonly at: Location;

  constructor(
    readonly element: XmlElement,
    readonly scope: Scope,
  ) {
    this.name = element.name.toLowerCase().replace(/^.*:/, '');
    this.at = { file: scope.file, line: element.line };
  }

  get text(): string {
    return this.expand(this.element.text);
  }

  /** The first of these attributes that is there, with its properties replaced. */
  get(...names: readonly string[]): string | undefined {
    for (const name of names) {
      for (const [key, value] of this.element.attributes) {
        if (key.toLowerCase() === name) return this.expand(value);
      }
    }
    return undefined;
  }

  require(...names: readonly string[]): string {
    const wanted = names.map((name) => `'${name}'`).join(' or ');
    return this.get(...names) ?? fail(missingTaskAttribute(this.element.name, wanted), this.at);
  }

  flag(name: string, otherwise = false): boolean {
    const value = this.get(name);
    return value === undefined ? otherwise : isTrue(value);
  }

  children(name?: string): Task[] {
    const all = this.element.children.map((child) => new Task(child, this.scope));
    return name === undefined ? all : all.filter((child) => child.name === name);
  }

  /** Children such as `<param name="…" value="…"/>`. */
  settings(name: string): Map<string, string> {
    return new Map(
      this.children(name).map((each) => [each.require('name'), each.get('value') ?? '']),
    );
  }

  /** The file or folder at a location in the script. */
  file(location: string): string {
    return this.scope.workspace.file(location, this.at, this.scope.base);
  }

  private expand(text: string): string {
    const { loop, properties } = this.scope;
    const inLoop = text.replace(/@\{([^{}]*)\}/g, (whole, name: string) => loop.get(name) ?? whole);
    return properties.expand(inLoop, this.at);
  }
}

export function isTrue(value: string): boolean {
  return /^(true|yes|on)$/i.test(value);
}
