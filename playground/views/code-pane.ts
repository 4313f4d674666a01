import { EditorSelection, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Location } from '../../src/diagnostics/source.js';
import type { RuleView, TextFile } from '../../src/report/snapshot.js';
import { fill, html } from './dom.js';
import { createEditor, lightLines, offsetOf } from './editor.js';
import { Tabs } from './tabs.js';

/** The files, one editor each, under a row of tabs. */
export class CodePane {
  readonly element: HTMLElement;
  /** Told where the user put the cursor. */
  onCursor: (file: string, line: number) => void = () => undefined;
  private readonly editors = new Map<string, EditorView>();
  private readonly body = html('div', { class: 'content', role: 'tabpanel' });
  private readonly tabs = new Tabs('Files', 'tabs', () => this.render());

  constructor(private readonly extensionsFor: (file: string) => Extension) {
    const header = html('header', {}, this.tabs.element);
    this.element = html(
      'section',
      { class: 'pane code', 'aria-label': 'Files' },
      header,
      this.body,
    );
  }

  /** An editor whose file has not changed keeps its history. */
  show(files: readonly TextFile[], current?: string): void {
    for (const [name, editor] of this.editors) {
      if (files.some((file) => file.name === name && file.text === editor.state.sliceDoc()))
        continue;
      editor.destroy();
      this.editors.delete(name);
    }
    for (const file of files) {
      if (!this.editors.has(file.name)) this.editors.set(file.name, this.create(file));
    }
    const tabs = files.map(({ name }) => ({ key: name, label: baseName(name) }));
    this.tabs.set(tabs, current);
    this.render();
  }

  light(rules: readonly RuleView[], reveal: boolean): void {
    for (const [name, editor] of this.editors) {
      lightLines(
        editor,
        rules.filter(({ file }) => file === name),
      );
    }
    const [rule] = rules;
    const editor = reveal && rule && this.open(rule.file);
    if (!editor) return;
    const range = EditorSelection.range(
      offsetOf(editor, rule.endLine),
      offsetOf(editor, rule.line),
    );
    editor.dispatch({ effects: EditorView.scrollIntoView(range, { yMargin: 24 }) });
  }

  goTo({ file, line, column }: Location): void {
    const editor = this.open(file);
    if (!editor) return;
    const anchor = offsetOf(editor, line, column);
    const effects = EditorView.scrollIntoView(anchor, { y: 'center' });
    editor.dispatch({ selection: { anchor }, effects });
    editor.focus();
  }

  private open(file: string): EditorView | undefined {
    if (this.editors.has(file) && this.tabs.current !== file) this.tabs.choose(file);
    return this.editors.get(file);
  }

  private create(file: TextFile): EditorView {
    const cursor = EditorView.updateListener.of(({ state, transactions }) => {
      if (!transactions.some((transaction) => transaction.isUserEvent('select'))) return;
      const { number } = state.doc.lineAt(state.selection.main.head);
      // An editor takes no changes while it tells of one.
      queueMicrotask(() => this.onCursor(file.name, number));
    });
    return createEditor(file, [cursor, this.extensionsFor(file.name)]);
  }

  private render(): void {
    const editor = this.editors.get(this.tabs.current ?? '');
    if (editor?.dom.parentNode !== this.body) fill(this.body, editor?.dom);
  }
}

export function baseName(file: string): string {
  return file.replace(/^.*[\\/]/, '');
}
