// What the checker says about names that mean nothing, or not always something.
import { define } from '../diagnostic.js';

/** The likely spelling, where there is one. */
type Meant = string | undefined;

function spelling(meant: Meant, otherwise: string): string {
  return meant === undefined ? otherwise : `Did you mean '${meant}'?`;
}

export const unknownMetamodel = define(
  'unknown-metamodel',
  'error',
  (name: string, meant: Meant) => [
    `The header declares no metamodel '${name}'.`,
    spelling(meant, `Add a model of it to the header, or give it with -m ${name}=FILE.`),
  ],
);

export const unknownClass = define(
  'unknown-class',
  'error',
  (metamodel: string, name: string, meant: Meant, other: string | undefined) => [
    `The metamodel ${metamodel} has no class '${name}'.`,
    other ? `Did you mean ${other}!${name}?` : spelling(meant, 'Name one of its classes.'),
  ],
);

export const unknownDeclaredType = define(
  'unknown-declared-type',
  'hint',
  (type: string, meant: Meant) => [
    `The declared type ${type} does not exist. The program runs, as nothing looks it up.`,
    spelling(meant, 'Declare a class of the metamodel.'),
  ],
);

export const unknownModel = define('unknown-model', 'error', (name: string, meant: Meant) => [
  `The header declares no model '${name}'.`,
  spelling(meant, "Name a model that stands after 'create' or 'from'."),
]);

export const unknownEnumLiteral = define(
  'unknown-literal',
  'error',
  (name: string, enumeration: string, meant: Meant, literals: readonly string[]) => [
    `The enumeration ${enumeration} has no literal '${name}'.`,
    spelling(meant, `Its literals are ${literals.join(', ')}.`),
  ],
);

export const unknownFeature = define(
  'unknown-feature',
  'error',
  (type: string, name: string, meant: Meant, advice?: string) => [
    `${type} has no feature or attribute helper '${name}'.`,
    advice ?? spelling(meant, 'Use a feature that it has, or define the attribute with a helper.'),
  ],
);

export const unknownOperation = define(
  'unknown-operation',
  'error',
  (type: string, name: string, meant: Meant, advice?: string) => [
    `${type} has no operation '${name}'.`,
    advice ?? spelling(meant, 'Use an operation that it has, or define one with a helper.'),
  ],
);

export const unknownModuleMember = define(
  'unknown-module-member',
  'error',
  (what: string, name: string, meant: Meant, advice?: string) => [
    `thisModule has no ${what} '${name}'.`,
    advice ?? spelling(meant, "Define it, or name its library after 'uses'."),
  ],
);

export const featureOfCollection = define(
  'feature-of-collection',
  'error',
  (source: string, name: string) => [
    `'${source}' is a collection, so '${name}' cannot be read from it.`,
    `Write ->collect(e | e.${name}) for all members, or ->first().${name} for one.`,
  ],
);

export const missingInSomeTypes = define(
  'missing-in-some-types',
  'warning',
  (source: string, type: string, name: string) => [
    `'${source}' may be ${type}, which has no '${name}'.`,
    `Test it with oclIsKindOf first, or define '${name}' for that type too.`,
  ],
);

export const unknownTuplePart = define(
  'unknown-tuple-part',
  'warning',
  (name: string, meant: Meant) => [
    `The tuple has no part '${name}', so this is always OclUndefined.`,
    spelling(meant, 'Add the part where the tuple is made.'),
  ],
);

export const badPrecondition = define('bad-precondition', 'hint', () => [
  'This precondition is not an OCL expression, so the checker does not rely on it.',
  'Write it as in: -- @pre MM!Person.allInstances()->forAll(p | p.age >= 0)',
]);

export const variableHidden = define('variable-hidden', 'hint', (name: string) => [
  `This '${name}' hides another variable of that name.`,
  'Rename one of them.',
]);
