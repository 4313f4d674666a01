import { EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { TextFile } from '../../src/report/snapshot.js';
import { colours, languageOf } from './languages.js';

/** Lines count from 1, and `endLine` is included. */
export interface Lines {
  readonly line: number;
  readonly endLine: number;
}

const setLit = StateEffect.define<readonly Lines[]>();
const litLine = Decoration.line({ class: 'lit' });

const litLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, { effects, changes, newDoc }) {
    const spans = effects.find((effect) => effect.is(setLit))?.value as Lines[] | undefined;
    if (!spans) return lit.map(changes);
    const lines = [];
    for (const { line, endLine } of spans) {
      for (let at = line; at <= Math.min(endLine, newDoc.lines); at++) {
        lines.push(litLine.range(newDoc.line(at).from));
      }
    }
    return Decoration.set(lines, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const readOnly = EditorState.readOnly.of(true);

export function createEditor({ name, text }: TextFile, extensions: Extension): EditorView {
  return new EditorView({
    doc: text,
    extensions: [
      basicSetup,
      languageOf(name),
      colours,
      litLines,
      EditorView.contentAttributes.of({ 'aria-label': name }),
      extensions,
    ],
  });
}

export function lightLines(editor: EditorView, spans: readonly Lines[]): void {
  editor.dispatch({ effects: setLit.of(spans) });
}

/** The offset of a line and column, or of the nearest place that the text has now. */
export function offsetOf({ state: { doc } }: EditorView, line = 1, column = 1): number {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Math.min(from + column - 1, to);
}
