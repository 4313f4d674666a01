// Eclipse names files from the root of its workspace. Here the workspace is whatever lies around.
import { percentDecode } from '../model/percent.js';
import type { Host } from './host.js';
import { ancestors, baseName, folderOf, joinPath, resolvePath } from './paths.js';
import { readText } from './read.js';

const WORKSPACE = 'platform:/resource';

/**
 * The file that an Eclipse location such as `/Project/mm.ecore`, `platform:/…` or `file:/…` means
 * for the file `near`. Undefined when there is none.
 */
export function locate(
  host: Host,
  location: string,
  near: string,
  mappings: ReadonlyMap<string, string> = new Map(),
): string | undefined {
  for (const file of candidates(host, location, near, mappings)) {
    if (host.read(file) !== undefined) return file;
  }
  return undefined;
}

function* candidates(
  host: Host,
  location: string,
  near: string,
  mappings: ReadonlyMap<string, string>,
): Generator<string> {
  const uri = location.startsWith('/') ? WORKSPACE + location : location;
  for (const [prefix, folder] of [...mappings].sort(([a], [b]) => b.length - a.length)) {
    if (uri.startsWith(prefix)) yield joinPath(folder, percentDecode(uri.slice(prefix.length)));
  }
  if (uri.startsWith('file:'))
    yield percentDecode(uri).replace(/^file:\/*(\/(?![A-Za-z]:)|(?=\w:))/, '$1');
  else if (!uri.startsWith('platform:')) yield resolvePath(folderOf(near), location);

  const [, project, path] =
    /^platform:\/(?:resource|plugin)\/([^/]+)\/(.+)$/.exec(percentDecode(uri)) ?? [];
  if (project === undefined || path === undefined) return;
  const folders = foldersAround(host, near);
  for (const folder of folders) yield joinPath(folder, project, path);
  // The project's folder often has another name than Eclipse knew it by.
  for (const folder of folders) yield joinPath(folder, path);
}

/** Where `platform:/resource/…` leads from the Eclipse project that holds `near`, if one does. */
export function projectMappings(host: Host, near: string): Map<string, string> {
  for (const folder of foldersAround(host, near)) {
    const description = readText(host, joinPath(folder, '.project'));
    if (description === undefined) continue;
    const name = /<name>([^<]+)<\/name>/.exec(description)?.[1] ?? baseName(folder);
    return new Map([
      [`${WORKSPACE}/${name}/`, joinPath(folder)],
      [`${WORKSPACE}/`, folderOf(folder)],
    ]);
  }
  return new Map();
}

export function foldersAround(host: Host, file: string): string[] {
  return ancestors(folderOf(host.absolute?.(file) ?? file));
}
