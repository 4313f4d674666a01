// The library's loading and saving with the disk as their host.
import { resolve } from 'node:path';
import * as files from '../api/files.js';
import type { WriteOptions } from '../api/files.js';
import type { Input, Options } from '../api/input.js';
import type { Metamodel, Model } from '../api/model.js';
import type { RunResult } from '../api/transformation.js';
import { outputsCollide } from '../diagnostics/catalogue/running.js';
import { fail } from '../diagnostics/error.js';
import { disk } from './disk.js';
import { withStaging, writeWhole } from './staging.js';

/** Loads XMI, JSON or plain XML. Other files that it refers to are loaded when they are reached. */
export function loadModel(input: Input, metamodel: Metamodel, options?: Options): Model {
  return files.loadModel(input, metamodel, onDisk(options));
}

/** Writes the file whole or not at all, and makes it the model's `file`. */
export function saveModel(model: Model, file: string, options: WriteOptions = {}): void {
  model.file = resolve(file);
  writeWhole(file, (write) => files.writePieces(model, options, write));
}

/** Writes the named outputs and the files of `writeTo`. If one cannot be written, none changes. */
export function saveResult(
  result: RunResult,
  outputs: Readonly<Record<string, string>> = {},
  options: WriteOptions = {},
): void {
  const names = new Map<string, string>();
  for (const [name, path] of Object.entries(outputs)) {
    const file = resolve(path);
    if (names.has(file)) fail(outputsCollide(names.get(file)!, name, path));
    names.set(file, name);
    result.output(name).file = file;
  }
  withStaging((staging) => {
    for (const [file, text] of result.files) staging.write(file, text);
    for (const [file, name] of names) {
      staging.write(file, (write) => files.writePieces(result.output(name), options, write));
    }
  });
}

/** @internal */
export function onDisk<Given extends Options>(options: Given | undefined): Given {
  return { ...options, host: options?.host ?? disk } as Given;
}
