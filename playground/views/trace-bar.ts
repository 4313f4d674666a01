import type { Item, LinkView, Snapshot } from '../../src/report/snapshot.js';
import { button, type Child, counted, fill, html, shortened } from './dom.js';
import { elementName } from './graph.js';
import { icon, iconButton } from './icons.js';
import type { Highlight, Selection } from './selection.js';

const MOST_LINKS = 20;
const MOST_ITEMS = 6;

/** Says in words what the highlight shows: sources, rule, targets. */
export class TraceBar {
  readonly element = html('section', {
    class: 'trace',
    'aria-label': 'Trace',
    'aria-live': 'polite',
  });

  constructor(private readonly select: (selection: Selection) => void) {}

  show(snapshot: Snapshot, { selected, links, rules }: Highlight): void {
    const [rule] = rules;
    const hadFocus = this.element.contains(document.activeElement);
    if (selected === undefined && rule === undefined) {
      const hint = 'Select an element to see what became what.';
      return fill(this.element, html('p', {}, snapshot.links.length > 0 && hint));
    }
    let rows: Child[];
    if (selected === undefined) {
      const { matches } = snapshot.rules.find(({ name }) => name === rule)!;
      const outcome = matches > 0 ? `was applied ${counted(matches, 'time')}.` : 'never fired.';
      rows = [html('p', {}, this.rule(rule!), outcome)];
    } else if (links.length === 0) {
      const outcome = isInput(snapshot, selected)
        ? 'was the source of no rule.'
        : 'is in no rule’s target pattern.';
      rows = [html('p', {}, this.item(snapshot, selected), outcome)];
    } else {
      rows = links.slice(0, MOST_LINKS).map((link) => this.link(snapshot, link));
      if (links.length > MOST_LINKS)
        rows.push(html('p', {}, `and ${links.length - MOST_LINKS} more`));
    }
    const clear = iconButton('close', 'Clear the selection', () => this.select(undefined));
    fill(this.element, html('div', { class: 'links' }, ...rows), clear);
    if (hadFocus) this.element.querySelector('button')?.focus();
  }

  private link(snapshot: Snapshot, { sources, rule, targets }: LinkView): HTMLElement {
    const chips = (items: readonly Item[]): Child[] => [
      ...items.slice(0, MOST_ITEMS).map((item) => this.item(snapshot, item)),
      items.length > MOST_ITEMS && `and ${items.length - MOST_ITEMS} more`,
    ];
    return html(
      'p',
      {},
      ...chips(sources),
      sources.length > 0 && icon('arrow'),
      this.rule(rule),
      targets.length > 0 && icon('arrow'),
      ...chips(targets),
    );
  }

  private rule(rule: string): HTMLElement {
    return button({ class: 'chip rule' }, () => this.select({ rule }), `rule ${rule}`);
  }

  private item(snapshot: Snapshot, item: Item): HTMLElement {
    if (typeof item === 'string') return html('span', { class: 'chip' }, shortened(item, 40));
    return elementChip(snapshot, item, this.select);
  }
}

export function elementChip(
  snapshot: Snapshot,
  element: number,
  select: (selection: Selection) => void,
): HTMLElement {
  const style = isInput(snapshot, element) ? 'chip in' : 'chip out';
  const name = elementName(snapshot.elements[element]!);
  return button({ class: style }, () => select({ element }), name);
}

function isInput({ models }: Snapshot, id: number): boolean {
  return models.findLast(({ first }) => first <= id)?.direction === 'in';
}
