// From a model of Ecore or of the KM3 metamodel to declarations that can be printed.
import { formatNeedsMetamodel, notInKm3 } from '../../diagnostics/catalogue/notations.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { fail } from '../../diagnostics/error.js';
import { isStored } from '../../model/annotations.js';
import { describeElement } from '../../model/describe.js';
import { classifierOf, ecore } from '../../model/ecore.js';
import { isSet } from '../../model/edit.js';
import type { Element } from '../../model/element.js';
import type { Model } from '../../model/model.js';
import { PLACES, SIMPLE } from './reader.js';
import { Declaration, type Kind, type Use } from './tree.js';

/** A declaration's field for each feature of Ecore that has one. */
const FROM_ECORE = new Map<string, keyof Declaration>([
  ['name', 'name'],
  ['abstract', 'isAbstract'],
  ['lowerBound', 'lower'],
  ['upperBound', 'upper'],
  ['ordered', 'isOrdered'],
  ['unique', 'isUnique'],
  ['containment', 'isContainer'],
  ['eSuperTypes', 'supertypes'],
  ['eType', 'type'],
  ['eOpposite', 'opposite'],
]);
const FROM_KM3 = new Map(
  (
    [
      ...SIMPLE,
      'commentsBefore',
      'commentsAfter',
      'supertypes',
      'subsetOf',
      'type',
      'opposite',
    ] as const
  ).map((name) => [name as string, name]),
);
/** The names by which ATL knows a data type that has no Java class. */
const PRIMITIVES = new Map([
  ['string', 'String'],
  ['boolean', 'Boolean'],
  ['int', 'Integer'],
  ['double', 'Double'],
  ['float', 'Float'],
]);

export function declarationsOf(model: Model, report: Report): Declaration[] {
  const isEcore = model.metamodel === ecore();
  const fields = isEcore ? FROM_ECORE : FROM_KM3;
  const places = Object.entries(PLACES) as [Kind, readonly string[]][];
  const kinds = new Map(places.map(([kind, [className]]) => [isEcore ? className : kind, kind]));
  const nested = new Set(places.map(([, place]) => place[isEcore ? 1 : 2]));
  const nodes = new Map<Element | undefined, Declaration>();
  const packages: Declaration[] = [];
  const lost = new Set<string>();
  const foreign = new Map<string, Declaration>();
  let primitives: Declaration | undefined;

  function lose(what: string, element: Element): void {
    if (!lost.has(what)) report(notInKm3(what, describeElement(element)));
    lost.add(what);
  }

  /** A type of another file becomes a declaration of this one. */
  function useOf(element: Element): Use {
    let target = nodes.get(element);
    if (!target) {
      const type = classifierOf(element);
      const primitive = type?.kind === 'data-type' ? PRIMITIVES.get(type.values) : undefined;
      const name = primitive ?? String(element.$name);
      if (!primitive) lose('a reference to another file', element);
      if (!primitives) {
        packages.push((primitives = new Declaration('Package', undefined)));
        primitives.name = 'PrimitiveTypes';
      }
      const kind = kinds.get(element.metaClass.name) === 'Class' ? 'Class' : 'DataType';
      target = foreign.get(name) ?? Object.assign(new Declaration(kind, primitives), { name });
      foreign.set(name, target);
    }
    return { path: [], target, start: 0, end: 0 };
  }

  for (const element of model.elements()) {
    const kind = kinds.get(element.metaClass.name);
    const owner = nodes.get(element.container);
    if (!kind || (owner ? !nested.has(element.containingFeature!.name) : kind !== 'Package')) {
      if (!element.container && element.metaClass.name !== 'Metamodel') {
        lose(`${element.metaClass.name} outside a package`, element);
      }
      continue;
    }
    nodes.set(element, new Declaration(kind, owner));
    if (!owner) packages.push(nodes.get(element)!);
  }
  if (packages.length === 0) fail(formatNeedsMetamodel('KM3', 'package here'));

  for (const [element, node] of nodes as Map<Element, Declaration>) {
    for (const feature of element.metaClass.features.filter(isStored)) {
      const { name, many, type } = feature;
      const field = fields.get(name);
      const value = element[feature.field];
      if (value === undefined || nested.has(name)) continue;
      if (field && type.kind === 'class') {
        const uses = many ? (value as Element[]).map(useOf) : useOf(value as Element);
        Object.assign(node, { [field]: uses });
      } else if (field) Object.assign(node, { [field]: value });
      else if (name === 'nsURI' || name === 'nsPrefix') {
        node.commentsBefore = [...node.commentsBefore, `-- @${name} ${String(value)}`];
      } else if (isEcore && isSet(element, feature) && !isImplied(name, node, value)) {
        lose(name, element);
      }
    }
  }
  return packages;
}

/** Whether reading the KM3 gives this value again. */
function isImplied(feature: string, node: Declaration, value: unknown): boolean {
  if (feature === 'value') return node.owner!.members[(value as number) - 1] === node;
  if (feature === 'instanceClassName') return [...PRIMITIVES.values()].includes(node.name);
  return feature === 'literal' && value === node.name;
}
