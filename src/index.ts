// The public library, for any host. `atl-ts/node` is the same with Node's files.
export * from './api/common.js';
export { check, compile, type CompileOptions, loadMetamodel } from './api/compile.js';
