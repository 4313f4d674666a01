// Paths without node:path, which a browser lacks. Both kinds of slash are read; `/` is written.

const ROOT = /^(?:[A-Za-z]:[/\\]|[A-Za-z][\w+.-]+:\/*|[/\\]{1,2})/;

/** True for a URI too. */
function isAbsolutePath(path: string): boolean {
  return ROOT.test(path);
}

/** Joins the parts, and takes out `.` and `..` where it can. */
export function joinPath(...parts: readonly string[]): string {
  const path = parts
    .filter((part) => part !== '')
    .reduce(
      (all, part) =>
        /[/\\]$/.test(all) ? all + part.replace(/^[/\\]/, '') : all ? `${all}/${part}` : part,
      '',
    );
  const root = ROOT.exec(path)?.[0] ?? '';
  const segments: string[] = [];
  for (const segment of path.slice(root.length).split(/[/\\]/)) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') segments.push(segment);
    else if (segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (root === '') segments.push('..');
  }
  return root.replaceAll('\\', '/') + segments.join('/') || '.';
}

/** `path` as seen from `folder`. */
export function resolvePath(folder: string, path: string): string {
  return isAbsolutePath(path) ? path : joinPath(folder, path);
}

export function folderOf(path: string): string {
  return joinPath(path, '..');
}

export function baseName(path: string): string {
  return /([^/\\]*)[/\\]*$/.exec(path)![1]!;
}

/** The name of a file without its folder and extension. */
export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]*$/, '');
}

/** The folder itself, then each one above it that its path names. */
export function ancestors(folder: string): string[] {
  const parent = folderOf(folder);
  const top = parent === folder || ['.', '..'].includes(baseName(folder));
  return top ? [folder] : [folder, ...ancestors(parent)];
}
