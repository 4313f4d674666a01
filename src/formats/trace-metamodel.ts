// The metamodel of EMFTVM's trace model, as far as its files hold it.
import { ecore } from '../model/ecore.js';
import type { Element } from '../model/element.js';
import type { Metamodel } from '../model/meta.js';
import { metamodelOf } from '../model/metamodel.js';
import { Model } from '../model/model.js';
import { make, set } from './build.js';

export const TRACE_URI = 'http://www.eclipse.org/m2m/atl/emftvm/2011/Trace';

/** Name, type and opposite. `*` marks a list, and `+` a list of children. */
const CLASSES: Record<string, readonly string[]> = {
  TraceLinkSet: [
    'rules +TracedRule linkSet',
    'defaultSourceElements *SourceElement defaultFor',
    'defaultSourceElementLists +SourceElementList defaultFor',
  ],
  TracedRule: [
    'rule EString',
    'links +TraceLink rule',
    'linkSet TraceLinkSet rules',
    'uniqueSourceElements *SourceElement uniqueFor',
    'uniqueSourceElementLists +SourceElementList uniqueFor',
  ],
  TraceLink: [
    'sourceElements +SourceElement sourceOf',
    'targetElements +TargetElement targetOf',
    'rule TracedRule links',
  ],
  TraceElement: ['name EString', 'object EObject'],
  SourceElement: [
    'sourceOf TraceLink sourceElements',
    'mapsTo *TargetElement mapsTo',
    'defaultFor TraceLinkSet defaultSourceElements',
    'uniqueFor TracedRule uniqueSourceElements',
    'mapsToSelf EBoolean',
  ],
  TargetElement: ['targetOf TraceLink targetElements', 'mapsTo *SourceElement mapsTo'],
  SourceElementList: [
    'sourceElements *SourceElement',
    'defaultFor TraceLinkSet defaultSourceElementLists',
    'uniqueFor TracedRule uniqueSourceElementLists',
  ],
};

let built: Metamodel | undefined;

export function traceMetamodel(): Metamodel {
  return (built ??= metamodelOf(build()));
}

function build(): Model {
  const model = new Model(ecore(), TRACE_URI);
  const owner = make(model, 'EPackage', { name: 'trace', nsURI: TRACE_URI, nsPrefix: 'trace' });
  const classes = new Map<string, Element>();
  for (const name of Object.keys(CLASSES)) {
    const eSuperTypes = name.endsWith('Element') ? classes.get('TraceElement') : undefined;
    const values = { name, eSuperTypes, abstract: name === 'TraceElement' };
    classes.set(name, make([owner, 'eClassifiers'], 'EClass', values));
  }

  const features = new Map<string, Element>();
  for (const [className, rows] of Object.entries(CLASSES)) {
    for (const row of rows) {
      const [, name, list, type, opposite] = /^(\w+) ([*+]?)(\w+) ?(\w*)$/.exec(row)!;
      const eType = classes.get(type!) ?? ecore().classifier(type!)!.element;
      const kind = eType.metaClass.name === 'EClass' ? 'EReference' : 'EAttribute';
      const values = { name, eType, upperBound: list ? -1 : 1 };
      const feature = make([classes.get(className)!, 'eStructuralFeatures'], kind, values);
      if (list === '+') set(feature, 'containment', true);
      features.set(`${className}.${name}`, feature);
      const other = features.get(`${type}.${opposite}`);
      if (!other) continue;
      set(feature, 'eOpposite', other);
      set(other, 'eOpposite', feature);
    }
  }
  return model;
}
