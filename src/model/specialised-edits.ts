// An edit that serves all features reads fields by a computed name, which V8 cannot make fast. These
// are compiled for one feature. They do the common case, and leave the rest to the general edit.
import { classOf, type Edit, type FeatureDescriptor } from './descriptors.js';
import type { Element, Single } from './element.js';
import { compile } from './instances.js';
import { appended, includes } from './lists.js';
import type { Feature } from './meta.js';

type GeneralEdit = (element: Element, feature: Feature, value: Single) => void;

/** One side of an edit as code: it may be done by `action` when `condition` holds. */
interface Step {
  readonly condition: string;
  readonly action: string;
}

export function specialiseSet(feature: FeatureDescriptor, general: GeneralEdit): Edit {
  const { field, opposite } = feature;
  if (feature.container) {
    if (opposite!.opposite !== feature) return assemble(feature, general, undefined);
    const steps = [contain('value', 'element', 'opposite'), put('value', 'element', opposite!)];
    return assemble(feature, general, steps);
  }
  if (feature.containment || opposite) return assemble(feature, general, link(feature));
  const flag = feature.unsettable ? `element.${feature.flagField} = true;` : '';
  const action = `element.${field} = value; ${flag}`;
  return assemble(feature, general, [{ condition: 'true', action }]);
}

export function specialiseAdd(feature: FeatureDescriptor, general: GeneralEdit): Edit {
  if (feature.containment || feature.opposite) return assemble(feature, general, link(feature));
  const steps = [put('element', 'value', feature)];
  return assemble(feature, general, feature.unique ? [once(feature), ...steps] : steps);
}

function link(feature: FeatureDescriptor): Step[] | undefined {
  const { opposite } = feature;
  const forward = put('element', 'value', feature);
  if (feature.containment) {
    if (opposite && !opposite.container) return undefined;
    return [contain('element', 'value', 'feature'), forward];
  }
  if (opposite!.opposite !== feature || opposite === feature) return undefined;
  const fits = { condition: 'value.metaClass.conformsTo(opposite.owner)', action: '' };
  const steps = [fits, forward, put('value', 'element', opposite!)];
  return feature.many && opposite!.many ? [once(feature), ...steps] : steps;
}

function contain(parent: string, child: string, feature: string): Step {
  return {
    condition: `${child}.container === undefined && ${child}.model === ${parent}.model`,
    action: `${child}.container = ${parent};
      ${child}.containingFeature = ${feature};
      ${parent}.model.survey = undefined;`,
  };
}

function put(holder: string, value: string, feature: FeatureDescriptor): Step {
  const slot = `${holder}.${feature.field}`;
  if (feature.many) {
    const descriptor = holder === 'element' ? 'feature' : 'opposite';
    return {
      condition: `${descriptor}.drafts === undefined && ${slot} !== undefined`,
      action: `${slot} = appended(${slot}, ${value});`,
    };
  }
  const condition = feature.unsettable ? 'false' : `${slot} === undefined`;
  return { condition, action: `${slot} = ${value};` };
}

function once({ field }: FeatureDescriptor): Step {
  return { condition: 'true', action: `if (includes(element.${field}, value)) return;` };
}

/** Finds the feature's own way of editing once for each class. */
function byClass(feature: FeatureDescriptor, general: GeneralEdit): Edit {
  const otherwise: Edit = (element, value) => general(element, feature, value);
  if (!feature.special) return otherwise;
  const edits: (Edit | undefined)[] = [];
  const editOf = (element: Element): Edit =>
    classOf(element).behaviourOf(feature)?.[feature.many ? 'add' : 'set'] ?? otherwise;
  return (element, value) => (edits[element.metaClass.id] ??= editOf(element))(element, value);
}

function assemble(
  feature: FeatureDescriptor,
  general: GeneralEdit,
  steps: readonly Step[] | undefined,
): Edit {
  const { opposite } = feature;
  if (!steps || feature.special || opposite?.special) return byClass(feature, general);
  const conditions = steps.map(({ condition }) => condition);
  // Only an element has a model, and `instanceof` is slow until V8 has optimised the code.
  if (feature.containment || opposite) conditions.unshift('value?.model !== undefined');
  // V8 shares what it learns among functions of equal text, so the class's number sets this one apart.
  return compile(
    `function edit${feature.owner.id}(element, value) {
      if (${conditions.join(' && ')}) {
        ${steps.map(({ action }) => action).join('\n')}
      } else general(element, feature, value);
    }`,
    { feature, opposite, general, appended, includes },
  );
}
