// What every entry point of the package exports. None of it needs the compiler or Node.
export { loadModel, modelToBytes, modelToText, type WriteOptions } from './files.js';
export type { Input, Options } from './input.js';
export { type FeatureValue, Metamodel, Model, ModelElement, type SingleValue } from './model.js';
export {
  type RunOptions,
  type RunResult,
  type TraceLink,
  Transformation,
} from './transformation.js';
export type { Trace, TraceValue } from './trace.js';
export { type AtlValue, ExactValue, type Helper } from './values.js';
export type { Diagnostic, Severity } from '../diagnostics/diagnostic.js';
export { AtlError, type CallFrame } from '../diagnostics/error.js';
export { formatProblem } from '../diagnostics/render.js';
export type { Location } from '../diagnostics/source.js';
export type { FormatName } from '../project/description.js';
export type { Host } from '../project/host.js';
export type { DialectName } from '../runtime/dialect.js';
