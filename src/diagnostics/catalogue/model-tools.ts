import { define } from '../diagnostic.js';

const values = (count: number): string => `${count} ${count === 1 ? 'value' : 'values'}`;

export const tooFewValues = define(
  'too-few-values',
  'error',
  (element: string, feature: string, count: number, lower: number) => [
    `${element} has ${values(count)} for '${feature}', and needs at least ${lower}.`,
    `Give '${feature}' ${values(lower - count)} more, or lower its lowerBound in the metamodel.`,
  ],
);

export const tooManyValues = define(
  'too-many-values',
  'error',
  (element: string, feature: string, count: number, upper: number) => [
    `${element} has ${values(count)} for '${feature}', and may have at most ${upper}.`,
    `Remove ${values(count - upper)}, or raise its upperBound in the metamodel.`,
  ],
);

export const valueOfWrongType = define(
  'value-of-wrong-type',
  'error',
  (element: string, feature: string, value: string, type: string) => [
    `The feature '${feature}' of ${element} holds ${value}, which is not of the type ${type}.`,
    `Put only values of ${type} there.`,
  ],
);

export const targetInNoModel = define(
  'target-in-no-model',
  'error',
  (element: string, feature: string, target: string) => [
    `The feature '${feature}' of ${element} refers to ${target}, which is in no model.`,
    'Put the target in a container, make its file available, or remove the reference.',
  ],
);

export const oppositeDisagrees = define(
  'opposite-disagrees',
  'error',
  (element: string, feature: string, target: string, opposite: string) => [
    `The feature '${feature}' of ${element} refers to ${target}, whose '${opposite}' does not refer back.`,
    'Make the two ends agree.',
  ],
);

export const idUsedTwice = define(
  'id-used-twice',
  'error',
  (element: string, id: string, first: string) => [
    `${element} has the ID ${id}, which ${first} has too.`,
    'Give each element an ID of its own.',
  ],
);

export const abstractInstance = define('instance-of-abstract-class', 'error', (element: string) => [
  `${element} is of an abstract class.`,
  'Use one of its concrete subclasses.',
]);

export const containsItself = define('element-contains-itself', 'error', (element: string) => [
  `${element} contains itself, so no root of its model leads to it.`,
  'Take it out of the element that it contains.',
]);

export const classesNotGenerated = define('classes-not-generated', 'warning', (names: string[]) => [
  `The model has no ${names.join(', ')}, since no valid instance could be made.`,
  'Check the metamodel for required features that nothing can fill, such as a container of the same class.',
]);

export const nothingToGenerate = define('nothing-to-generate', 'error', (causes: string) => [
  `No valid model of this metamodel can be generated: ${causes}.`,
  'Check the metamodel for required features that nothing can fill.',
]);
