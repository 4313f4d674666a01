import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** A file itself, or the .atl files under a folder. */
export function filesAt(path: string): string[] {
  let entries;
  try {
    if (!statSync(path).isDirectory()) return [path];
    entries = readdirSync(path, { withFileTypes: true });
  } catch {
    // Reading it will say what is wrong.
    return [path];
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .filter((entry) => entry.isDirectory() || /\.atl$/i.test(entry.name))
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(filesAt);
}
