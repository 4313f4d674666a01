// The public library with Node's files.
export * from './index.js';
export { check, compile, loadMetamodel, loadModel, saveModel, saveResult } from './node/library.js';
export { batch, type BatchOptions, type BatchRun, type BatchSummary } from './batch/batch.js';
