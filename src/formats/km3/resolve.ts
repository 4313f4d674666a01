// Finds what the names in a KM3 text stand for.
import { km3Ambiguous, km3Unknown } from '../../diagnostics/catalogue/notations.js';
import { type Diagnostic, located, type Report } from '../../diagnostics/diagnostic.js';
import { failOnErrors } from '../../diagnostics/error.js';
import type { Source } from '../../diagnostics/source.js';
import { allOf, type Declaration, isClassifier, pathOf, type Use } from './tree.js';

const MOST_ERRORS = 20;

/** The features of a class and of its superclasses, nearest first. */
function featuresOf(owner: Declaration): Declaration[] {
  const classes = new Set([owner]);
  for (const { supertypes } of classes) {
    for (const { target } of supertypes) if (target) classes.add(target);
  }
  return [...classes].flatMap(({ members }) => members);
}

export function resolveKm3(packages: readonly Declaration[], source: Source, report: Report): void {
  const all = allOf(packages);
  const errors: Diagnostic[] = [];
  const types = new Map<string, Declaration[]>();
  for (const type of all.filter(isClassifier)) {
    if (!types.get(type.name)?.push(type)) types.set(type.name, [type]);
  }

  function unknown(what: string, use: Use, known: Iterable<string>): void {
    const error = located(km3Unknown(what, use.path.join('::'), known), source.locate(use));
    if (errors.push(error) === MOST_ERRORS) failOnErrors(errors);
  }

  function findType(use: Use, user: Declaration, what: 'type' | 'class'): void {
    const suffix = `::${use.path.join('::')}`;
    const named = (types.get(use.path.at(-1)!) ?? []).filter(
      (type) =>
        `::${pathOf(type).join('::')}`.endsWith(suffix) &&
        (what === 'type' || type.kind === 'Class'),
    );
    for (let scope = user.owner; scope && !use.target; scope = scope.owner) {
      use.target = named.find(({ owner }) => owner === scope);
    }
    if (!use.target && named.length > 1) {
      report(located(km3Ambiguous(use.path.join('::')), source.locate(use)));
    }
    use.target ??= named[0];
    if (!use.target) unknown(what, use, types.keys());
  }

  function findFeature(use: Use, candidates: readonly Declaration[], what: string): void {
    use.target = candidates.find(({ name }) => name === use.path.at(-1));
    if (!use.target)
      unknown(
        what,
        use,
        candidates.map(({ name }) => name),
      );
  }

  for (const node of all) {
    for (const use of node.supertypes) findType(use, node, 'class');
    if (node.type) findType(node.type, node, node.kind === 'Reference' ? 'class' : 'type');
  }
  failOnErrors(errors);
  for (const { opposite, subsetOf, type, owner } of all) {
    if (opposite) {
      const references = featuresOf(type!.target!).filter(({ kind }) => kind === 'Reference');
      findFeature(opposite, references, `reference of '${type!.target!.name}'`);
    }
    for (const use of subsetOf) findFeature(use, featuresOf(owner!), `feature of '${owner!.name}'`);
  }
  failOnErrors(errors);
}
