// Failures of the standard library's operations.
import { define } from '../diagnostic.js';
import { didYouMean } from '../suggest.js';

export const wrongOperand = define(
  'wrong-operand',
  'error',
  (operation: string, expected: string, found: string) => [
    `'${operation}' needs ${expected}, but got ${found}.`,
    found === 'OclUndefined'
      ? 'Test the value with oclIsUndefined() first.'
      : 'Convert the value, or pass another.',
  ],
);

export const notAType = define('not-a-type', 'error', (found: string) => [
  `A type is needed here, but this is ${found}.`,
  'Name a type, such as String or MM!Class.',
]);

export const positionOutOfRange = define(
  'position-out-of-range',
  'error',
  (call: string, of: string, size: number, first: number) => [
    `${call} is out of range for ${of} of size ${size}.`,
    `Positions count from ${first}. Compare with size() first.`,
  ],
);

export const noSuchMember = define(
  'no-such-member',
  'error',
  (operation: string, found?: string) =>
    found === undefined
      ? [`'${operation}' was called on an empty collection.`, 'Test it with notEmpty() first.']
      : [`'${operation}' did not find ${found} in the collection.`, 'Test with includes() first.'],
);

export const divisionByZero = define('division-by-zero', 'error', (operator: string) => [
  `The right side of '${operator}' is zero.`,
  'Test the divisor first.',
]);

export const notANumber = define('not-a-number', 'error', (text: string, type: string) => [
  `The String '${text}' does not spell ${type}.`,
  'Remove what is not part of the number, or test the String with matches() first.',
]);

export const invalidRegex = define(
  'invalid-regex',
  'error',
  (pattern: string, fault: string, position: number) => [
    `The regular expression '${pattern}' has ${fault} at position ${position}.`,
    "To match a special character itself, put a backslash before it, written '\\\\' in a String.",
  ],
);

export const untranslatableRegex = define(
  'untranslatable-regex',
  'error',
  (pattern: string, construct: string) => [
    `The regular expression '${pattern}' uses ${construct}, which JavaScript cannot match as Java does.`,
    'Write the pattern without it.',
  ],
);

export const invalidReplacement = define(
  'invalid-replacement',
  'error',
  (replacement: string, fault: string) => [
    `The replacement '${replacement}' has ${fault}.`,
    "$1 stands for the first group. For a '$' or a backslash itself, put a backslash before it.",
  ],
);

export const invalidDateFormat = define(
  'invalid-date-format',
  'error',
  (format: string, fault: string) => [
    `The date format '${format}' has ${fault}.`,
    "Use the letters of Java's SimpleDateFormat, as in yyyy-MM-dd, and put other text in quotes.",
  ],
);

export const notADate = define('not-a-date', 'error', (text: string, format: string) => [
  `The String '${text}' is not a date of the form '${format}'.`,
  'Correct the format or the String.',
]);

export const unknownCharset = define(
  'unknown-charset',
  'error',
  (name: string, known: readonly string[]) => [
    `Text cannot be written in the character set '${name}'.`,
    `Use one of ${known.join(', ')}.`,
  ],
);

export const charactersReplaced = define(
  'characters-replaced',
  'warning',
  (path: string, charset: string) => [
    `${path} has characters that ${charset} lacks; each was written as '?'.`,
    'Write the file in UTF-8.',
  ],
);

export const wrongValueForAttribute = define(
  'wrong-value-for-attribute',
  'error',
  (attribute: string, type: string, found: string, conversion: string | undefined) => [
    `${attribute} is of type ${type} and cannot hold ${found}.`,
    conversion ? `Convert the value with ${conversion}.` : `Assign a value of type ${type}.`,
  ],
);

export const unknownLiteral = define(
  'no-such-literal',
  'error',
  (literal: string, enumeration: string, names: readonly string[]) => [
    `The enumeration ${enumeration} has no literal '${literal}'.`,
    didYouMean(literal, names, `Its literals are: ${names.join(', ')}.`),
  ],
);

export const noSuchFeature = define(
  'no-such-feature',
  'error',
  (feature: string, owner: string, names: readonly string[]) => [
    `The class ${owner} has no feature '${feature}'.`,
    didYouMean(feature, names, `Its features are: ${names.join(', ') || 'none'}.`),
  ],
);

export const noSuchModel = define(
  'no-such-model',
  'error',
  (name: string, names: readonly string[]) => [
    `There is no model named '${name}'.`,
    didYouMean(name, names, `The models are: ${names.join(', ') || 'none'}.`),
  ],
);

export const stringTooLong = define('string-too-long', 'error', (operation: string) => [
  `The result of '${operation}' is too long to hold.`,
  'Check the count.',
]);
