import type { Snapshot, TextFile } from '../../src/report/snapshot.js';
import type { CodePane } from './code-pane.js';
import { DetailsPane } from './details-pane.js';
import { html } from './dom.js';
import { ModelPane } from './model-pane.js';
import { highlightOf, type Selection } from './selection.js';
import { Tabs } from './tabs.js';
import { TraceBar } from './trace-bar.js';

const PANES = [
  { key: 'code', label: 'Code' },
  { key: 'in', label: 'Input' },
  { key: 'out', label: 'Output' },
  { key: 'details', label: 'Details' },
] as const;

/** All the views of one run, with one selection among them. A phone shows one pane at a time. */
export class Workbench {
  readonly element: HTMLElement;
  readonly details: DetailsPane;
  /** Which pane a phone shows. */
  readonly panes = new Tabs<(typeof PANES)[number]['key']>('Panes', 'tabs', (pane) => {
    this.element.dataset.pane = pane;
  });
  private readonly input = new ModelPane('in', (element) => this.select({ element }));
  private readonly output = new ModelPane('out', (element) => this.select({ element }));
  private readonly trace = new TraceBar((selection) => this.follow(selection));
  private snapshot: Snapshot | undefined;
  private selection: Selection;

  constructor(private readonly code: CodePane) {
    this.details = new DetailsPane(
      (selection) => this.follow(selection),
      (location) => {
        this.panes.choose('code');
        code.goTo(location);
      },
    );
    const parts = [code, this.details, this.input, this.trace, this.output];
    const nav = html('nav', {}, this.panes.element);
    this.element = html('main', { 'data-pane': 'code' }, ...parts.map((part) => part.element), nav);
    this.panes.set(PANES);
    code.onCursor = (file, line) => {
      const rule = this.snapshot?.rules.find(
        (each) => each.file === file && each.line <= line && line <= each.endLine,
      );
      this.select(rule && { rule: rule.name }, 'models');
    };
  }

  /** `written` are the files that the run wrote besides its models. */
  show(snapshot: Snapshot, written: readonly TextFile[] = []): void {
    const { selection } = this;
    const before = this.snapshot;
    this.snapshot = snapshot;
    const value = snapshot.value === undefined ? [] : [{ name: 'result', text: snapshot.value }];
    this.element.classList.remove('stale');
    this.input.show(snapshot);
    this.output.show(snapshot, [...value, ...written]);
    this.showDetails(snapshot);
    const survives =
      selection && 'rule' in selection
        ? snapshot.rules.some(({ name }) => name === selection.rule)
        : before?.elements.length === snapshot.elements.length;
    this.select(survives ? selection : undefined, 'nothing');
  }

  /** Keeps the last good models in sight, dimmed, while the user is in the middle of an edit. */
  showFailure(snapshot: Snapshot): void {
    if (!this.snapshot?.models.length) this.show(snapshot);
    this.element.classList.add('stale');
    this.showDetails(snapshot);
  }

  /** Forgets the last run, for the files are others now. */
  reset(): void {
    this.snapshot = undefined;
    this.selection = undefined;
    this.element.classList.add('stale');
  }

  private showDetails(snapshot: Snapshot): void {
    this.details.show(snapshot);
    const count = snapshot.diagnostics.filter(({ severity }) => severity !== 'hint').length;
    const badge = count > 0 ? String(count) : undefined;
    this.panes.set(
      PANES.map((pane) => (pane.key === 'details' ? { ...pane, badge, alarming: true } : pane)),
    );
  }

  /** Selects, and on a phone also goes to the pane that has the thing. */
  private follow(selection: Selection): void {
    if (selection && 'rule' in selection) this.panes.choose('code');
    else if (selection) {
      const model = this.snapshot?.models.findLast(({ first }) => first <= selection.element);
      if (model) this.panes.choose(model.direction);
    }
    this.select(selection);
  }

  private select(selection: Selection, reveal: 'all' | 'models' | 'nothing' = 'all'): void {
    const { snapshot } = this;
    if (!snapshot) return;
    this.selection = selection;
    const highlight = highlightOf(snapshot, selection);
    this.input.light(highlight, reveal !== 'nothing');
    this.output.light(highlight, reveal !== 'nothing');
    this.trace.show(snapshot, highlight);
    const rules = snapshot.rules.filter(({ name }) => highlight.rules.has(name));
    this.code.light(rules, reveal === 'all');
  }
}
