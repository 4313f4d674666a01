// What the checker says about rules and bindings.
import { define } from '../diagnostic.js';

export const abstractTarget = define(
  'abstract-target',
  'error',
  (type: string, concrete: readonly string[]) => [
    `${type} is not a concrete class, so the rule cannot create it.`,
    concrete.length ? `Create one of ${concrete.join(', ')}.` : 'Create a concrete class.',
  ],
);

export const noOutputModel = define('no-output-model', 'error', (type: string) => [
  `${type} cannot be created: no output model has its metamodel.`,
  "Create a class of a metamodel that stands after 'create'.",
]);

export const noInputModel = define('no-input-model', 'warning', (type: string) => [
  `No input model has the metamodel of ${type}, so this rule matches nothing.`,
  "Use a class of a metamodel that stands after 'from'. ",
]);

export const targetsRead = define('targets-read', 'hint', (type: string) => [
  `This finds the ${type} targets made so far, whose bindings may not have run yet.`,
  'Look among the source elements, or reach a target with resolveTemp.',
]);

export const ambiguousOutputModel = define(
  'ambiguous-output-model',
  'hint',
  (type: string, models: readonly string[]) => [
    `${type} fits the output models ${models.join(' and ')}.`,
    `Say which, as in: ${type} in ${models[0]}`,
  ],
);

export const rulesConflict = define(
  'rules-conflict',
  'error',
  (narrow: string, wide: string, type: string) => [
    `The rule ${wide} also matches every ${type} that ${narrow} matches, and an element may have only one rule.`,
    `Exclude these elements in the guard of ${wide}, or let one rule extend the other.`,
  ],
);

export const rulesMayConflict = define(
  'rules-may-conflict',
  'warning',
  (a: string, b: string, type: string) => [
    `The rules ${a} and ${b} can match the same ${type}, and then the run fails.`,
    'Make their guards exclude each other, or let one rule extend the other.',
  ],
);

export const ruleNeverMatches = define('rule-never-matches', 'hint', (name: string) => [
  `No valid element passes the source pattern and guard of ${name}.`,
  'Correct the guard, or remove the rule.',
]);

export const subRuleHidden = define(
  'sub-rule-hidden',
  'warning',
  (child: string, parent: string) => [
    `${child} never runs: rules with a guard are tried first, so ${parent} takes all its elements.`,
    `Give ${child} the guard (true), or make ${parent} abstract.`,
  ],
);

export const subRulePattern = define(
  'sub-rule-pattern',
  'hint',
  (parent: string, names: readonly string[]) => [
    `This rule leaves out source elements of ${parent}, which has ${names.join(', ')}.`,
    'Repeat them all, so that it shows what the rule matches.',
  ],
);

export const lazyGuardIgnored = define('lazy-guard-ignored', 'hint', () => [
  'A lazy rule without sub-rules runs whatever its guard says.',
  'Test the condition where the rule is called.',
]);

export const uniqueByFirstArgument = define(
  'unique-by-first-argument',
  'warning',
  (name: string) => [
    `${name} is looked up by its first argument only, so a call that differs in another gets the earlier target.`,
    'Pass the arguments as one Tuple.',
  ],
);

export const ruleWithoutTarget = define('rule-without-target', 'hint', (name: string) => [
  `The matched rule ${name} creates nothing and does nothing.`,
  "Add a 'to' section, or remove the rule.",
]);

export const readOnlyFeature = define('sets-read-only', 'error', (feature: string) => [
  `${feature} is not changeable.`,
  'Set the features that it is computed from, or its opposite.',
]);

export const readOnlyMaybeSet = define('read-only-maybe-set', 'warning', (feature: string) => [
  `${feature} is not changeable, so this fails unless the value is OclUndefined.`,
  'Remove the binding.',
]);

export const wrongValue = define(
  'wrong-value',
  'error',
  (feature: string, wanted: string, given: string) => [
    `${feature} holds ${wanted}, but is given ${given}.`,
    wanted === 'String'
      ? 'Convert the value with toString().'
      : 'Convert the value, or set another feature.',
  ],
);

export const maybeWrongValue = define(
  'maybe-wrong-value',
  'warning',
  (feature: string, wanted: string, given: string) => [
    `${feature} holds ${wanted}, but may be given ${given}.`,
    'Convert or leave out such values, or set another feature.',
  ],
);

export const collectionIntoSingle = define(
  'collection-into-single',
  'warning',
  (feature: string) => [
    `${feature} holds one value, so all but the first member of this collection are dropped.`,
    'Choose one, with ->first() or ->any(…).',
  ],
);

export const boundTwice = define('bound-twice', 'hint', (feature: string) => [
  `${feature} holds one value, and this binding replaces an earlier one.`,
  'Remove one of the two.',
]);

export const requiredUnbound = define(
  'required-unbound',
  'warning',
  (type: string, features: readonly string[]) => [
    `Nothing sets ${features.map((name) => `'${name}'`).join(', ')}, which ${type} requires.`,
    `Add a binding, as in: ${features[0]} <- …`,
  ],
);

export const requiredMayBeUnset = define(
  'required-may-be-unset',
  'warning',
  (feature: string, source: string) => [
    `${feature} is required, but '${source}' may have no value.`,
    "Supply a default with 'if', or leave such elements out in the guard.",
  ],
);

export const unresolvedBinding = define(
  'unresolved-binding',
  'warning',
  (feature: string, type: string) => [
    `No rule matches ${type}, so it has no target and ${feature} does not get it.`,
    `Add a matched rule for ${type}, or call a lazy rule here.`,
  ],
);

export const maybeUnresolvedBinding = define(
  'maybe-unresolved-binding',
  'warning',
  (feature: string, type: string) => [
    `Some ${type} may be matched by no rule, and then ${feature} does not get it.`,
    'Add a rule for the remaining elements, or leave them out with ->select(…).',
  ],
);

export const resolvesToWrongClass = define(
  'resolves-to-wrong-class',
  'warning',
  (feature: string, wanted: string, rule: string, made: string) => [
    `${feature} holds ${wanted}, but the rule ${rule} may turn this value into ${made}.`,
    "Leave out that rule's elements, or name another of its targets with resolveTemp.",
  ],
);

export const assignmentDoesNotResolve = define(
  'assignment-does-not-resolve',
  'warning',
  (feature: string) => [
    `A statement does not replace a source element by its target, so ${feature} does not get it.`,
    'Use a binding, or thisModule.resolveTemp(…).',
  ],
);

export const crossModelReference = define(
  'cross-model-reference',
  'warning',
  (feature: string, from: string, to: string) => [
    `${feature} would lead from the model ${from} to ${to}, so the value is left out.`,
    'Run with --allow-inter-model-references, or create both elements in one model.',
  ],
);

export const unknownTargetName = define(
  'unknown-target-name',
  'warning',
  (rule: string | undefined, name: string, meant: string | undefined) => [
    `${rule ? `The rule ${rule} has no` : 'No matched rule has a'} target '${name}', so resolveTemp gives OclUndefined.`,
    meant
      ? `Did you mean '${meant}'?`
      : 'Name a target element of the rule that matches the first argument.',
  ],
);

export const unresolvedTemp = define('unresolved-temp', 'warning', (type: string) => [
  `Some ${type} may be matched by no rule, and then resolveTemp gives OclUndefined.`,
  'Pass a source element that a matched rule takes. Lazy and called rules leave no trace.',
]);

export const resolvedTooEarly = define('resolved-too-early', 'warning', (where: string) => [
  `resolveTemp in ${where} runs before matching is over, and gives OclUndefined for what is not matched yet.`,
  "Move it into a binding or a 'do' section.",
]);

export const twoContainers = define(
  'two-containers',
  'warning',
  (source: string, other: string) => [
    `'${source}' may also be put into ${other}. An element has one container, so one of the two loses it.`,
    'Make a copy for one of them with a lazy rule.',
  ],
);
