import { unsupportedTask } from '../../diagnostics/catalogue/project.js';
import { filesUnder } from '../folders.js';
import { baseName, folderOf } from '../paths.js';
import type { Task } from './task.js';

/** The files of a `fileset`, relative to its folder, as they are before anything runs. */
export function filesOf(set: Task): { folder: string; files: string[] } {
  const single = set.get('file');
  if (single !== undefined)
    return { folder: folderOf(set.file(single)), files: [baseName(single)] };
  for (const { name, element, at } of set.children()) {
    if (name !== 'include' && name !== 'exclude')
      set.scope.refuse(unsupportedTask(`The selector <${element.name}>`), at);
  }
  const patterns = (name: string): string[][] =>
    [
      ...(set.get(`${name}s`)?.split(/[,\s]+/) ?? []),
      ...set.children(name).map((each) => each.require('name')),
    ]
      .filter((pattern) => pattern !== '')
      .map((pattern) => pattern.replace(/[/\\]$/, '/**').split(/[/\\]/));
  const [included, excluded] = [patterns('include'), patterns('exclude')];
  const folder = set.file(set.require('dir'));
  const files = [...filesUnder(set.scope.workspace.host, folder)].filter((file) => {
    const fits = (pattern: string[]): boolean =>
      matches(pattern, file.split('/'), '**', nameMatches);
    return (included.length === 0 || included.some(fits)) && !excluded.some(fits);
  });
  return { folder, files: files.sort() };
}

function nameMatches(pattern: string, name: string): boolean {
  return matches(
    [...pattern],
    [...name],
    '*',
    (wanted, found) => wanted === '?' || wanted === found,
  );
}

/** `any` stands for any run of items. It never goes back further than the last one, so it is quick. */
function matches(
  pattern: readonly string[],
  items: readonly string[],
  any: string,
  fits: (wanted: string, item: string) => boolean,
): boolean {
  let [p, i, star, resume] = [0, 0, -1, 0];
  while (i < items.length) {
    if (pattern[p] === any) [star, resume] = [p++, i];
    else if (p < pattern.length && fits(pattern[p]!, items[i]!)) [p, i] = [p + 1, i + 1];
    else if (star >= 0) [p, i] = [star + 1, ++resume];
    else return false;
  }
  return pattern.slice(p).every((rest) => rest === any);
}
