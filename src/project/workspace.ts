// Launch configurations and Ant scripts name files from the root of an Eclipse workspace, and
// name outputs that do not exist yet. So each project's folder is found once, and then kept.
import {
  compiledLibrary,
  compiledOnly,
  mofMetamodel,
  moduleNotOnPath,
  unknownProject,
} from '../diagnostics/catalogue/project.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { fail } from '../diagnostics/error.js';
import type { Location } from '../diagnostics/source.js';
import { ECORE_URI } from '../model/ecore.js';
import { percentDecode } from '../model/percent.js';
import { nearestProject } from './config/project.js';
import { exists, metamodelWithUri, relativePath } from './folders.js';
import { foldersAround, projectMappings } from './header-locations.js';
import type { Host } from './host.js';
import { baseName, joinPath, resolvePath } from './paths.js';

export interface Surroundings {
  readonly host: Host;
  readonly report: Report;
  /** URI prefix to folder. */
  readonly mappings: ReadonlyMap<string, string>;
}

const RESOURCE = 'platform:/resource';

export class Workspace {
  readonly host: Host;
  readonly report: Report;
  /** The folder of the describing file, then those above it. */
  private readonly folders: readonly string[];
  private readonly given: readonly (readonly [string, string])[];
  private readonly described: ReadonlyMap<string, string>;
  /** By project: a folder, and its path within the project. */
  private readonly anchors = new Map<string, { folder: string; path: string }>();

  constructor(near: string, { host, report, mappings }: Surroundings) {
    this.host = host;
    this.report = report;
    this.folders = foldersAround(host, near);
    this.given = [...mappings].sort(([a], [b]) => b.length - a.length);
    this.described = projectMappings(host, near);
  }

  /** What was given and what was found, for references between model files. */
  get mappings(): Map<string, string> {
    const found = Array.from(this.anchors, ([project, { folder, path }]) => {
      return [`${RESOURCE}/${project}/${path}${path && '/'}`, folder] as const;
    });
    return new Map([...found, ...this.given]);
  }

  /** The path of a file or folder, which need not exist. Relative locations start at `base`. */
  file(location: string, at: Location, base = this.folders[0]!): string {
    const plain = location.replace(/^(uri|ext):/, '').replaceAll('\\', '/');
    if (location.startsWith('ext:')) return resolvePath(base, plain);
    const path = /^(platform|pathmap|file):/.test(plain) ? percentDecode(plain) : plain;
    if (path.startsWith('file:'))
      return resolvePath(base, path.replace(/^file:(?:\/+(?=\w:)|\/*(?=\/))?/, ''));
    const uri = path.startsWith('/') ? RESOURCE + path.replace(/^\/+/, '/') : path;
    const mapping = this.given.find(([prefix]) => uri.startsWith(prefix));
    if (mapping) return joinPath(mapping[1], uri.slice(mapping[0].length));

    const [, kind, project, rest = ''] =
      /^platform:\/(resource|plugin)\/+([^/]+)\/*(.*)$/s.exec(uri) ?? [];
    if (project === undefined) return resolvePath(base, path);
    const anchor =
      this.anchors.get(project) ?? this.findProject(project, rest, kind === 'resource');
    if (!anchor) return kind === 'plugin' ? path : fail(unknownProject(project, location), at);
    this.anchors.set(project, anchor);
    return joinPath(anchor.folder, relativePath(anchor.path, rest));
  }

  /** The source of a unit, which Eclipse often names by its compiled file. */
  module(location: string, at: Location, base?: string): string {
    const { file, compiled } = this.unit(location, at, base);
    return compiled === undefined ? file : fail(compiledOnly(compiled), at);
  }

  /** One without a source is left out, since projects often pass libraries that they never call. */
  libraries(
    given: Iterable<readonly [string, { value: string; at: Location }]>,
    base?: string,
  ): Map<string, string> {
    const libraries = new Map<string, string>();
    for (const [name, { value, at }] of given) {
      if (value === '') continue;
      const { file, compiled } = this.unit(value, at, base);
      if (compiled === undefined) libraries.set(name, file);
      else this.report(located(compiledLibrary(compiled), at));
    }
    return libraries;
  }

  /** A module by its name on EMFTVM's module path, and the folders of that path. */
  moduleOnPath(
    name: string,
    path: string,
    at: Location,
    base?: string,
  ): { module: string; modulePath: string[] } {
    const file = `${name.replaceAll('::', '/')}.atl`;
    const prefixes = path.split(',').map((prefix) => prefix.trim().replace(/(?<=[^/])$/, '/'));
    // Asking for the file, and not for the folder, lets it show where a renamed project is.
    const files = prefixes.map((prefix) => this.file(prefix + file, at, base));
    const module =
      files.find((each) => exists(this.host, each)) ?? fail(moduleNotOnPath(name, path), at);
    return { module, modulePath: prefixes.map((prefix) => this.file(prefix, at, base)) };
  }

  /** A file, or else an nsURI. The project's files stand in for Eclipse's registry of packages. */
  metamodel(location: string, at: Location, base?: string, handler?: string): string {
    const isMof = handler === 'MDR' && /\.xmi$/i.test(location);
    if (isMof || /^[#%]MDR$/.test(location)) fail(mofMetamodel(), at);
    if (/^[#%]/.test(location)) return ECORE_URI;
    const uri = location.replace(/^uri:/, '');
    const isUri = uri !== location || /^(https?|urn):/.test(uri);
    if (!isUri || /^(platform|pathmap|file):/.test(uri)) return this.file(location, at, base);
    if (uri === ECORE_URI) return uri;
    const [own] = this.described.values();
    const projects = Array.from(this.anchors.values(), ({ folder }) => folder);
    const folders = new Set([
      base ?? this.folders[0]!,
      ...(own === undefined ? [] : [own]),
      ...projects,
      ...(nearestProject(this.host, this.folders[0]!)?.metamodelPath ?? []),
    ]);
    return metamodelWithUri(this.host, uri, [...folders]) ?? uri;
  }

  /** `compiled` is there if only that exists. */
  private unit(location: string, at: Location, base?: string): { file: string; compiled?: string } {
    const file = this.file(location.replace(/\.(asm|emftvm)$/i, '.atl'), at, base);
    const compiled = file.replace(/\.atl$/, '.asm');
    return !exists(this.host, file) && exists(this.host, compiled) ? { file, compiled } : { file };
  }

  private findProject(
    project: string,
    file: string,
    mayBeRenamed: boolean,
  ): { folder: string; path: string } | undefined {
    const { host, folders } = this;
    const own = this.described.get(`${RESOURCE}/${project}/`);
    if (own !== undefined) return { folder: own, path: '' };
    const named = folders
      .flatMap((folder) => [folder, joinPath(folder, project)])
      .filter((folder) => baseName(folder) === project && (host.list?.(folder).length ?? 1) > 0);
    const holding = named.find((folder) => exists(host, joinPath(folder, file)));
    if (holding !== undefined) return { folder: holding, path: '' };

    // An unpacked or cloned project often has another name, or is only a part of the original.
    const segments = file.split('/');
    const onDisk = named.includes(`/${project}`);
    for (let cut = 0; mayBeRenamed && !onDisk && file !== '' && cut < segments.length; cut++) {
      const near = cut === 0 ? folders : folders.slice(0, segments.length - cut);
      const folder = near.find((each) => exists(host, joinPath(each, ...segments.slice(cut))));
      if (folder !== undefined) return { folder, path: segments.slice(0, cut).join('/') };
    }
    return named[0] === undefined ? undefined : { folder: named[0], path: '' };
  }
}
