import type { Classifier, Feature, Metamodel } from '../model/meta.js';
import type { ClassifierView, MetamodelView } from './snapshot.js';

export function metamodelView(name: string, metamodel: Metamodel): MetamodelView {
  const shown = metamodel.classifiers.filter(
    (classifier) => classifier.kind === 'class' || classifier.values === 'enum',
  );
  const indexes = new Map(shown.map((classifier, index) => [classifier, index]));
  const drawn = new Set<Feature>();
  return { name, classifiers: shown.map((each) => classifierView(each, indexes, drawn)) };
}

function classifierView(
  classifier: Classifier,
  indexes: ReadonlyMap<Classifier, number>,
  drawn: Set<Feature>,
): ClassifierView {
  const { name } = classifier;
  if (classifier.kind === 'data-type') {
    const lines = classifier.literals.map((literal) => literal.name);
    return { name, kind: 'enumeration', superClasses: [], lines, references: [] };
  }
  const lines: string[] = [];
  const references: ClassifierView['references'][number][] = [];
  for (const feature of classifier.features.filter(({ owner }) => owner === classifier)) {
    const { type, opposite, containment } = feature;
    const to = type.kind === 'class' ? indexes.get(type) : undefined;
    // Derived references would bury the others under their edges.
    if (to === undefined || feature.derived)
      lines.push(`${feature.derived ? '/' : ''}${feature.name} : ${type.name}${bounds(feature)}`);
    else if (!feature.container && !(opposite && drawn.has(opposite))) {
      drawn.add(feature);
      const ends = opposite ? [feature, opposite] : [feature];
      const label = ends.map((end) => end.name + bounds(end)).join(' / ');
      references.push({ label, to, containment, bidirectional: opposite !== undefined });
    }
  }
  const superClasses = classifier.superClasses.flatMap((parent) => indexes.get(parent) ?? []);
  return {
    name,
    kind: classifier.abstract ? 'abstract' : 'class',
    superClasses,
    lines,
    references,
  };
}

function bounds({ lower, upper, many }: Feature): string {
  if (!many) return '';
  if (upper !== Infinity) return ` [${lower}..${upper}]`;
  return lower === 0 ? ' [*]' : ` [${lower}..*]`;
}
