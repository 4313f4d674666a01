// `atl-ts/runtime` under Node: the same with Node's files.
import * as compiled from './api/compiled.js';
import type { Transformation } from './api/transformation.js';
import { disk } from './node/disk.js';
import type { Host } from './project/host.js';

export * from './runtime-any.js';
export { loadModel, saveModel, saveResult } from './node/files.js';

/** Only the modules that `atl compile` writes call this. */
export function fromCompiled(
  module: { readonly version: number },
  host: Host = disk,
): Transformation {
  return compiled.fromCompiled(module, host);
}
