import { type CodeAction, CodeActionKind, type Range, type TextEdit } from 'vscode-languageserver';
import type { Problem } from '../../analysis/check.js';
import { keywordAsName } from '../../diagnostics/catalogue/syntax.js';
import { spellName } from '../../syntax/keywords.js';
import type { Context } from '../context.js';
import { occurrencesIn } from '../occurrences.js';
import { rangeIn, rangeOf } from '../places.js';
import { present } from './diagnostics.js';

interface Fix {
  readonly title: string;
  readonly edits: TextEdit[];
}

export function quickFixes(context: Context, selection: Range): CodeAction[] {
  const { analysis, document } = context;
  // Editors ask after every move of the cursor, so this must not wait for all the slow checks.
  analysis.advance(analysis.isLarge ? 0 : Infinity);
  return analysis.problems.flatMap((problem) => {
    if (problem.location?.file !== analysis.unit.source.file) return [];
    const range = rangeOf(problem.location);
    // By lines, so that the cursor need not stand exactly on the mistake.
    if (range.end.line < selection.start.line || range.start.line > selection.end.line) return [];
    const fix = fixOf(context, problem, range);
    if (!fix) return [];
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [present(context, problem)],
      edit: { changes: { [document.uri]: fix.edits } },
    };
  });
}

function fixOf({ analysis, document }: Context, problem: Problem, range: Range): Fix | undefined {
  const { source } = analysis.unit;
  if (problem.fix) {
    const lineEnd = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
    const edits = problem.fix.edits.map((edit) => ({
      range: rangeIn(source, edit),
      newText: edit.text.replace(/\r?\n/g, lineEnd),
    }));
    return { title: problem.fix.title, edits };
  }
  const word = document.getText(range);
  if (problem.code === keywordAsName.code) {
    // The parser reports a keyword once, however often it is used.
    const edits = occurrencesIn(analysis)
      .filter(
        ({ name, role }) => role !== 'string' && source.text.slice(name.start, name.end) === word,
      )
      .map(({ name }) => ({ range: rangeIn(source, name), newText: spellName(word) }));
    return { title: `Quote "${word}"`, edits };
  }
  const [, meant] = /^Did you mean '([^']+)'\?/.exec(problem.remedy ?? '') ?? [];
  if (meant === undefined || !/^[\p{L}\d_]+$/u.test(word)) return undefined;
  const newText = problem.code === 'syntax-error' ? meant : spellName(meant);
  return { title: `Change to '${meant}'`, edits: [{ range, newText }] };
}
