// Messages about bytes, text and XML, whatever the file means.
import { define } from '../diagnostic.js';

export const unknownEncoding = define('unknown-encoding', 'error', (name: string) => [
  `The encoding '${name}' is not known.`,
  'Save the file as UTF-8, and declare that.',
]);

export const wrongEncoding = define('wrong-encoding', 'error', (name: string) => [
  `The file is read as ${name}, but has bytes here that are not ${name}.`,
  'Declare the real encoding in the first line, as in <?xml version="1.0" encoding="ISO-8859-1"?>, or save the file as UTF-8.',
]);

export const unencodableText = define(
  'unencodable-text',
  'error',
  (text: string, encoding: string) => [
    `'${text}' cannot be written in ${encoding}.`,
    'Save the file as UTF-8.',
  ],
);

export const malformedXml = define('malformed-xml', 'error', (cause: string, remedy?: string) => [
  `This is not well-formed XML: ${cause}.`,
  remedy ?? 'Correct the file at this place.',
]);

export const externalEntity = define('external-entity', 'error', (name: string) => [
  `The entity '${name}' stands for another file, and such entities are never read.`,
  "Put the entity's text into the document.",
]);

export const limitExceeded = define('limit-exceeded', 'error', (what: string, limit: number) => [
  `The file is past the limit of ${limit.toLocaleString('en')} ${what}.`,
  'Check that this is the file you meant; if so, split it up.',
]);

export const unwritableCharacter = define(
  'unwritable-character',
  'error',
  (code: number, text: string) => [
    `XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}, which is in ${JSON.stringify(text.slice(0, 60))}.`,
    'Take the character out of the value, or write the model as JSON.',
  ],
);

export const unwritableName = define('unwritable-name', 'error', (name: string) => [
  `'${name}' cannot be the name of an XML element or attribute.`,
  'Use a name that starts with a letter and has no blanks or punctuation, or write the model as JSON.',
]);
