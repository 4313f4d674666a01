// `atl-ts/runtime`: the library without the compiler, for the modules that `atl compile` writes.
export * from './api/common.js';
export { fromCompiled } from './api/compiled.js';
