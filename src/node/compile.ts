// The library's compiler with the disk as its host.
import * as compiling from '../api/compile.js';
import type { CompileOptions } from '../api/compile.js';
import type { Input, Options } from '../api/input.js';
import type { Metamodel } from '../api/model.js';
import type { Transformation } from '../api/transformation.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { onDisk } from './files.js';

/** Compiles a module or a query, which can then run any number of times. */
export function compile(input: Input, options?: CompileOptions): Transformation {
  return compiling.compile(input, onDisk(options));
}

/** The errors, warnings and hints that can be found without a run. */
export function check(input: Input, options?: CompileOptions): Diagnostic[] {
  return compiling.check(input, onDisk(options));
}

/** Loads Ecore or KM3, or gives the built-in metamodel with this URI. */
export function loadMetamodel(input: Input, options?: Options): Metamodel {
  return compiling.loadMetamodel(input, onDisk(options));
}
