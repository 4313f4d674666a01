import type { ModelView, Snapshot } from '../../src/report/snapshot.js';
import { type Child, counted, fill, html, shortened } from './dom.js';
import { elementName } from './graph.js';
import { icon } from './icons.js';
import { type Highlight, NO_HIGHLIGHT } from './selection.js';

const ROW_HEIGHT = 24;
const SPARE_ROWS = 20;
/** A model of up to this many elements starts with everything open. */
const OPEN_ALL = 300;

interface Row {
  readonly id: number;
  readonly depth: number;
}

let trees = 0;

/** A model as an outline. Only the rows in sight are in the page, so its size does not matter. */
export class Tree {
  readonly element: HTMLElement;
  private readonly list = html('div', { class: 'rows', role: 'none' });
  private readonly prefix = `tree${trees++}-`;
  private elements: Snapshot['elements'] = [];
  /** By container; the roots are under `undefined`. */
  private contents = new Map<number | undefined, number[]>();
  private model: ModelView | undefined;
  private open = new Set<number>();
  private rows: Row[] = [];
  private cursor = 0;
  private highlight = NO_HIGHLIGHT;

  constructor(
    label: string,
    private readonly onSelect: (id: number) => void,
  ) {
    const attributes = { class: 'tree', role: 'tree', tabindex: 0, 'aria-label': label };
    this.element = html('div', attributes, this.list);
    this.element.addEventListener('scroll', () => this.render());
    this.element.addEventListener('keydown', (event) => this.navigate(event));
    new ResizeObserver(() => this.render()).observe(this.element);
  }

  show({ elements }: Snapshot, model: ModelView): void {
    if (model === this.model) return;
    const sameShape = model.first === this.model?.first && model.size === this.model.size;
    this.model = model;
    this.elements = elements;
    this.contents = new Map();
    for (let id = model.first; id < model.first + model.shown; id++) {
      const { container } = elements[id]!;
      const siblings = this.contents.get(container);
      if (siblings) siblings.push(id);
      else this.contents.set(container, [id]);
    }
    if (!sameShape) {
      const containers = [...this.contents.keys()].filter((id) => id !== undefined);
      this.open = new Set(model.size <= OPEN_ALL ? containers : [model.first]);
      this.cursor = 0;
    }
    this.flatten();
  }

  light(highlight: Highlight, reveal: boolean): void {
    this.highlight = highlight;
    const { first = 0, shown = 0 } = this.model ?? {};
    const id = [highlight.selected, ...highlight.elements].find(
      (each) => each !== undefined && each >= first && each < first + shown,
    );
    if (!reveal || id === undefined) return this.render();
    let above = this.elements[id]!.container;
    for (; above !== undefined; above = this.elements[above]!.container) this.open.add(above);
    this.flatten();
    this.moveTo(this.rows.findIndex((row) => row.id === id));
  }

  private flatten(): void {
    this.rows = [];
    const pending: Row[] = [];
    const add = (container: number | undefined, depth: number): void => {
      for (const id of this.contents.get(container)?.toReversed() ?? [])
        pending.push({ id, depth });
    };
    add(undefined, 0);
    for (let row = pending.pop(); row; row = pending.pop()) {
      this.rows.push(row);
      if (this.open.has(row.id)) add(row.id, row.depth + 1);
    }
    this.list.style.height = `${this.rows.length * ROW_HEIGHT}px`;
    this.render();
  }

  private render(): void {
    const { scrollTop, clientHeight } = this.element;
    const from = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const to = Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS;
    this.list.style.paddingTop = `${from * ROW_HEIGHT}px`;
    fill(this.list, ...this.rows.slice(from, to).map((row, i) => this.renderRow(row, from + i)));
    this.element.setAttribute('aria-activedescendant', this.prefix + this.cursor);
  }

  private renderRow({ id, depth }: Row, index: number): HTMLElement {
    const contents = this.contents.get(id);
    const twisty = html('span', { class: 'twisty' }, contents && icon('next'));
    const row = html(
      'div',
      {
        id: this.prefix + index,
        role: 'treeitem',
        'aria-level': depth + 1,
        'aria-expanded': contents && String(this.open.has(id)),
        'aria-selected': String(id === this.highlight.selected),
      },
      twisty,
      ...this.words(id),
      contents &&
        !this.open.has(id) &&
        html('i', {}, `holds ${counted(contents.length, 'element')}`),
    );
    row.classList.toggle('lit', this.highlight.elements.has(id));
    row.classList.toggle('cursor', index === this.cursor);
    row.style.paddingLeft = `${4 + depth * 16}px`;
    row.addEventListener('click', ({ target }) => {
      this.cursor = index;
      if (contents && twisty.contains(target as Node)) this.toggle(id);
      else this.onSelect(id);
    });
    return row;
  }

  private words(id: number): Child[] {
    const { type, role, attributes, references } = this.elements[id]!;
    const pair = (name: string, text: string): HTMLElement =>
      html('span', {}, html('i', {}, name), ` ${shortened(text, 200)}`);
    const targets = references.map(({ name, to }) => {
      const names = to
        .slice(0, 10)
        .map((item) => (typeof item === 'string' ? item : elementName(this.elements[item]!)));
      return pair(`${name} →`, names.join(', ') + (to.length > names.length ? ', …' : ''));
    });
    return [
      role !== undefined && html('i', {}, `${role}:`),
      html('b', {}, type),
      ...attributes.map(([name, text]) => pair(`${name} =`, text)),
      ...targets,
    ];
  }

  private toggle(id: number): void {
    if (!this.open.delete(id)) this.open.add(id);
    this.flatten();
  }

  private moveTo(index: number): void {
    this.cursor = Math.max(0, Math.min(this.rows.length - 1, index));
    const top = this.cursor * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.element;
    this.element.scrollTop = Math.min(
      top,
      Math.max(scrollTop, top + 2 * ROW_HEIGHT - clientHeight),
    );
    this.render();
  }

  private navigate(event: KeyboardEvent): void {
    const id = this.rows[this.cursor]?.id;
    if (id === undefined) return;
    const closed = this.contents.has(id) && !this.open.has(id);
    switch (event.key) {
      case 'ArrowDown':
        this.moveTo(this.cursor + 1);
        break;
      case 'ArrowUp':
        this.moveTo(this.cursor - 1);
        break;
      case 'Home':
        this.moveTo(0);
        break;
      case 'End':
        this.moveTo(this.rows.length);
        break;
      case 'ArrowRight':
        if (closed) this.toggle(id);
        else if (this.contents.has(id)) this.moveTo(this.cursor + 1);
        break;
      case 'ArrowLeft': {
        const { container = id } = this.elements[id]!;
        if (this.open.has(id)) this.toggle(id);
        else this.moveTo(this.rows.findIndex((row) => row.id === container));
        break;
      }
      case 'Enter':
      case ' ':
        this.onSelect(id);
        break;
      default:
        return;
    }
    event.preventDefault();
  }
}
