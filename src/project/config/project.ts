// atl.json: finds it, reads it, and answers where it puts a metamodel or a library.
import { newerProject, noProject } from '../../diagnostics/catalogue/project.js';
import { fail, failOnErrors } from '../../diagnostics/error.js';
import type { FormatName, TransformStep } from '../description.js';
import { filesUnder, metamodelWithUri } from '../folders.js';
import type { Host } from '../host.js';
import { ancestors, baseName, folderOf, joinPath, resolvePath } from '../paths.js';
import { readSource } from '../read.js';
import { JsonDocument } from './json.js';
import { validate } from './validate.js';

export const PROJECT_FILE = 'atl.json';
export const PROJECT_VERSION = 1;

type Named<Value> = Readonly<Record<string, Value>>;

/** The types of atl.schema.json, which says what each member means. */
export interface Settings {
  readonly version: number;
  readonly metamodels?: Named<string>;
  readonly metamodelPath?: readonly string[];
  readonly libraries?: Named<string>;
  readonly modulePath?: readonly string[];
  readonly map?: Named<string>;
  readonly tasks?: Named<StepSettings | readonly StepSettings[]>;
  readonly tests?: Named<TestSettings>;
}

export type ModelSetting =
  string | { readonly file: string; readonly format?: FormatName; readonly metamodel?: string };

export interface StepSettings extends Pick<
  TransformStep,
  'module' | 'modulePath' | 'dialect' | 'allowInterModelReferences'
> {
  readonly metamodels?: Named<string>;
  readonly in?: Named<ModelSetting>;
  readonly out?: Named<ModelSetting | readonly ModelSetting[]>;
  readonly libraries?: Named<string>;
  readonly superimpose?: readonly string[];
}

export interface TestSettings {
  readonly task?: string;
  readonly in?: Named<ModelSetting>;
  readonly expect?: Named<string>;
  readonly stdout?: string;
  readonly files?: Named<string>;
  readonly unordered?: boolean;
  readonly fails?: string;
}

export class Project {
  readonly folder: string;
  readonly document: JsonDocument;
  readonly settings: Settings;

  constructor(
    readonly host: Host,
    readonly file: string,
  ) {
    this.folder = folderOf(file);
    this.document = new JsonDocument(readSource(host, file));
    this.settings = this.document.value as Settings;
    const version = (this.settings as Partial<Settings> | null)?.version;
    if (typeof version === 'number' && version > PROJECT_VERSION) {
      fail(newerProject(version, PROJECT_VERSION), this.document.locate(this.settings, 'version'));
    }
    failOnErrors(validate(this.document));
  }

  /** URI prefix to folder. */
  get mappings(): Map<string, string> {
    return new Map(
      Object.entries(this.settings.map ?? {}).map(([prefix, folder]) => [
        prefix,
        this.path(folder),
      ]),
    );
  }

  get modulePath(): string[] {
    return (this.settings.modulePath ?? []).map((folder) => this.path(folder));
  }

  path(setting: string): string {
    return resolvePath(this.folder, setting);
  }

  /** The file of the library that `uses` calls `name`, if the project names one. */
  library(name: string): string | undefined {
    const file = this.settings.libraries?.[name];
    return file === undefined ? undefined : this.path(file);
  }

  /** The file or URI of the metamodel that a module calls `name` and perhaps tags with `uri`. */
  metamodel(name: string, uri?: string): string | undefined {
    const named = this.settings.metamodels?.[name];
    if (named !== undefined) return this.metamodelAt(named);
    const folders = this.metamodelPath;
    const declaring = uri === undefined ? undefined : metamodelWithUri(this.host, uri, folders);
    return (
      declaring ??
      folders
        .flatMap((folder) =>
          Array.from(filesUnder(this.host, folder), (file) => joinPath(folder, file)),
        )
        .find((file) => [`${name}.ecore`, `${name}.km3`].includes(baseName(file)))
    );
  }

  /** A setting that is a file or an nsURI. */
  metamodelAt(setting: string): string {
    if (setting.startsWith('#')) return setting;
    if (/\.(ecore|km3|xmi|json)$/i.test(setting) && !/^(https?|urn):/.test(setting))
      return this.path(setting);
    return metamodelWithUri(this.host, setting, this.metamodelPath) ?? this.path(setting);
  }

  get metamodelPath(): string[] {
    return (this.settings.metamodelPath ?? []).map((folder) => this.path(folder));
  }
}

/** The project of a folder or of one above it. It throws an AtlError if that atl.json is faulty. */
export function nearestProject(host: Host, folder: string): Project | undefined {
  const file = ancestors(host.absolute?.(folder) ?? folder)
    .map((each) => joinPath(each, PROJECT_FILE))
    .find((each) => host.read(each) !== undefined);
  return file === undefined ? undefined : new Project(host, file);
}

/** `path` is the file, or a folder of the project. */
export function readProject(host: Host, path: string): Project {
  if (/\.json$/i.test(path)) return new Project(host, path);
  return nearestProject(host, path) ?? fail(noProject(path));
}
