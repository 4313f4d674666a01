// Finds what a unit needs and nobody gave: by its header's tags, in atl.json, then among its neighbours.
import { libraryNotFound } from '../diagnostics/catalogue/running.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { parse } from '../syntax/parse.js';
import type { Name, Unit } from '../syntax/tree.js';
import { walk } from '../syntax/walk.js';
import { nearestProject, type Project } from './config/project.js';
import { XML_METAMODEL } from './description.js';
import { fileWithUri } from './folders.js';
import { locate } from './header-locations.js';
import type { Host } from './host.js';
import { folderOf, joinPath } from './paths.js';
import { readSource } from './read.js';

export interface Search {
  readonly host: Host;
  readonly mappings?: ReadonlyMap<string, string>;
  /** More folders in which to look for libraries. */
  readonly modulePath?: readonly string[];
  readonly report?: Report;
}

const ECORE_URI = 'http://www.eclipse.org/emf/2002/Ecore';
/** What programs call the built-in metamodels. */
const USUAL_NAMES = new Map([
  ['Ecore', ECORE_URI],
  ['ECORE', ECORE_URI],
  ['MOF', ECORE_URI],
  ['XML', XML_METAMODEL],
]);
const METAMODEL_FOLDERS = ['.', '..'].flatMap((base) =>
  ['.', 'metamodels', 'metamodel', 'model', 'models'].map((folder) => `${base}/${folder}`),
);

/** The given libraries, and all that they and `units` use, by name. One that is missing is reported. */
export function findLibraries(
  units: readonly Unit[],
  given: ReadonlyMap<string, Unit>,
  search: Search,
): Map<string, Unit> {
  const libraries = new Map(given);
  const users = [...units, ...given.values()];
  const sought = new Set([...given.keys(), ...units.map((unit) => unit.name.text)]);
  for (const user of users) {
    for (const name of user.uses) {
      if (name.text === '' || sought.has(name.text)) continue;
      sought.add(name.text);
      const file = libraryFile(name.text, user, users, search);
      if (file === undefined) {
        search.report?.(located(libraryNotFound(name.text), user.source.locate(name)));
        continue;
      }
      const library = parse(readSource(search.host, file));
      libraries.set(name.text, library);
      users.push(library);
    }
  }
  return libraries;
}

function libraryFile(
  name: string,
  user: Unit,
  all: readonly Unit[],
  search: Search,
): string | undefined {
  const { host } = search;
  const project = projectOf(user, host);
  const mappings = mappingsOf(search, project);
  for (const { unit, value } of tagged(all, 'lib', name)) {
    const file = locate(host, value.replace(/\.(asm|emftvm)$/, '.atl'), unit.source.file, mappings);
    if (file !== undefined) return file;
  }
  const configured = project?.library(name);
  if (configured !== undefined) return configured;
  const modulePath = [...(search.modulePath ?? []), ...(project?.modulePath ?? [])];
  const folder = folderOf(user.source.file);
  // The module `a::B` stands in a/B.atl under the root of the module path.
  const root = joinPath(
    folder,
    ...user.name.text
      .split('::')
      .slice(1)
      .map(() => '..'),
  );
  const path = `${name.replaceAll('::', '/')}.atl`;
  return [folder, root, ...modulePath, joinPath(folder, 'lib'), joinPath(folder, '../lib')]
    .map((base) => joinPath(base, path))
    .find((file) => host.read(file) !== undefined);
}

/** The metamodels that the units name, each by its first mention: those of headers come first. */
export function metamodelNames(units: readonly Unit[]): Map<string, { unit: Unit; name: Name }> {
  const names = new Map<string, { unit: Unit; name: Name }>();
  const add = (unit: Unit, name: Name): void => {
    if (name.text !== '' && !names.has(name.text)) names.set(name.text, { unit, name });
  };
  for (const unit of units) {
    for (const model of [...unit.inModels, ...unit.outModels]) add(unit, model.metamodel);
  }
  for (const unit of units) {
    walk(unit, (node) => {
      if (node.kind === 'class-type') add(unit, node.metamodel);
    });
  }
  return names;
}

/**
 * The file of the metamodel that `units` call `name`, or else a URI, which may be that of a
 * built-in one. Undefined when nothing tells.
 */
export function findMetamodel(
  name: string,
  units: readonly Unit[],
  search: Search,
): string | undefined {
  const { host } = search;
  const project = units[0] && projectOf(units[0], host);
  const mappings = mappingsOf(search, project);
  for (const { unit, value } of tagged(units, 'path', name)) {
    const file = locate(host, value, unit.source.file, mappings);
    if (file !== undefined) return file;
  }
  const uri = tagged(units, 'nsURI', name)[0]?.value;
  if (uri === ECORE_URI) return uri;
  const configured = project?.metamodel(name, uri);
  if (configured !== undefined) return configured;
  const folders = [...new Set(units.map((unit) => folderOf(unit.source.file)))].flatMap((folder) =>
    METAMODEL_FOLDERS.map((near) => joinPath(folder, near)),
  );
  const declaring = uri === undefined ? undefined : fileDeclaring(uri, folders, host);
  const named = (): string | undefined =>
    folders
      .flatMap((folder) => [joinPath(folder, `${name}.ecore`), joinPath(folder, `${name}.km3`)])
      .find((file) => host.read(file) !== undefined);
  return declaring ?? named() ?? uri ?? USUAL_NAMES.get(name);
}

function projectOf(unit: Unit, host: Host): Project | undefined {
  return nearestProject(host, folderOf(unit.source.file));
}

function mappingsOf(search: Search, project: Project | undefined): Map<string, string> {
  return new Map([...(project?.mappings ?? []), ...(search.mappings ?? [])]);
}

function fileDeclaring(uri: string, folders: readonly string[], host: Host): string | undefined {
  const files = folders.flatMap((folder) =>
    (host.list?.(folder) ?? []).map((name) => joinPath(folder, name)),
  );
  return fileWithUri(host, uri, files);
}

/** The values of the tags `-- @tag name=value`. */
function tagged(
  units: readonly Unit[],
  tag: string,
  name: string,
): { unit: Unit; value: string }[] {
  return units.flatMap((unit) =>
    unit.tags.flatMap((each) => {
      const [, key, value] = /^\s*(.+?)\s*=\s*(.+?)\s*$/.exec(each.value) ?? [];
      return each.name === tag && key === name && value ? [{ unit, value }] : [];
    }),
  );
}
