// atl2004's refining mode: a source element that a binding reaches, and no rule matched, is copied.
import type { Element } from '../../model/element.js';
import type { Feature, MetaClass } from '../../model/meta.js';
import type { Run } from '../run.js';
import { fromStored } from '../values/from-stored.js';

export function copyUnmatched(run: Run): void {
  const { traces, assigner, space } = run;
  const links = traces.declare('(copy)', ['source'], ['target'], 2);
  const copy = (source: Element): Element => {
    if (!space.isInput(source.model)) return source;
    const target = run.create(source.metaClass);
    const link = links.slots.push(source, target) - 2;
    traces.addDefault(links, link, source, traces.marks.of(source), target);
    for (const feature of copiedFeatures(source.metaClass)) {
      const value = traces.resolve(fromStored(feature, source[feature.field]));
      assigner.toFeature(target, feature, value);
    }
    return target;
  };
  traces.unmatched = copy;
}

/** A class's own first. Eclipse leaves a reference to its opposite, when that one is ordered. */
function copiedFeatures(metaClass: MetaClass): Set<Feature> {
  const own = metaClass.features.filter(
    ({ owner, opposite, changeable }) => owner === metaClass && changeable && !opposite?.ordered,
  );
  return new Set([...own, ...metaClass.superClasses.flatMap((c) => [...copiedFeatures(c)])]);
}
