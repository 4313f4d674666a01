// Follows the trace links from what the user selected.
import type { LinkView, Snapshot } from '../../src/report/snapshot.js';

export type Selection = { readonly element: number } | { readonly rule: string } | undefined;

export interface Highlight {
  readonly selected?: number;
  readonly links: readonly LinkView[];
  /** The sources and targets of the links. */
  readonly elements: ReadonlySet<number>;
  readonly rules: ReadonlySet<string>;
}

export const NO_HIGHLIGHT: Highlight = { links: [], elements: new Set(), rules: new Set() };

export function highlightOf(snapshot: Snapshot, selection: Selection): Highlight {
  if (!selection) return NO_HIGHLIGHT;
  if ('rule' in selection) {
    const family = snapshot.rules.find(({ name }) => name === selection.rule)?.family ?? [];
    const links = snapshot.links.filter(({ rule }) => family.includes(rule));
    return { links, elements: elementsOf(links), rules: new Set([selection.rule]) };
  }
  const selected = selection.element;
  const links = snapshot.links.filter(
    ({ sources, targets }) => sources.includes(selected) || targets.includes(selected),
  );
  const rules = new Set(links.map(({ rule }) => rule));
  return { selected, links, elements: elementsOf(links), rules };
}

function elementsOf(links: readonly LinkView[]): Set<number> {
  const items = links.flatMap(({ sources, targets }) => [...sources, ...targets]);
  return new Set(items.filter((item) => typeof item === 'number'));
}
