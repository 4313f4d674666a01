// The public library with Node's files.
export * from './index.js';
export { check, compile, loadMetamodel } from './node/compile.js';
export { loadModel, saveModel, saveResult } from './node/files.js';
export { batch, type BatchOptions, type BatchRun, type BatchSummary } from './batch/batch.js';
