import { define } from '../diagnostic.js';
import { didYouMean } from '../suggest.js';

export const notComputable = define(
  'not-computable',
  'error',
  (what: 'feature' | 'operation', owner: string, name: string, cause: string) => [
    `The ${what} '${name}' of ${owner} cannot be computed: ${cause}`,
    `Define a helper named '${name}' in the context of ${owner}, which is then used instead.`,
  ],
);

export const wrongUmlArgument = define(
  'wrong-uml-argument',
  'error',
  (operation: string, expected: string, found: string) => [
    `'${operation}' needs ${expected}, and got ${found}.`,
    'Check the argument. A look-up by name that finds nothing gives OclUndefined.',
  ],
);

export const profileNotDefined = define('profile-not-defined', 'error', (profile: string) => [
  `${profile} has no Ecore definition, so it cannot be applied.`,
  'Define the profile in Papyrus or the UML editor, and save it again.',
]);

export const profileNotApplied = define(
  'profile-not-applied',
  'error',
  (stereotype: string, element: string) => [
    `The profile of the stereotype ${stereotype} is not applied to a package around ${element}.`,
    'Put the element in its package, and call applyProfile on that package or an outer one first.',
  ],
);

export const stereotypeNotApplicable = define(
  'stereotype-not-applicable',
  'error',
  (stereotype: string, element: string) => [
    `The stereotype ${stereotype} cannot be applied to ${element}.`,
    'Apply a stereotype that is not abstract, and extends the class of the element.',
  ],
);

export const stereotypeAppliedTwice = define(
  'stereotype-applied-twice',
  'error',
  (stereotype: string, element: string) => [
    `The stereotype ${stereotype} is already applied to ${element}.`,
    'Ask isStereotypeApplied first.',
  ],
);

export const stereotypeNotApplied = define(
  'stereotype-not-applied',
  'error',
  (stereotype: string, element: string) => [
    `The stereotype ${stereotype} is not applied to ${element}.`,
    'Call applyStereotype, or ask isStereotypeApplied first.',
  ],
);

export const unknownTag = define(
  'unknown-stereotype-property',
  'error',
  (stereotype: string, name: string, known: readonly string[]) => [
    `The stereotype ${stereotype} has no property '${name}'.`,
    didYouMean(name, known, `It has: ${known.join(', ') || 'none'}.`),
  ],
);

export const plainUmlCopy = define('plain-uml-metamodel', 'warning', () => [
  "This is not UML2's own UML.ecore, since its Element does not extend EModelElement. As on Eclipse, its derived features stay empty.",
  'Use the UML.ecore of the plug-in org.eclipse.uml2.uml to have them computed.',
]);
