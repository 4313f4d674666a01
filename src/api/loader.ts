import { BareLoader, type LoaderOptions } from './bare-loader.js';
import { compileExpression } from './ocl-bodies.js';

/** A loader whose metamodels can run their OCL bodies. That takes the compiler. */
export class Loader extends BareLoader {
  constructor(options: LoaderOptions) {
    super({ compileExpression, ...options });
  }
}
