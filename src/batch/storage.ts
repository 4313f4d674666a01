// The files that a run may touch.
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { outsideFolder } from '../diagnostics/catalogue/batch.js';
import { fail } from '../diagnostics/error.js';
import { shortPath } from '../node/disk.js';
import { Staging } from '../node/staging.js';
import type { FileContent, Host } from '../project/host.js';
import type { Files, Storage } from './job.js';
import { realPathOf } from './plan.js';

export interface Store extends Host {
  write(file: string, content: FileContent): void;
  /** Makes the written files real, or gives them if they are to be carried back. */
  commit(): Files | undefined;
  discard(): void;
}

/** Relative paths start at `folder`. `announce` hears of each temporary file. */
export function openStore(
  storage: Storage,
  folder: string,
  announce: (temporary: string) => void,
): Store {
  const absolute = (path: string): string => resolve(folder, path);
  if (storage.kind === 'carried') {
    const written = new Map<string, string>();
    return {
      ...hostOf(storage.files, folder),
      write: (file, content) => written.set(absolute(file), bytesOf(content).toString('base64')),
      commit: () => [...written],
      discard: () => written.clear(),
    };
  }
  const staging = new Staging(announce);
  const local = (file: string): string | undefined => {
    if (storage.kind === 'disk') return absolute(file);
    const path = realPathOf(join(storage.root, relative(storage.folder, absolute(file))));
    return isUnder(storage.folder, absolute(file)) && isUnder(storage.root, path)
      ? path
      : undefined;
  };
  return {
    absolute,
    read(file) {
      const path = local(file);
      return path === undefined ? undefined : staging.read(shortPath(path));
    },
    write: (file, content) =>
      staging.write(local(file) ?? fail(outsideFolder(file, "the worker's folder")), content),
    commit: () => void staging.commit(),
    discard: () => staging.discard(),
  };
}

/** A host that has these files and no others. */
export function hostOf(files: Files, folder: string): Required<Host> {
  const absolute = (path: string): string => resolve(folder, path);
  const contents = new Map(files.map(([file, content]) => [absolute(file), content]));
  return {
    absolute,
    read(file) {
      const content = contents.get(absolute(file));
      return content === undefined ? undefined : Buffer.from(content, 'base64');
    },
    list(path) {
      const inside = [...contents.keys()].filter((file) => isUnder(absolute(path), dirname(file)));
      return [...new Set(inside.map((file) => relative(absolute(path), file).split(sep)[0]!))];
    },
  };
}

export function isUnder(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** As the user of a batch in `folder` would type it, for that is how messages spell it. */
export function seenFrom(folder: string, file: string): string {
  return (isUnder(folder, file) && relative(folder, file)) || file;
}

export function bytesOf(content: FileContent): Buffer {
  if (typeof content !== 'function') return Buffer.from(content);
  const pieces: Buffer[] = [];
  // The writer may use its buffer again, so each piece is copied.
  content((piece) => pieces.push(Buffer.from(piece)));
  return Buffer.concat(pieces);
}
