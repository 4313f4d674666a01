import { define } from '../diagnostic.js';

export const badValue = define(
  'bad-value',
  'error',
  (text: string, type: string, expected: string) => [
    `'${text}' is not a value of the type ${type}.`,
    `Write ${expected}.`,
  ],
);

export const readOnlyFeature = define(
  'read-only-feature',
  'error',
  (owner: string, feature: string) => [
    `The feature '${feature}' of ${owner} is computed, and cannot be changed.`,
    'Change the features that it is computed from.',
  ],
);

export const inheritanceCycle = define('class-inherits-itself', 'error', (name: string) => [
  `The class ${name} is among its own superclasses.`,
  'Remove one of the supertypes that close the circle.',
]);

export const untypedFeature = define(
  'untyped-feature',
  'warning',
  (owner: string, feature: string) => [
    `The feature '${feature}' of ${owner} has no type, so it takes any value.`,
    'Give it an eType in the metamodel.',
  ],
);

export const badDefault = define(
  'bad-default-value',
  'warning',
  (owner: string, feature: string, text: string) => [
    `The default value '${text}' of the feature '${feature}' of ${owner} does not fit its type, and is ignored.`,
    'Correct its defaultValueLiteral in the metamodel.',
  ],
);
