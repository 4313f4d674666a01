// Looks into folders through a host.
import { folderTooLarge } from '../diagnostics/catalogue/project.js';
import { fail } from '../diagnostics/error.js';
import { findDeclaring } from '../uml/namespace.js';
import type { Host } from './host.js';
import { baseName, folderOf, joinPath } from './paths.js';
import { readText } from './read.js';

/** Deeper than real projects go, and an end to a loop of symbolic links. */
const MAX_DEPTH = 16;
const MAX_ENTRIES = 200_000;

/** True for a file and for a folder. */
export function exists(host: Host, path: string): boolean {
  return host.list
    ? host.list(folderOf(path)).includes(baseName(path))
    : host.read(path) !== undefined;
}

/** The files at any depth, relative to `folder`, the shallowest first. Hidden ones are left out. */
export function* filesUnder(host: Host, folder: string): Generator<string> {
  let level = host.list?.(folder) ?? [];
  let entries = 0;
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    const next: string[] = [];
    for (const path of level) {
      if (/^(\.|node_modules$)/.test(baseName(path))) continue;
      const names = host.list!(joinPath(folder, path));
      if (names.length === 0) yield path;
      if ((entries += names.length) > MAX_ENTRIES) fail(folderTooLarge(folder, MAX_ENTRIES));
      for (const name of names) next.push(`${path}/${name}`);
    }
    level = next;
  }
}

/** The metamodel file under one of the folders that has a package with this nsURI. */
export function metamodelWithUri(
  host: Host,
  uri: string,
  folders: readonly string[],
): string | undefined {
  function* files(): Generator<string> {
    for (const folder of folders) {
      for (const path of filesUnder(host, folder)) yield joinPath(folder, path);
    }
  }
  return fileWithUri(host, uri, files());
}

/** The metamodel among the files that has a package with this nsURI. */
export function fileWithUri(host: Host, uri: string, files: Iterable<string>): string | undefined {
  return findDeclaring(uri, files, (file) => {
    const text = /\.(ecore|km3)$/.test(file) ? readText(host, file) : undefined;
    return Array.from(text?.matchAll(/nsURI\s*=?\s*["']?([^\s"']+)/g) ?? [], (match) => match[1]!);
  });
}

/** The way from a folder to a path. Both are absolute, or both start from one folder. */
export function relativePath(folder: string, path: string): string {
  const segments = (each: string): string[] =>
    joinPath(each)
      .split('/')
      .filter((s) => s !== '' && s !== '.');
  const [from, to] = [segments(folder), segments(path)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/') || '.';
}
