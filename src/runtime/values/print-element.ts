import { ecore } from '../../model/ecore.js';
import type { Element } from '../../model/element.js';
import type { Feature } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import type { Context } from '../library/operation.js';

/** What printing needs to know of a run. */
export type Naming = Pick<Context, 'dialect' | 'models' | 'metamodels'>;

/** EMFVM's spelling: `IN!Ann`, `OUT!<unnamed>`, `MM!Person`. */
export function elementByModel(context: Naming, element: Element): string {
  const name = typeof element.$name === 'string' ? element.$name : '<unnamed>';
  const describesItself = element === element.metaClass.element;
  return `${describesItself ? 'MOF' : (modelName(context, element.model) ?? '<unknown>')}!${name}`;
}

/** EMFTVM's spelling: `Ann:MM!Person`, and `MM!Person` for a classifier. */
export function elementByClass(
  context: Naming,
  element: Element,
  valueOf: (feature: Feature) => string | undefined,
): string {
  const { metaClass } = element;
  const classifierClass = ecore().classifier('EClassifier');
  if (classifierClass?.kind === 'class' && metaClass.conformsTo(classifierClass)) {
    const model = modelName(context, element.model) ?? (element.model === ecore().model && 'ECORE');
    return `${model ? `${model}!` : ''}${String(element.$name ?? null)}`;
  }
  const feature = metaClass.idFeature ?? metaClass.feature('name');
  // Eclipse shows an address where there is no name.
  const label = (feature && valueOf(feature)) ?? '<unnamed>';
  return `${label}:${elementByClass(context, metaClass.element, valueOf)}`;
}

function modelName(context: Naming, model: Model): string | undefined {
  for (const [name, one] of context.models) if (one === model) return name;
  for (const [name, one] of context.metamodels) if (one.model === model) return name;
  return undefined;
}
