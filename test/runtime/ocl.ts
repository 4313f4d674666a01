import { Evaluator } from '../../src/cli/eval/evaluator.js';
import { AtlError } from '../../src/diagnostics/error.js';
import { ecore } from '../../src/model/ecore.js';
import { debugText } from '../../src/runtime/values/print.js';

/** An evaluator that knows Ecore, and keeps what is printed, written and warned of. */
export function session({ dialect = 'emfvm', optimize = true, ...more } = {}) {
  const printed = [];
  const files = new Map();
  const warnings = [];
  const evaluator = new Evaluator({
    dialect,
    optimize,
    metamodels: new Map([['Ecore', ecore()]]),
    models: new Map(),
    libraries: new Map(),
    print: (line) => printed.push(line),
    writeFile: (path, content) => files.set(path, content),
    warn: ({ code }) => warnings.push(code),
    ...more,
  });
  const show = (text) => debugText(evaluator.naming, evaluator.evaluate(text));
  return { evaluator, printed, files, warnings, show };
}

/** The value as `debug` prints it, or `error: CODE`. */
export function ocl(text, options = {}) {
  try {
    return session(options).show(text);
  } catch (error) {
    if (error instanceof AtlError) return `error: ${error.code}`;
    throw error;
  }
}
