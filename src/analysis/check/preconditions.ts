// `-- @pre CONDITION` says what the module expects of its inputs. It may go on over the next lines.
import { badPrecondition } from '../../diagnostics/catalogue/check-names.js';
import { located, type Report } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { parseExpression } from '../../syntax/parse.js';
import type { Comment, Expression, Unit } from '../../syntax/tree.js';

export function preconditionsOf(unit: Unit, report: Report): Expression[] {
  const { comments, source } = unit;
  return comments.flatMap((comment, index) => {
    const first = /^\s*@pre\b(.*)/.exec(comment.text)?.[1];
    if (first !== undefined) {
      const lines = [first, ...continuation(unit, index)];
      // Prose may follow the condition, so the longest start that parses is taken.
      for (; lines.length; lines.pop()) {
        const { body, diagnostics } = parseExpression(new Source(source.file, lines.join('\n')));
        if (body && !diagnostics.length) return body;
      }
      report(located(badPrecondition(), source.locate(comment)));
    } else if (/^\s*@precondition\s*$/.test(comment.text)) {
      const next = unit.members.find(({ start }) => start >= comment.end);
      if (next?.kind === 'helper' && !next.context) return next.body;
    }
    return [];
  });
}

function continuation({ comments, source }: Unit, index: number): string[] {
  const lines: string[] = [];
  const follows = (before: Comment, next: Comment): boolean =>
    source.lineAt(next.start) === source.lineAt(before.start) + 1 && /^\s*[^\s@]/.test(next.text);
  for (let i = index + 1; comments[i] && follows(comments[i - 1]!, comments[i]!); i++) {
    lines.push(comments[i]!.text);
  }
  return lines;
}
