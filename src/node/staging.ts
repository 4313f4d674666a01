// Outputs go to temporary files beside their targets, and get their names only when all is well.
import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cannotWrite } from '../diagnostics/catalogue/files.js';
import { fail } from '../diagnostics/error.js';
import type { FileContent, Host } from '../project/host.js';
import { disk, shortPath } from './disk.js';
import { errorCode, systemReason } from './system-error.js';

export type { FileContent };

export class Staging implements Host {
  /** Target to temporary file. */
  private readonly staged = new Map<string, string>();
  readonly list = disk.list;
  readonly absolute = disk.absolute;

  /** `announce` hears of each temporary file before it exists, to remove it if this thread dies. */
  constructor(private readonly announce?: (temporary: string, target: string) => void) {}

  /** Sees what was written, although it has not been committed. */
  read(file: string): ReturnType<Host['read']> {
    return disk.read((this.staged.size > 0 && this.staged.get(realPath(file))) || file);
  }

  write(file: string, content: FileContent): void {
    explainingErrors(file, () => {
      const status = statSync(file, { throwIfNoEntry: false });
      // A device or a pipe, such as /dev/stdout, cannot be replaced.
      if (status && !status.isFile()) return writeAll(openSync(file, 'a'), content);
      const target = realPath(file);
      mkdirSync(dirname(target), { recursive: true });
      const name = `.atl-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
      const temporary = this.staged.get(target) ?? join(dirname(target), name);
      this.announce?.(temporary, target);
      this.staged.set(target, temporary);
      writeAll(openSync(temporary, 'w'), content, status?.mode);
    });
  }

  makeFolder(folder: string): void {
    explainingErrors(folder, () => mkdirSync(folder, { recursive: true }));
  }

  commit(): void {
    for (const [target, temporary] of this.staged) {
      explainingErrors(target, () => renameSync(temporary, target));
      this.staged.delete(target);
    }
  }

  /** Removes whatever has not been committed. */
  discard(): void {
    for (const temporary of this.staged.values()) rmSync(temporary, { force: true });
    this.staged.clear();
  }
}

/** Commits what `work` writes if it returns, and nothing if it throws. */
export function withStaging<Result>(
  work: (staging: Staging) => Result,
  staging = new Staging(),
): Result {
  try {
    const result = work(staging);
    staging.commit();
    return result;
  } finally {
    staging.discard();
  }
}

/** Writes one file whole or not at all. */
export function writeWhole(file: string, content: FileContent): void {
  withStaging((staging) => staging.write(file, content));
}

/** A symbolic link stays one: what it leads to is replaced. */
function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return resolve(file);
  }
}

function writeAll(descriptor: number, content: FileContent, mode?: number): void {
  const write = (bytes: Uint8Array): void => {
    for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
  };
  try {
    if (mode !== undefined) fchmodSync(descriptor, (mode & 0o777) | 0o200);
    pour(content, write);
  } finally {
    closeSync(descriptor);
  }
}

export function pour(content: FileContent, write: (bytes: Uint8Array) => void): void {
  if (typeof content === 'function') content(write);
  else write(typeof content === 'string' ? Buffer.from(content) : content);
}

function explainingErrors(file: string, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && errorCode(error))) throw error;
    fail(cannotWrite(shortPath(file), systemReason(error)));
  }
}
