// Putting a run together: its units, metamodels and models.
import { define } from '../diagnostic.js';
import { closest, didYouMean } from '../suggest.js';

export const libraryNotFound = define('library-not-found', 'warning', (name: string) => [
  `The library '${name}' was not found, so its helpers are missing.`,
  `Put ${name}.atl beside this file, or give it: -l ${name}=FILE`,
]);

export const missingMetamodel = define(
  'missing-metamodel',
  'error',
  (
    name: string,
    declared: readonly string[],
    unused: readonly string[],
    uri: string | undefined,
  ) => {
    const near = closest(name, unused);
    return [
      `The metamodel '${name}'${uri ? ` (${uri})` : ''} was not found. The header names: ${declared.join(', ')}.`,
      near
        ? `A metamodel '${near}' was given. Call it '${name}'.`
        : `Add -m ${name}=FILE, or put ${name}.ecore or ${name}.km3 beside the module, or name the file in a tag: -- @path ${name}=FILE`,
    ];
  },
);

export const queryNeedsMetamodel = define(
  'query-needs-metamodel',
  'error',
  (input: string, metamodel: string) => [
    `The query's input '${input}' has no metamodel.`,
    `Add: -m ${metamodel}=FILE`,
  ],
);

export const unknownMetamodelUri = define('unknown-metamodel-uri', 'error', (uri: string) => [
  `No metamodel with the URI ${uri} is built in, and nothing is read from the network.`,
  'Give the path of its .ecore or .km3 file.',
]);

export const missingInput = define(
  'missing-input',
  'error',
  (name: string, declared: string, remedy: string) => [
    `No model is given for the input '${name}'. The inputs are: ${declared}.`,
    remedy,
  ],
);

export const unknownModel = define(
  'undeclared-model',
  'error',
  (direction: string, name: string, declared: string, remedy: string) => [
    `There is no ${direction} '${name}'. The ${direction}s are: ${declared}.`,
    remedy,
  ],
);

export const modelNeedsName = define(
  'model-needs-name',
  'error',
  (direction: string, declared: string) => [
    `It is not clear which ${direction} is meant. The ${direction}s are: ${declared}.`,
    'Give each model with its name, as in NAME=FILE.',
  ],
);

export const otherMetamodel = define(
  'other-metamodel',
  'error',
  (input: string, name: string, wanted: string, actual: string) =>
    wanted === actual
      ? [
          `The model for '${input}' belongs to another copy of the metamodel ${wanted}.`,
          `Load the metamodel once, and use it both as '${name}' and for the model.`,
        ]
      : [
          `The input '${input}' needs a model of ${wanted}, but is given one of ${actual}.`,
          `Give it a model of the metamodel '${name}'.`,
        ],
);

export const outputNotSaved = define('output-not-saved', 'warning', (name: string) => [
  `The output '${name}' is not saved.`,
  `To keep it, add: -o ${name}=FILE`,
]);

export const outputsCollide = define(
  'outputs-collide',
  'error',
  (first: string, second: string, file: string) => [
    `The outputs '${first}' and '${second}' would both be written to ${file}.`,
    'Give each a file of its own.',
  ],
);

export const libraryCannotRun = define('library-cannot-run', 'error', (name: string) => [
  `'${name}' is a library, which has nothing to run.`,
  'Run a module or a query that uses it.',
]);

export const noSuchMemory = define(
  'no-such-kept-model',
  'error',
  (name: string, kept: readonly string[]) => [
    `No earlier step has loaded or made a model '${name}'.`,
    didYouMean(name, kept, 'Load it first, or make it the output of an earlier step.'),
  ],
);

export const outputInvalid = define('output-invalid', 'error', (name: string) => [
  `The output '${name}' does not conform to its metamodel, so nothing was saved.`,
  'Mend the rules that make the elements below. To look at the output, leave out --validate.',
]);

export const misspeltMetamodel = define(
  'misspelt-metamodel',
  'warning',
  (name: string, meant: string) => [
    `The program has no metamodel '${name}'. For '${meant}' it uses the one that was found by search.`,
    `If you meant '${meant}', correct the name.`,
  ],
);
