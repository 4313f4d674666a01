// Mistakes of a program that uses the library.
import { define } from '../diagnostic.js';
import { didYouMean } from '../suggest.js';

export const noSuchClass = define(
  'no-such-class',
  'error',
  (name: string, names: readonly string[]) => [
    `The metamodel has no class '${name}'.`,
    didYouMean(name, names, 'Its classNames lists them.'),
  ],
);

export const noSuchFeature = define(
  'no-such-feature',
  'error',
  (owner: string, name: string, names: readonly string[]) => [
    `The class ${owner} has no feature '${name}'.`,
    didYouMean(name, names, `Its features are: ${names.join(', ') || 'none'}.`),
  ],
);

export const createsAbstract = define('creates-abstract-class', 'error', (name: string) => [
  `The class ${name} is abstract.`,
  'Create an element of one of its subclasses.',
]);

export const valueDoesNotFit = define(
  'value-does-not-fit',
  'error',
  (feature: string, wanted: string, actual: string) => [
    `${feature} cannot hold ${actual}.`,
    `Give it ${wanted}.`,
  ],
);

export const featureIsFixed = define('feature-is-fixed', 'error', (feature: string) => [
  `${feature} cannot be changed.`,
  'Change the features that it is derived from.',
]);

export const featureIsSingle = define('feature-is-single', 'error', (feature: string) => [
  `${feature} holds one value, not a list.`,
  'Use set.',
]);

export const containsItself = define('element-contains-itself', 'error', (element: string) => [
  `${element} would contain itself.`,
  'Choose a container outside the element.',
]);

export const notAnAtlValue = define(
  'not-an-atl-value',
  'error',
  (helper: string, actual: string) => [
    `The helper '${helper}' gave ${actual}, which is no value of ATL.`,
    'Return a primitive, an element, an array, a Set, a Map or a plain object, and not asynchronously.',
  ],
);

export const helperThrew = define('helper-threw', 'error', (helper: string, cause: string) => [
  `The helper '${helper}' failed: ${cause}`,
  'Look at the function that was given under this name.',
]);

export const compiledByNewer = define('compiled-by-newer', 'error', (needs: string) => [
  `This module was compiled by a newer atl-ts: it needs ${needs}.`,
  'Update atl-ts, or compile the ATL again with the installed one.',
]);

export const needsCompiler = define('ocl-needs-compiler', 'error', () => [
  "A feature of the metamodel is written in OCL, which 'atl-ts/runtime' cannot compile.",
  "Use 'atl run', or compile from 'atl-ts'.",
]);

export const traceNotCompiled = define('trace-model-not-compiled', 'error', () => [
  "A compiled module cannot fill EMFTVM's output 'trace'.",
  "Take it out of the header and run with the option 'trace', or use 'atl run'.",
]);
