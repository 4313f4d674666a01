// Mistakes that stop compilation, and that need no types to be found.
import { define } from '../diagnostic.js';
import { didYouMean } from '../suggest.js';

export const undeclaredVariable = define(
  'undeclared-variable',
  'error',
  (name: string, inScope: Iterable<string>, isAttribute: boolean) => [
    `No variable '${name}' is declared here.`,
    isAttribute
      ? `An attribute of the module is written thisModule.${name}.`
      : didYouMean(name, inScope, "Declare it with 'let' or 'using', or as a parameter."),
  ],
);

export const selfInRule = define('self-in-rule', 'error', () => [
  "'self' has no meaning in the patterns of a rule.",
  "Use a variable of the rule, or 'thisModule'.",
]);

export const superWithoutContext = define('super-without-context', 'error', () => [
  "'super' stands only before a call or an attribute, in a helper.",
  'Write super.name() in a helper that redefines another.',
]);

export const repeatedName = define('repeated-name', 'error', (what: string, name: string) => [
  `There is already a ${what} named '${name}'.`,
  'Rename one of them, or remove it.',
]);

export const reservedVariable = define('reserved-variable', 'error', (name: string) => [
  `A variable cannot be named '${name}'.`,
  'Rename it.',
]);

export const unknownSuperRule = define(
  'unknown-super-rule',
  'error',
  (name: string, rules: Iterable<string>) => [
    `There is no rule '${name}' to extend.`,
    didYouMean(name, rules, 'Declare that rule, or remove the name.'),
  ],
);

export const badSuperRule = define('bad-super-rule', 'error', (rule: string, reason: string) => [
  `Rule '${rule}' ${reason}.`,
  'A rule extends other rules of its kind, named in one place, and keeps their source names.',
]);

export const notAssignable = define('not-assignable', 'error', () => [
  'Only a variable, a feature or an attribute can be assigned to.',
  'Write name <- value, or element.feature <- value.',
]);

export const badReverseBinding = define('bad-reverse-binding', 'error', () => [
  'A reverse binding must end in a feature.',
  "Write element.feature or element.refGetValue('feature').",
]);

export const refiningOnly = define('refining-only', 'error', (construct: string) => [
  `${construct} works only in refining mode.`,
  "Write 'refining' in place of 'from' in the header, or remove it.",
]);

export const severalIterators = define('several-iterators', 'error', (name: string) => [
  `'${name}' takes one iterator.`,
  'Nest one iteration in another. Only exists, forAll and iterate take several.',
]);
