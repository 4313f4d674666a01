import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { cannotRead } from '../diagnostics/catalogue/files.js';
import { fail } from '../diagnostics/error.js';
import type { Host } from '../project/host.js';
import { errorCode, systemReason } from './system-error.js';

const PIECE_SIZE = 1 << 20;

/** Node's files. */
export const disk: Required<Host> = {
  read(file) {
    try {
      const status = statSync(file, { throwIfNoEntry: false });
      if (!status) return undefined;
      return status.size > PIECE_SIZE
        ? { [Symbol.iterator]: () => pieces(file) }
        : readFileSync(file);
    } catch (error) {
      if (['ENOTDIR', 'ENAMETOOLONG'].includes(errorCode(error) ?? '')) return undefined;
      return fail(cannotRead(file, systemReason(error)));
    }
  },
  list(folder) {
    try {
      return readdirSync(folder).sort();
    } catch {
      return [];
    }
  },
  absolute: (path) => resolve(path),
};

function* pieces(file: string): Generator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    for (;;) {
      const piece = Buffer.allocUnsafe(PIECE_SIZE);
      const size = readSync(descriptor, piece);
      if (size === 0) return;
      yield piece.subarray(0, size);
    }
  } catch (error) {
    fail(cannotRead(file, systemReason(error)));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A path as a person would type it: relative, if it lies under the working folder. */
export function shortPath(file: string): string {
  if (!isAbsolute(file)) return file;
  const short = relative('.', file);
  return short === '' || short.startsWith('..') ? file : short;
}
