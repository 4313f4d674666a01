import { classesNotGenerated, nothingToGenerate } from '../diagnostics/catalogue/model-tools.js';
import { located, type Report } from '../diagnostics/diagnostic.js';
import { fail } from '../diagnostics/error.js';
import { Builder } from './generate/builder.js';
import { Plan } from './generate/plan.js';
import { Random } from './generate/random.js';
import type { Metamodel } from './meta.js';
import type { Model } from './model.js';
import { validateModel } from './validate.js';

export interface GenerateOptions {
  /** The least number of elements. Required features can call for more. */
  readonly size: number;
  readonly seed: number;
}

const ATTEMPTS = 20;

/** A random model that `validateModel` accepts. The same options give the same model. */
export function generateModel(
  metamodel: Metamodel,
  { size, seed }: GenerateOptions,
  report?: Report,
): Model {
  const file = metamodel.model.uri;
  const location = file === undefined ? undefined : { file };
  const plan = new Plan(metamodel);
  const random = new Random(seed);
  let cause = 'each class is abstract, or needs a container or a value that it cannot have';
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const roots = plan.roots();
    if (roots.length === 0) break;
    const builder = new Builder(metamodel, plan, roots, random, size);
    builder.build();
    const [problem] = validateModel(builder.model);
    if (!problem) {
      const names = report ? plan.leftOut().map(({ name }) => name) : [];
      if (names.length > 0) report?.(located(classesNotGenerated(names), location));
      return builder.model;
    }
    cause = problem.message.replace(/\.$/, '');
    // Bounds can contradict each other in ways that only trying shows. Go on without those classes.
    if (attempt % 2 === 1) plan.exclude(builder.unfilled);
  }
  return fail(nothingToGenerate(cause), location);
}
