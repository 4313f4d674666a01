import type { EditorView } from '@codemirror/view';
import type { MetamodelView, ModelView, Snapshot, TextFile } from '../../src/report/snapshot.js';
import { Diagram } from './diagram.js';
import { type Child, counted, download, fill, html, notice } from './dom.js';
import { createEditor, readOnly } from './editor.js';
import { classGraph, objectGraph } from './graph.js';
import { iconButton } from './icons.js';
import { type Highlight, NO_HIGHLIGHT } from './selection.js';
import { Tabs } from './tabs.js';
import { Tree } from './tree.js';

const VIEWS = [
  { key: 'diagram', label: 'Diagram' },
  { key: 'tree', label: 'Tree' },
  { key: 'xmi', label: 'XMI' },
  { key: 'json', label: 'JSON' },
  { key: 'metamodel', label: 'Metamodel' },
] as const;

/** Beyond these, a drawing takes long and tells nothing. */
const MOST_OBJECTS = 80;
const MOST_CLASSES = 150;
const MOST_EDGES = 400;

/** The inputs or the outputs of a run, one at a time, in the view that the user chose. */
export class ModelPane {
  readonly element: HTMLElement;
  private readonly body = html('div', { class: 'content', role: 'tabpanel' });
  private readonly summary = html('span', { class: 'summary' });
  private readonly remark = html('p', { class: 'remark', hidden: true });
  private readonly names: Tabs;
  private readonly views: Tabs<(typeof VIEWS)[number]['key']>;
  private readonly save: HTMLButtonElement;
  private readonly objects: Diagram;
  private readonly classes: Diagram;
  private readonly tree: Tree;
  private text: EditorView | undefined;
  private snapshot: Snapshot | undefined;
  /** Texts that stand beside the models: a query's value, and files that the run wrote. */
  private texts: readonly TextFile[] = [];
  private highlight = NO_HIGHLIGHT;

  constructor(
    private readonly direction: 'in' | 'out',
    onSelect: (id: number) => void,
  ) {
    const title = direction === 'in' ? 'Input' : 'Output';
    this.names = new Tabs(`${title} models`, 'switch', () => this.render());
    this.views = new Tabs(`${title} views`, 'switch', () => this.render());
    this.views.set(VIEWS);
    this.objects = new Diagram(`${title} model`, onSelect);
    this.classes = new Diagram(`${title} metamodel`);
    this.tree = new Tree(`${title} model`, onSelect);
    this.save = iconButton('download', `Download ${title.toLowerCase()}`, () => this.download());
    const enlarge = iconButton('enlarge', 'Enlarge', () => {
      enlarge.setAttribute('aria-pressed', String(this.element.classList.toggle('enlarged')));
    });
    enlarge.classList.add('wide');
    const header = html(
      'header',
      {},
      html('h2', {}, title),
      this.names.element,
      this.summary,
      this.views.element,
      this.save,
      enlarge,
    );
    const attributes = { class: `pane model ${direction}`, 'aria-label': title };
    this.element = html('section', attributes, header, this.remark, this.body);
  }

  show(snapshot: Snapshot, texts: readonly TextFile[] = []): void {
    this.snapshot = snapshot;
    this.texts = texts;
    const names = [...this.models(), ...texts].map(({ name }) => ({ key: name, label: name }));
    this.names.set(names);
    this.names.element.hidden = names.length < 2;
    this.render();
  }

  light(highlight: Highlight, reveal: boolean): void {
    this.highlight = highlight;
    const lit = [...highlight.elements];
    const concerned = this.models().filter(({ first, shown }) =>
      [highlight.selected ?? -1, ...lit].some((id) => id >= first && id < first + shown),
    );
    if (reveal && concerned[0] && !concerned.some(({ name }) => name === this.names.current)) {
      this.names.choose(concerned[0].name);
    }
    this.objects.light(highlight, reveal);
    this.tree.light(highlight, reveal);
  }

  private models(): ModelView[] {
    return this.snapshot?.models.filter(({ direction }) => direction === this.direction) ?? [];
  }

  private current(): { model?: ModelView; file?: TextFile } {
    const chosen = ({ name }: { name: string }): boolean => name === this.names.current;
    return { model: this.models().find(chosen), file: this.texts.find(chosen) };
  }

  private render(): void {
    const { model, file } = this.current();
    this.remark.hidden = true;
    this.views.element.hidden = !model;
    this.save.hidden = !model && !file;
    this.summary.textContent = model
      ? `${model.name} : ${model.metamodel} · ${counted(model.size, 'element')}`
      : (file?.name ?? '');
    const view = model ? this.view(this.snapshot!, model) : this.textOrNothing(file);
    if (view !== this.body.firstChild) fill(this.body, view);
    this.objects.light(this.highlight, true);
    this.tree.light(this.highlight, true);
  }

  private textOrNothing(file: TextFile | undefined): Child {
    if (file) return html('pre', { class: 'printed', tabindex: 0 }, file.text);
    return notice(this.direction === 'in' ? 'No input model.' : 'No output yet.');
  }

  private view(snapshot: Snapshot, model: ModelView): Child {
    const view = this.views.current!;
    if (view === 'xmi' || view === 'json') {
      const serialized = model[view];
      if ('problem' in serialized) return notice(serialized.problem);
      this.text?.destroy();
      this.text = createEditor({ name: `${model.name}.${view}`, ...serialized }, readOnly);
      return this.text.dom;
    }
    if (view === 'metamodel') {
      return this.metamodel(snapshot.metamodels.find(({ name }) => name === model.metamodel)!);
    }
    if (model.size === 0) {
      const cause = this.direction === 'out' ? ': no rule created an element in it' : '';
      return notice(`This model is empty${cause}.`);
    }
    if (view === 'diagram') {
      const graph = model.size <= MOST_OBJECTS ? objectGraph(snapshot, model) : undefined;
      if (graph && graph.edges.length <= MOST_EDGES) {
        this.objects.show(graph);
        return this.objects.element;
      }
      this.say('Too large for a diagram, so here it is as a tree.');
    }
    if (model.shown < model.size) this.say(`Only the first ${counted(model.shown, 'element')}.`);
    this.tree.show(snapshot, model);
    return this.tree.element;
  }

  private metamodel(metamodel: MetamodelView): Child {
    const graph = classGraph(metamodel);
    if (graph.boxes.length <= MOST_CLASSES && graph.edges.length <= MOST_EDGES) {
      this.classes.show(graph);
      return this.classes.element;
    }
    this.say('Too large for a diagram, so here it is as a list.');
    const { classifiers } = metamodel;
    const items = classifiers.map(({ name, superClasses, lines, references }) => {
      const parents = superClasses.map((index) => classifiers[index]!.name).join(', ');
      const ends = references.map(({ label, to }) => `${label} : ${classifiers[to]!.name}`);
      return html(
        'details',
        {},
        html('summary', {}, html('b', {}, name), parents && ` extends ${parents}`),
        html('pre', {}, [...lines, ...ends].join('\n')),
      );
    });
    return html('div', { class: 'list' }, ...items);
  }

  private say(remark: string): void {
    this.remark.textContent = remark;
    this.remark.hidden = false;
  }

  private download(): void {
    const { model, file } = this.current();
    if (file) download(file.name, file.text);
    if (!model) return;
    const format = this.views.current === 'json' ? 'json' : 'xmi';
    const serialized = model[format];
    if ('text' in serialized) download(`${model.name}.${format}`, encoded(serialized.text));
    else this.say(serialized.problem);
  }
}

/** XMI from Eclipse's default engine declares ISO-8859-1, and the bytes must agree with that. */
function encoded(text: string): BlobPart {
  if (!/^<\?xml[^>]*encoding="ISO-8859-1"/i.test(text)) return text;
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
