// What both the derived features and the operations of UML are made of.
import type { Element } from '../model/element.js';
import { all, closure, collect, distinct, isA, one, only } from './access.js';
import { referrersOf } from './inverses.js';

export function qualifiedName(element: Element): string | undefined {
  const names = [element, ...namespaces(element)].map(({ $name }) => $name);
  return names.every(Boolean) ? names.reverse().join('::') : undefined;
}

/** From the innermost outwards. */
export function namespaces(element: Element): Element[] {
  return only('Namespace', owners(element));
}

export function owners(element: Element): Element[] {
  return closure(element, ({ container }) => all(container));
}

export function parents(classifier: Element): Element[] {
  return collect(classifier.$generalization, '$general');
}

export function allParents(classifier: Element): Element[] {
  return closure(classifier, parents);
}

/** A feature's values in a classifier, then in all that it specialises. */
export function withInherited(classifier: Element, field: `$${string}`): Element[] {
  return collect([classifier, ...allParents(classifier)], field);
}

export function conformsTo(type: Element, other: Element): boolean {
  return type === other || allParents(type).includes(other);
}

function hasVisibility(element: Element, visibility: string): boolean {
  return (element.$visibility as { text: string } | undefined)?.text === visibility;
}

export function inheritedMembers(classifier: Element): Element[] {
  const ancestors = allParents(classifier);
  const members = [...collect(ancestors, '$ownedMember'), ...collect(ancestors, '$importedMember')];
  const redefined = new Set(
    collect([...all(classifier.$ownedMember), ...members], '$redefinedElement'),
  );
  return distinct(members).filter((m) => !hasVisibility(m, 'private') && !redefined.has(m));
}

export function importedMembers(namespace: Element): Element[] {
  const isPublic = (element: Element): boolean => hasVisibility(element, 'public');
  const exported = ({ $packageImport }: Element): Element[] =>
    collect(all($packageImport).filter(isPublic), '$importedPackage');
  const packages = collect(namespace.$packageImport, '$importedPackage').flatMap((imported) => [
    imported,
    ...closure(imported, exported),
  ]);
  return distinct([
    ...collect(namespace.$elementImport, '$importedElement'),
    ...collect(packages, '$packagedElement').filter(isPublic),
    ...collect(collect(packages, '$elementImport').filter(isPublic), '$importedElement'),
  ]);
}

export function dependenciesOf(client: Element): Element[] {
  return referrersOf(client, /^client$/);
}

function suppliers(kind: string, classifiers: readonly Element[]): Element[] {
  const dependencies = only(kind, classifiers.flatMap(dependenciesOf));
  return only('Interface', collect(dependencies, '$supplier'));
}

export function realizedInterfaces(classifier: Element): Element[] {
  return suppliers('Realization', [classifier, ...allParents(classifier)]);
}

export function usedInterfaces(classifier: Element): Element[] {
  return suppliers('Usage', [classifier, ...allParents(classifier)]);
}

/** The end that the other ends of a binary association face. */
export function otherEnd(property: Element): Element | undefined {
  const ends = all(one(property.$association)?.$memberEnd);
  return ends.length === 2 ? ends.find((end) => end !== property) : undefined;
}

export function isNavigable(property: Element): boolean {
  const association = one(property.$association);
  if (!association) return false;
  return (
    property.container !== association || all(association.$navigableOwnedEnd).includes(property)
  );
}

export function returnResult({ $ownedParameter }: Element): Element | undefined {
  return all($ownedParameter).find(
    ({ $direction }) => ($direction as { text: string }).text === 'return',
  );
}

export function typedBy(type: Element): Element[] {
  return referrersOf(type, /^type$/);
}

/** The number that a value specification stands for, or else `otherwise`. */
export function numberIn(specification: Element | undefined, otherwise: number): number {
  if (!specification) return otherwise;
  const text = stringValue(specification);
  return text === '*' ? -1 : /^-?\d+$/.test(text ?? '') ? Number(text) : otherwise;
}

export function stringValue(specification: Element | undefined): string | undefined {
  if (!specification) return undefined;
  const { $value, $body, $instance, $symbol } = specification;
  if (isA(specification, 'LiteralUnlimitedNatural') && $value === -1) return '*';
  if (isA(specification, 'LiteralReal') && Number.isInteger($value)) return `${String($value)}.0`;
  if (isA(specification, 'OpaqueExpression')) return ($body as readonly string[])[0];
  const text = $value ?? one($instance)?.$name ?? $symbol;
  return text === undefined ? undefined : String(text);
}
