import { expect } from 'vitest';
import { AtlError } from '../../src/diagnostics/error.js';

/** `code@line` of a diagnostic. */
export const brief = ({ code, location }) => `${code}@${location?.line}`;

export function failure(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof AtlError) return error.diagnostics[0];
    throw error;
  }
  return expect.unreachable('It should have failed.');
}

export function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
