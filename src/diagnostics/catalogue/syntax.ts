import { define } from '../diagnostic.js';

export const syntaxError = define(
  'syntax-error',
  'error',
  (expected: string, found: string, remedy: string) => [
    `Expected ${expected}, but found ${found}.`,
    remedy,
  ],
);

export const keywordAsName = define('keyword-as-name', 'error', (keyword: string) => [
  `'${keyword}' is a keyword, so it cannot be used as a name.`,
  `Put it in double quotes: "${keyword}".`,
]);

export const unexpectedCharacter = define(
  'unexpected-character',
  'error',
  (text: string, remedy: string) => [`ATL has no use for ${text} here.`, remedy],
);

export const unclosedQuote = define('unclosed-quote', 'error', (what: string, quote: string) => [
  `This ${what} is never closed.`,
  `End it with ${quote}. Inside it, write that character as \\${quote}.`,
]);

export const unknownEscape = define('unknown-escape', 'error', (escape: string) => [
  `'${escape}' is not an escape sequence.`,
  `Write \\\\ for a backslash. The other escapes are \\n \\r \\t \\b \\f \\' and \\".`,
]);

export const integerTooLarge = define('integer-too-large', 'error', (digits: string) => [
  `${digits} is too large for an Integer, which has 32 bits.`,
  `The largest is 2147483647, and the smallest is written -2147483647 - 1. For a Real, write ${digits}.0.`,
]);

export const iteratorNeedsArrow = define('iterator-needs-arrow', 'error', (name: string) => [
  `The iterator '${name}' is called with '.'.`,
  `Write '->${name}'.`,
]);

export const misplacedModifier = define(
  'misplaced-modifier',
  'error',
  (modifier: string, remedy: string) => [`'${modifier}' cannot stand here.`, remedy],
);

export const ruleOutsideModule = define('rule-outside-module', 'error', (kind: string) => [
  `A ${kind} cannot have rules.`,
  'Move the rule to a module.',
]);

export const nestingTooDeep = define('nesting-too-deep', 'error', (limit: number) => [
  `This code is nested more than ${limit} levels deep.`,
  'Move a part of it to a helper or a called rule.',
]);

export const notAtl = define('not-atl', 'error', () => [
  'This file is not ATL text.',
  'Name the .atl file. Models and metamodels go after -i and -m.',
]);
