// The public library, for any host. `atl-ts/node` is the same with Node's files.
export { check, compile, type CompileOptions } from './api/compile.js';
export {
  loadMetamodel,
  loadModel,
  modelToBytes,
  modelToText,
  type WriteOptions,
} from './api/files.js';
export type { Input, Options } from './api/input.js';
export {
  type FeatureValue,
  Metamodel,
  Model,
  ModelElement,
  type SingleValue,
} from './api/model.js';
export {
  type RunOptions,
  type RunResult,
  type TraceLink,
  Transformation,
} from './api/transformation.js';
export type { Trace, TraceValue } from './api/trace.js';
export { type AtlValue, ExactValue, type Helper } from './api/values.js';
export type { Diagnostic, Severity } from './diagnostics/diagnostic.js';
export { AtlError, type CallFrame } from './diagnostics/error.js';
export { formatProblem } from './diagnostics/render.js';
export type { Location } from './diagnostics/source.js';
export type { FormatName } from './project/description.js';
export type { Host } from './project/host.js';
export type { DialectName } from './runtime/dialect.js';
