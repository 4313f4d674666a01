// Messages about model files.
import { define } from '../diagnostic.js';
import { didYouMean } from '../suggest.js';

export const modelFileMissing = define('model-file-missing', 'error', (file: string) => [
  `There is no file '${file}'.`,
  /^(platform|pathmap):/.test(file)
    ? 'Say which folder that stands for, with --map PREFIX=FOLDER.'
    : /^[a-z][\w+.-]+:/i.test(file)
      ? 'Nothing is read from the network: give the path of a local copy.'
      : 'Check the path.',
]);

export const notAMetamodel = define('not-a-metamodel', 'error', (found: string) => [
  `The file is given as a metamodel, but holds ${found} instead of an Ecore package.`,
  'Give an .ecore or .km3 file as the metamodel, and this file as a model.',
]);

export const unknownNamespace = define(
  'unknown-namespace',
  'error',
  (namespace: string, name: string) => [
    `'${name}' is in the namespace '${namespace}', which no loaded metamodel has.`,
    'Give the metamodel that has this nsURI, or correct the namespace.',
  ],
);

export const wrongMetamodel = define(
  'wrong-metamodel',
  'error',
  (found: string, expected: readonly string[], isEcore: boolean) => [
    `The model's elements are in the namespace '${found}', but its metamodel has ${expected.map((uri) => `'${uri}'`).join(', ')}.`,
    isEcore
      ? 'The file was read as a metamodel. If it is a model, give its metamodel, as with -m FILE.'
      : 'Give the metamodel that this model was made with, or correct the namespace.',
  ],
);

export const undeclaredPrefix = define('undeclared-prefix', 'error', (name: string) => [
  name.includes(':')
    ? `The prefix of '${name}' is not declared.`
    : `'${name}' is in no namespace, so its metamodel cannot be told.`,
  "Add an xmlns attribute with the package's nsURI to the root element.",
]);

export const unknownModelClass = define(
  'unknown-model-class',
  'error',
  (name: string, namespace: string, known: Iterable<string>) => [
    `The package '${namespace}' has no class '${name}'.`,
    didYouMean(name, known, 'Check that the model and the metamodel are of one version.'),
  ],
);

export const unknownModelFeature = define(
  'unknown-model-feature',
  'error',
  (name: string, className: string, known: Iterable<string>) => [
    `The class '${className}' has no feature '${name}'.`,
    didYouMean(name, known, 'Check that the model and the metamodel are of one version.'),
  ],
);

export const contentSkipped = define(
  'content-skipped',
  'warning',
  (cause: string, remedy: string | undefined) => [`${cause} It is left out of the model.`, remedy],
);

export const extensionSkipped = define('extension-skipped', 'warning', (name: string) => [
  `'${name}' holds another tool's data, which is left out of the model.`,
  'Keep the original file if that tool needs it: only refining on EMFVM writes it again.',
]);

export const strayText = define('stray-text', 'warning', (text: string, className: string) => [
  `The class '${className}' has no place for the text ${JSON.stringify(text.slice(0, 40))}. It is left out.`,
  'Put the text into an attribute of the element.',
]);

export const valueOverwritten = define('value-overwritten', 'warning', (feature: string) => [
  `'${feature}' holds one element, but the file gives it several. Only the last is kept.`,
  "Raise the feature's upper bound, or remove the others.",
]);

export const abstractModelClass = define('abstract-model-class', 'error', (name: string) => [
  `The class '${name}' is abstract, so no element can have it.`,
  'Name a concrete subclass, with xsi:type in XMI or eClass in JSON.',
]);

export const wrongModelClass = define(
  'wrong-model-class',
  'error',
  (feature: string, expected: string, found: string) => [
    `'${feature}' holds elements of the class '${expected}', but this one is of the class '${found}'.`,
    'Correct the element or the reference, or widen the type in the metamodel.',
  ],
);

export const badModelValue = define(
  'bad-model-value',
  'error',
  (feature: string, cause: string, remedy: string | undefined) => [
    `The value of '${feature}' cannot be read. ${cause}`,
    remedy,
  ],
);

export const unresolvedReference = define(
  'unresolved-reference',
  'error',
  (feature: string, fragment: string) => [
    `'${feature}' refers to '${fragment}', which is not in this file.`,
    'Correct the reference, or put back the element that it meant.',
  ],
);

export const unresolvedHref = define(
  'unresolved-href',
  'warning',
  (feature: string, uri: string, cause: string, remedy: string | undefined) => [
    `'${feature}' refers to '${uri}', which is not found, so an empty element stands in for it. ${cause}`,
    remedy ?? 'Correct the reference, or put back the element that it meant.',
  ],
);

export const duplicateId = define('duplicate-xmi-id', 'warning', (id: string) => [
  `Two elements have the id '${id}'. References to it lead to the last.`,
  'Give each element an id of its own.',
]);

export const namespaceClash = define(
  'namespace-clash',
  'warning',
  (namespace: string, first: string, second: string) => [
    `The metamodels '${first}' and '${second}' both have the namespace '${namespace}'.`,
    'Each model is read with its own metamodel, but other tools may mix them up: give each an nsURI of its own.',
  ],
);

export const danglingReference = define(
  'unwritable-reference',
  'error',
  (owner: string, feature: string, target: string) => [
    `'${feature}' of ${owner} refers to ${target}, which is in no model.`,
    'Put that element into a container, or remove the reference.',
  ],
);

export const referenceWithoutFile = define(
  'reference-without-file',
  'warning',
  (feature: string) => [
    `'${feature}' refers to an element of a model that has no file. The reference is left out.`,
    'Give that model a file too.',
  ],
);

export const storedApart = define('stored-apart', 'warning', (file: string) => [
  `Part of the model is stored in '${file}'. It is written as a reference, so changes to it are not saved.`,
  'To change that part, transform its file too.',
]);

export const cycleNotSaved = define('cycle-not-saved', 'warning', (element: string) => [
  `${element} contains itself, directly or through others. No root leads to it, so it and all within it are not saved.`,
  'Look for bindings that put two elements into each other, or one into itself, through containment references.',
]);

export const oldXmi = define('xmi-1', 'error', () => [
  "The file is XMI 1.x, as NetBeans' MDR and older UML tools write it. Only XMI 2 is read.",
  'Export it as EMF XMI, or read it as plain XML with the XML metamodel.',
]);

export const containsItself = define('contains-itself', 'error', (feature: string) => [
  `The reference in '${feature}' would make an element contain itself.`,
  'Remove it, or refer to an element that is not around or within this one.',
]);
