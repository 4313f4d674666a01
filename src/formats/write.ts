import type { Report } from '../diagnostics/diagnostic.js';
import { AtlError, fail } from '../diagnostics/error.js';
import type { Model } from '../model/model.js';
import type { Format } from './format.js';
import { flavourOf } from './xmi/flavour.js';
import { writeXmi } from './xmi/writer.js';

export interface WriteOptions {
  /** Decides the format if none is given. References to other files are relative to it. */
  readonly file: string;
  readonly format?: Format;
  /** The engine whose spelling of XMI is wanted. */
  readonly dialect?: 'emfvm' | 'emftvm';
  readonly report?: Report;
}

/** `write` may keep the bytes that it gets. */
export function writeModel(
  model: Model,
  { file, dialect = 'emfvm', report }: WriteOptions,
  write: (bytes: Uint8Array) => void,
): void {
  try {
    writeXmi(model, file, flavourOf(model, file, dialect), report, write);
  } catch (error) {
    if (error instanceof AtlError && !error.location) fail(error.diagnostics[0], { file });
    throw error;
  }
}
