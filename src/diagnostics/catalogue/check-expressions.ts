// What the checker says about expressions and statements.
import { define } from '../diagnostic.js';

export const alwaysUndefined = define(
  'always-undefined',
  'error',
  (source: string, use: string) => [
    `'${source}' is always OclUndefined here, so ${use} fails.`,
    'Look at the condition above it, or at where the value comes from.',
  ],
);

export const maybeUndefined = define(
  'maybe-undefined',
  'warning',
  (source: string, use: string) => [
    `'${source}' may be OclUndefined, and then ${use} fails.`,
    "Test it first, with 'if ….oclIsUndefined()' or in the rule's guard.",
  ],
);

export const maybeEmpty = define('maybe-empty', 'warning', (source: string, use: string) => [
  `'${source}' may find no member, and then ${use} fails.`,
  "Test the collection first, with 'if …->notEmpty()' or in the rule's guard.",
]);

export const eagerOperand = define('eager-operand', 'warning', (operator: string, use: string) => [
  `'${operator}' evaluates its right side whatever the left side gives, so ${use} can fail.`,
  "Write it with 'if … then … else … endif', which evaluates one branch only.",
]);

export const wrongArgumentCount = define(
  'wrong-argument-count',
  'error',
  (name: string, counts: readonly number[], given: number) => [
    `'${name}' takes ${counts.join(' or ')} argument${counts.at(-1) === 1 ? '' : 's'}, but is given ${given}.`,
    given > counts[0]! ? 'Remove the extra arguments.' : 'Add the missing arguments.',
  ],
);

export const missingArgument = define(
  'missing-argument',
  'warning',
  (name: string, parameter: string) => [
    `The call of '${name}' has no argument for '${parameter}', which is then OclUndefined.`,
    'Add the argument.',
  ],
);

export const wrongArgument = define(
  'wrong-argument',
  'error',
  (name: string, wanted: string, given: string) => [
    `'${name}' needs ${wanted} here, but is given ${given}.`,
    'Convert the value, or pass another.',
  ],
);

export const maybeWrongArgument = define(
  'maybe-wrong-argument',
  'warning',
  (name: string, wanted: string, given: string) => [
    `'${name}' needs ${wanted} here, and can fail on ${given}.`,
    'Convert the value, or pass another.',
  ],
);

export const unknownOperator = define(
  'unknown-operator',
  'error',
  (operator: string, type: string) => [
    `The operator '${operator}' is not defined on ${type}.`,
    operator === '+' ? "To join text, begin with a String, as in '' + x." : 'Convert the operand.',
  ],
);

export const notACollection = define(
  'not-a-collection',
  'error',
  (source: string, type: string) => [
    `'${source}' is ${type}, and only a collection has members to go through.`,
    'Use the value itself, or put it in Sequence{…}.',
  ],
);

export const notBoolean = define('not-boolean', 'error', (what: string, type: string) => [
  `${what} must be a Boolean, but this is ${type}.`,
  'Compare it with something, or test it with oclIsUndefined() or notEmpty().',
]);

export const conditionNeverTrue = define('condition-never-true', 'warning', (type: string) => [
  `This condition is ${type}, not a Boolean, so it always counts as false.`,
  'Compare it with something, or test it with oclIsUndefined() or notEmpty().',
]);

export const unsortableKey = define('unsortable-key', 'warning', (type: string) => [
  `Values of ${type} have no order, so sorting two members by them fails.`,
  'Sort by a number or a String.',
]);

export const endlessRecursion = define('endless-recursion', 'error', (name: string) => [
  `'${name}' calls itself on every path, so it never returns.`,
  "Put the call in one branch of an 'if'.",
]);

export const discardedResult = define(
  'discarded-result',
  'warning',
  (name: string, source: string) => [
    `'${name}' gives a new collection and changes nothing, so this statement has no effect.`,
    `Assign the result: ${source} <- ${source}->${name}(…);`,
  ],
);

export const ruleWithoutResult = define(
  'result-of-called-rule',
  'warning',
  (name: string, target: string) => [
    `The called rule '${name}' returns nothing, so its value here is OclUndefined.`,
    `End the rule with: do { ${target}; }`,
  ],
);

export const attributeReadTooEarly = define('attribute-read-too-early', 'hint', (name: string) => [
  `Module attributes are computed in text order, and '${name}' comes later. Eclipse fails here.`,
  `Move '${name}' above this attribute.`,
]);

export const neverEqual = define(
  'never-equal',
  'hint',
  (left: string, right: string, advice?: string) => [
    `${left} never equals ${right}.`,
    advice ?? 'Compare values of one type.',
  ],
);

export const mixedInequality = define('mixed-inequality', 'hint', () => [
  "In Eclipse, '<>' between an Integer and a Real is always true, even for 0.0 <> 0.",
  'Compare numbers of one type.',
]);

export const neverOfType = define(
  'never-of-type',
  'hint',
  (source: string, type: string, tested: string) => [
    `'${source}' is ${type}, so this test for ${tested} is always false.`,
    'Test for a class that it can have, or remove the test.',
  ],
);

export const selfIsModule = define('self-is-module', 'hint', () => [
  "In a helper without context, 'self' is the module.",
  "Write 'thisModule', or give the helper a context.",
]);

export const declaredTypeDiffers = define(
  'declared-type-differs',
  'hint',
  (what: string, declared: string, inferred: string) => [
    `${what} is declared as ${declared}, but gets ${inferred}.`,
    'Correct the declaration or the value.',
  ],
);

export const wrongNotation = define('wrong-notation', 'hint', (name: string, arrow: boolean) => [
  arrow ? `'->${name}' is applied to a single value.` : `'.${name}' is applied to a collection.`,
  arrow ? "Write '.' after a single value." : "Write '->' after a collection.",
]);

export const needlessFlatten = define('needless-flatten', 'hint', () => [
  'This collection has no collections in it, so flatten() only copies it.',
  'Remove the call.',
]);

export const selectThenFirst = define('select-then-first', 'hint', () => [
  "'select' followed by first() builds a collection to take one member.",
  'Write ->any(…).',
]);

export const emptyIteration = define('empty-iteration', 'hint', () => [
  'This goes through an empty literal, so its body never runs.',
  'Remove it, or name the collection that was meant.',
]);

export const neverContained = define('never-contained', 'hint', (type: string) => [
  `No class can contain ${type}, so its container is always OclUndefined.`,
  'Navigate by a reference instead.',
]);

export const neverCalled = define('never-called', 'hint', (what: string, name: string) => [
  `Nothing calls the ${what} '${name}'.`,
  'Call it or remove it.',
]);
