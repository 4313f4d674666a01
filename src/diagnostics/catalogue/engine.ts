// What goes wrong while rules and helpers run.
import { define } from '../diagnostic.js';
import { didYouMean } from '../suggest.js';

export const navigatedUndefined = define('navigated-undefined', 'error', (name: string) => [
  `'${name}' was asked of OclUndefined.`,
  "Test the value with oclIsUndefined() in an 'if' first.",
]);

export const navigatedCollection = define('navigated-collection', 'error', (name: string) => [
  `'${name}' was asked of a collection, not of one element.`,
  `Write ->collect(e | e.${name}), or take one member with ->first().`,
]);

export const noSuchProperty = define(
  'no-such-property',
  'error',
  (name: string, owner: string, names: readonly string[]) => [
    `'${name}' is neither a feature nor an attribute of ${owner}.`,
    didYouMean(name, names, 'Check the type of the value, or declare an attribute helper.'),
  ],
);

export const noSuchOperation = define(
  'no-such-operation',
  'error',
  (name: string, args: readonly string[], receiver: string, names: readonly string[]) => [
    `There is no operation ${name}(${args.join(', ')}) on ${receiver}.`,
    receiver === 'OclUndefined'
      ? "Test the value with oclIsUndefined() in an 'if' first."
      : names.includes(name)
        ? `'${name}' exists, but takes other arguments.`
        : didYouMean(name, names, 'Check the type of the value, or declare a helper for it.'),
  ],
);

export const noSuchClass = define(
  'no-such-class',
  'error',
  (metamodel: string, name: string, names: readonly string[]) => [
    `The metamodel ${metamodel} has no class '${name}'.`,
    didYouMean(name, names, `Check that the right file is given for ${metamodel}.`),
  ],
);

export const ambiguousClassName = define(
  'ambiguous-class-name',
  'warning',
  (metamodel: string, name: string, qualified: string) => [
    `The metamodel ${metamodel} has several classes named '${name}'. The last is taken.`,
    `Say which is meant, as in ${metamodel}!"${qualified}".`,
  ],
);

export const noSuchMetamodel = define(
  'no-such-metamodel',
  'error',
  (name: string, names: readonly string[]) => [
    `There is no metamodel named '${name}'.`,
    didYouMean(name, names, `Declare a model of it in the header, or add: -m ${name}=FILE`),
  ],
);

export const nativeClass = define('native-class', 'error', (name: string) => [
  `The Java class ${name} cannot be used here, as there is no JVM.`,
  "Write the helper in TypeScript, and give it in the library's option 'helpers'.",
]);

export const nativeHelperFailed = define(
  'native-helper-failed',
  'error',
  (name: string, cause: string) => [
    `The helper '${name}', written in TypeScript, failed: ${cause}`,
    'Mend the helper, or the arguments that it gets.',
  ],
);

export const noSuchRule = define('no-such-rule', 'error', (name: string, names: string[]) => [
  `There is no rule '${name}' of a kind that can be used here.`,
  didYouMean(name, names, 'Name a unique lazy rule or a nodefault rule.'),
]);

export const cannotInstantiate = define('cannot-instantiate', 'error', (name: string) => [
  `No element of ${name} can be created: it is abstract, or no class.`,
  'Name a concrete class, or make the rule abstract and extend it.',
]);

export const noOutputFor = define('no-output-for', 'error', (name: string, model?: string) => [
  model === undefined
    ? `No output model can hold an element of ${name}.`
    : `An element of ${name} cannot be created in ${model}, which is not an output model.`,
  "Use a class of an output's metamodel, or declare such a model after 'create'.",
]);

export const matchedTwice = define(
  'matched-twice',
  'error',
  (first: string, second: string, element: string) => [
    `The rules ${first} and ${second} both match ${element}.`,
    'Give them guards that exclude each other, or make one rule with both targets and reach the ' +
      "second with thisModule.resolveTemp(source, 'name').",
  ],
);

export const ruleWithoutResult = define('rule-without-result', 'error', (name: string) => [
  `The called rule ${name} gave no value.`,
  "End its 'do' block with the value, as in: do { t; }",
]);

export const wrongValueForReference = define(
  'wrong-value-for-reference',
  'error',
  (feature: string, type: string, value: string) => [
    `${feature} holds elements of ${type}, but was given ${value}.`,
    'Bind an element of that class, or a source element whose rule makes one.',
  ],
);

export const featureNotChangeable = define('feature-not-changeable', 'error', (name: string) => [
  `${name} cannot be changed.`,
  'Set the features that it is derived from, or its opposite.',
]);

export const cannotAssignTo = define('cannot-assign-to', 'error', (name: string, to: string) => [
  `'${name}' cannot be set on ${to}.`,
  'Only a model element, a tuple or thisModule has parts to set. Test for OclUndefined first.',
]);

export const elementLeftOut = define(
  'element-left-out',
  'warning',
  (feature: string, className: string, model: string, allowed: boolean) => [
    `An element of ${className} was left out of ${feature}: it belongs to ${model}.`,
    allowed
      ? 'A containment, or a reference with an opposite, cannot lead into another model.'
      : 'Add a rule that matches it, filter it out, or pass --allow-inter-model-references.',
  ],
);

export const firstMemberTaken = define('first-member-taken', 'warning', (feature: string) => [
  `A collection was assigned to ${feature}, which holds one value. Its first member was taken.`,
  'Write ->first(), or bind a single value.',
]);

export const recursionTooDeep = define('recursion-too-deep', 'error', (depth: number) => [
  `The calls went more than ${depth.toLocaleString('en')} deep, which is as far as the stack goes.`,
  'Check that the recursion has a case that ends it, and that each call comes nearer to that case.',
]);

export const valueTooLarge = define('value-too-large', 'error', () => [
  'A string or collection grew beyond what JavaScript can hold.',
  'Check for a loop that doubles a value, or build the result in several pieces.',
]);
