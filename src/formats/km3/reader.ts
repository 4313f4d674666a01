// Reads KM3 text as a model: of Ecore, or of the KM3 metamodel that the user gives.
import { formatNeedsMetamodel } from '../../diagnostics/catalogue/notations.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { fail } from '../../diagnostics/error.js';
import { type Range, Source } from '../../diagnostics/source.js';
import { ecore } from '../../model/ecore.js';
import type { Element, Single } from '../../model/element.js';
import type { Model } from '../../model/model.js';
import { classNamed, make, set } from '../build.js';
import type { Input } from '../input.js';
import { decodeText } from '../text.js';
import { parseKm3 } from './parser.js';
import { resolveKm3 } from './resolve.js';
import { allOf, type Declaration, type Kind } from './tree.js';

/** For each kind: its class in Ecore, its place there, and its place in the KM3 metamodel. */
export const PLACES: Readonly<Record<Kind, readonly [string, string, string]>> = {
  Package: ['EPackage', 'eSubpackages', 'contents'],
  Class: ['EClass', 'eClassifiers', 'contents'],
  DataType: ['EDataType', 'eClassifiers', 'contents'],
  Enumeration: ['EEnum', 'eClassifiers', 'contents'],
  EnumLiteral: ['EEnumLiteral', 'eLiterals', 'literals'],
  Attribute: ['EAttribute', 'eStructuralFeatures', 'structuralFeatures'],
  Reference: ['EReference', 'eStructuralFeatures', 'structuralFeatures'],
  Operation: ['EOperation', 'eOperations', 'operations'],
  Parameter: ['EParameter', 'eParameters', 'parameters'],
};

export function readKm3(input: Input, model: Model, report: Report): void {
  const source = new Source(input.file, decodeText(input.whole(), input.file).text);
  const packages = parseKm3(source);
  resolveKm3(packages, source, report);
  if (model.metamodel === ecore()) toEcore(allOf(packages), model);
  else toKm3Model(packages, model, source);
}

function tag({ commentsBefore }: Declaration, name: string): string | undefined {
  const pattern = RegExp(`^--\\s*@${name}\\s+(.*\\S)`);
  return commentsBefore.map((comment) => pattern.exec(comment)?.[1]).find(Boolean);
}

function ecoreValues(node: Declaration, isReference: boolean): Record<string, Single> {
  const { kind, lower: lowerBound, upper: upperBound, isOrdered: ordered } = node;
  if (kind === 'Package') return { nsURI: tag(node, 'nsURI'), nsPrefix: tag(node, 'nsPrefix') };
  if (kind === 'Class') return { abstract: node.isAbstract };
  if (isReference) {
    return {
      lowerBound,
      upperBound,
      ordered,
      containment: node.isContainer || kind === 'Attribute',
    };
  }
  if (kind === 'Attribute') return { lowerBound, upperBound, ordered, unique: node.isUnique };
  // As in Eclipse, an operation or a parameter has bounds only if it is many-valued.
  return upperBound === 1 ? {} : { lowerBound, upperBound };
}

function toEcore(all: readonly Declaration[], model: Model): void {
  const made = new Map<Declaration | undefined, Element>();
  for (const node of all) {
    const { kind, name, type, owner } = node;
    const isReference =
      kind === 'Reference' || (kind === 'Attribute' && type!.target!.kind === 'Class');
    const [className, feature] = PLACES[isReference ? 'Reference' : kind];
    const container = made.get(owner);
    const value = kind === 'EnumLiteral' ? (container!.$eLiterals as []).length + 1 : undefined;
    const values = { name, value, ...ecoreValues(node, isReference) };
    made.set(node, make(container ? [container, feature] : model, className, values));
  }
  for (const node of all) {
    const element = made.get(node)!;
    for (const { target } of node.supertypes) set(element, 'eSuperTypes', made.get(target));
    if (node.type) set(element, 'eType', made.get(node.type.target));
    if (node.opposite) set(element, 'eOpposite', made.get(node.opposite.target));
  }
}

function toKm3Model(packages: readonly Declaration[], model: Model, source: Source): void {
  const { file } = source;
  const made = new Map<Declaration | undefined, Element>();
  // Editions of the KM3 metamodel differ in what they have.
  const offer = (element: Element, name: string, value: Single): void => {
    if (value !== undefined && element.metaClass.feature(name)) set(element, name, value);
  };
  const locate = (element: Element, range: Range): void => {
    const { line, column, endLine, endColumn } = source.locate(range);
    offer(element, 'location', `${line}:${column}-${endLine}:${endColumn}`);
  };
  const root = model.create(classNamed(model.metamodel, 'Metamodel', 'KM3', file));
  locate(root, { start: packages[0]!.start, end: packages.at(-1)!.end });
  made.set(undefined, root);
  const all = allOf(packages);
  for (const node of all) {
    const element = new (classNamed(model.metamodel, node.kind, 'KM3', file).Instance)(model);
    const [container, place] = [made.get(node.owner)!, PLACES[node.kind][2]];
    if (!container.metaClass.feature(place)) {
      fail(formatNeedsMetamodel('KM3', `feature '${place}'`), { file });
    }
    set(container, place, element);
    made.set(node, element);
    locate(element, node);
    for (const name of ['commentsBefore', 'commentsAfter'] as const) {
      for (const comment of node[name]) offer(element, name, comment);
    }
    for (const name of SIMPLE) offer(element, name, node[name]);
  }
  for (const node of all) {
    for (const name of ['supertypes', 'subsetOf', 'type', 'opposite'] as const) {
      const uses = [node[name] ?? []].flat();
      for (const { target } of uses) offer(made.get(node)!, name, made.get(target));
    }
  }
}

/** What a declaration and an element of the KM3 metamodel hold alike. */
export const SIMPLE = [
  'name',
  'isAbstract',
  'lower',
  'upper',
  'isOrdered',
  'isUnique',
  'isContainer',
] as const;
