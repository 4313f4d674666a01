import type { Diagnostic } from '../../src/diagnostics/diagnostic.js';
import type { CallFrame } from '../../src/diagnostics/error.js';
import type { Location } from '../../src/diagnostics/source.js';
import type { RuleView, Snapshot } from '../../src/report/snapshot.js';
import { baseName } from './code-pane.js';
import { button, type Child, counted, fill, html, notice } from './dom.js';
import type { Selection } from './selection.js';
import { Tabs } from './tabs.js';
import { elementChip } from './trace-bar.js';

type Page = 'rules' | 'unmatched' | 'problems' | 'console';

const MOST_PROBLEMS = 200;
const MOST_UNMATCHED = 12;

/** What a run did, beside its models: rules, unmatched elements, problems and printed lines. */
export class DetailsPane {
  readonly element: HTMLElement;
  private readonly body = html('div', { class: 'content', role: 'tabpanel' });
  private readonly tabs = new Tabs<Page>('Details', 'tabs', () => {
    this.beforeErrors = undefined;
    this.render();
  });
  private snapshot: Snapshot | undefined;
  /** The page to go back to once the errors are gone. */
  private beforeErrors: Page | undefined;

  constructor(
    private readonly select: (selection: Selection) => void,
    private readonly goTo: (location: Location) => void,
  ) {
    const header = html('header', {}, this.tabs.element);
    const attributes = { class: 'pane details', 'aria-label': 'Details' };
    this.element = html('section', attributes, header, this.body);
  }

  show(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    const { rules, unmatched, diagnostics, printed } = snapshot;
    const serious = diagnostics.some(({ severity }) => severity !== 'hint');
    let page = this.tabs.current;
    if (diagnostics.some(({ severity }) => severity === 'error')) {
      this.beforeErrors ??= page ?? 'rules';
      page = 'problems';
    } else if (this.beforeErrors) [page, this.beforeErrors] = [this.beforeErrors, undefined];
    const badge = (count: number): string | undefined =>
      count > 0 ? count.toLocaleString('en') : undefined;
    const lonely = unmatched.reduce((sum, { count }) => sum + count, 0);
    this.tabs.set(
      [
        { key: 'rules', label: 'Rules', badge: badge(rules.length) },
        { key: 'unmatched', label: 'Unmatched', badge: badge(lonely) },
        { key: 'problems', label: 'Problems', badge: badge(diagnostics.length), alarming: serious },
        { key: 'console', label: 'Console', badge: badge(printed.split('\n').length - 1) },
      ],
      page,
    );
    this.render();
  }

  open(page: Page): void {
    this.tabs.choose(page);
  }

  private render(): void {
    if (this.snapshot) fill(this.body, this[this.tabs.current!](this.snapshot));
  }

  private rules({ rules }: Snapshot): Child {
    if (rules.length === 0) return notice('No rules ran.');
    const slowest = rules.reduce((most, rule) => Math.max(most, rule.milliseconds), 0.001);
    const row = ({ name, kind, matches, milliseconds }: RuleView): HTMLElement => {
      const bar = html('span', { class: 'bar' });
      bar.style.width = `${(100 * milliseconds) / slowest}%`;
      const never = html('span', { class: 'badge alarming' }, 'never fired');
      return html(
        'tr',
        {},
        html(
          'th',
          { scope: 'row' },
          button({ class: 'link' }, () => this.select({ rule: name }), name),
        ),
        html('td', { class: 'muted wide' }, kind),
        html('td', { class: 'number' }, matches > 0 ? matches.toLocaleString('en') : never),
        html(
          'td',
          { class: 'number' },
          milliseconds < 0.05 ? '< 0.1 ms' : `${milliseconds.toFixed(1)} ms`,
        ),
        html('td', { class: 'share wide' }, bar),
      );
    };
    const head = html(
      'tr',
      {},
      html('th', { scope: 'col' }, 'Rule'),
      html('th', { scope: 'col', class: 'wide' }, 'Kind'),
      ...['Matches', 'Time'].map((title) => html('th', { scope: 'col', class: 'number' }, title)),
      html('td', { class: 'wide' }),
    );
    return html('table', {}, html('thead', {}, head), html('tbody', {}, ...rules.map(row)));
  }

  private unmatched(snapshot: Snapshot): Child {
    if (snapshot.links.length === 0 && snapshot.unmatched.length === 0)
      return notice('No rules ran.');
    if (snapshot.unmatched.length === 0)
      return notice('Every input element was the source of a rule.');
    const groups = snapshot.unmatched.map(({ model, type, count, elements }) => {
      const some = elements.slice(0, MOST_UNMATCHED);
      return html(
        'div',
        { class: 'chips' },
        html('span', {}, html('b', {}, type), ` · ${counted(count, 'element')} in ${model}`),
        ...some.map((id) => elementChip(snapshot, id, this.select)),
        count > some.length && html('span', { class: 'muted' }, `and ${count - some.length} more`),
      );
    });
    const lead = html('p', { class: 'muted' }, 'No rule took these input elements as its source.');
    return html('div', { class: 'list' }, lead, ...groups);
  }

  private problems({ diagnostics, frames = [] }: Snapshot): Child {
    if (diagnostics.length === 0) return notice('No problems.');
    const cause = diagnostics.findLast(({ severity }) => severity === 'error');
    const rank = ({ severity }: Diagnostic): number =>
      ['error', 'warning', 'hint'].indexOf(severity);
    const items = diagnostics
      .toSorted((a, b) => rank(a) - rank(b))
      .slice(0, MOST_PROBLEMS)
      .map((diagnostic) => this.problem(diagnostic, diagnostic === cause ? frames : []));
    const rest = diagnostics.length - items.length;
    return html('div', { class: 'list' }, ...items, rest > 0 && html('p', {}, `and ${rest} more`));
  }

  private problem(diagnostic: Diagnostic, frames: readonly CallFrame[]): HTMLElement {
    const { severity, message, remedy, location } = diagnostic;
    const calls = frames.map(({ name, element, location: place, omitted }) => {
      const words = `in ${name}${element ? ` on ${element}` : ''} `;
      const more = omitted !== undefined && ` … ${counted(omitted, 'more call')}`;
      return html('p', { class: 'muted' }, words, this.place(place), more);
    });
    return html(
      'div',
      { class: `problem ${severity}` },
      html('p', {}, html('b', {}, severity), ` ${message} `, location && this.place(location)),
      remedy && html('p', { class: 'muted' }, remedy),
      ...calls,
    );
  }

  private place(location: Location): HTMLElement {
    const words = baseName(location.file) + (location.line ? `:${location.line}` : '');
    return button({ class: 'link' }, () => this.goTo(location), words);
  }

  private console({ printed }: Snapshot): Child {
    if (printed === '')
      return notice('Nothing printed. Lines from println() and debug() show here.');
    return html('pre', { class: 'printed', tabindex: 0 }, printed);
  }
}
