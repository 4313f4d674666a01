// Messages about KM3, JSON and plain XML.
import { define } from '../diagnostic.js';
import { didYouMean } from '../suggest.js';

export const km3Syntax = define(
  'km3-syntax',
  'error',
  (expected: readonly string[], found: string | undefined) => [
    `Expected ${expected.join(' or ')}, but found ${found === undefined ? 'the end of the file' : `'${found}'`}.`,
    didYouMean(
      found ?? '',
      expected.flatMap((word) => /^'(\w+)'$/.exec(word)?.[1] ?? []),
      'Correct the KM3 at this place.',
    ),
  ],
);

export const km3Unknown = define(
  'km3-unknown-name',
  'error',
  (what: string, name: string, known: Iterable<string>) => [
    `There is no ${what} named '${name}'.`,
    didYouMean(
      name,
      known,
      what === 'type' ? `Declare it, as a class or with 'datatype ${name};'.` : 'Declare it.',
    ),
  ],
);

export const km3Ambiguous = define('km3-ambiguous-type', 'warning', (name: string) => [
  `Several packages have a type named '${name}'. The first is taken.`,
  `Name the package too, as in P::${name}.`,
]);

export const km3Bounds = define('km3-bounds', 'error', (lower: number, upper: number) => [
  `The bounds ${lower} and ${upper} are not possible.`,
  'Keep them below 2147483648.',
]);

export const notInKm3 = define('not-in-km3', 'warning', (what: string, where: string) => [
  `KM3 cannot express '${what}', as ${where} has it. It is left out.`,
  'Keep the metamodel as .ecore if that matters.',
]);

export const formatNeedsMetamodel = define(
  'format-needs-metamodel',
  'error',
  (format: string, missing: string) => [
    `The metamodel has no ${missing}, so its models cannot be ${format}.`,
    format === 'KM3'
      ? 'Use Ecore or the KM3 metamodel, or another format.'
      : 'Use the XML metamodel, or another format.',
  ],
);

export const malformedJson = define('malformed-json', 'error', (cause: string) => [
  `This is not valid JSON: ${cause}.`,
  'Correct the file at this place.',
]);

export const jsonShape = define('json-shape', 'error', (where: string, expected: string) => [
  `${where} must be ${expected}.`,
  'See the emfjson form in docs/formats.md.',
]);

export const interleavingLost = define('interleaving-lost', 'warning', (className: string) => [
  `JSON lists each feature by itself, so the order across the features of a '${className}' is lost.`,
  'Write the model as XMI if that order matters.',
]);

export const noXmlRoot = define('no-xml-root', 'error', () => [
  "The model has no 'Root', so there is no XML document to write.",
  'Create an XML!Root for the outermost element.',
]);

export const outsideXmlRoot = define('outside-xml-root', 'warning', (count: number) => [
  `Only the first 'Root' is written. ${count} more of the model's roots are left out.`,
  "Put them among the 'children' of an element.",
]);

export const incompleteXmlNode = define(
  'incomplete-xml-node',
  'error',
  (element: string, feature: string) => [
    `${element} has no '${feature}', which XML needs.`,
    `Give '${feature}' a value in the rule that creates it.`,
  ],
);

export const repeatedXmlAttribute = define(
  'repeated-xml-attribute',
  'warning',
  (element: string, name: string) => [
    `<${element}> has the attribute '${name}' twice, so the file is not well-formed XML.`,
    'Create each attribute once.',
  ],
);
