import { type Hover, MarkupKind } from 'vscode-languageserver';
import { printType } from '../../analysis/print-type.js';
import type { Analysis } from '../analysis.js';
import type { Context } from '../context.js';
import { code, documentationOf, signatureOf } from '../describe.js';
import { type Occurrence, occurrenceAt } from '../occurrences.js';
import { rangeIn } from '../places.js';

const MOST_MEANINGS = 5;

export function hover({ analysis, offset }: Context): Hover | undefined {
  const occurrence = occurrenceAt(analysis, offset);
  if (!occurrence) return undefined;
  const meanings = occurrence.meanings();
  const alone = occurrence.role === 'declaration' || occurrence.node.kind === 'reference';
  const described = (alone ? meanings.slice(0, 1) : meanings).map((meaning) =>
    `${code(signatureOf(analysis, meaning))}\n\n${documentationOf(analysis, meaning)}`.trim(),
  );
  const parts = [...new Set(described)];
  const hidden = parts.splice(MOST_MEANINGS).length;
  if (hidden > 0) parts.push(`And ${hidden} more.`);
  const type = typeAt(analysis, occurrence);
  if (type && !parts.some((part) => part.includes(` : ${type}\n`))) {
    parts.push(code(`${occurrence.name.text} : ${type}`));
  }
  if (parts.length === 0) return undefined;
  return {
    contents: { kind: MarkupKind.Markdown, value: parts.join('\n\n---\n\n') },
    range: rangeIn(analysis.unit.source, occurrence.name),
  };
}

/** The type of the expression here, which may be narrower than any declaration says. */
function typeAt({ program, types }: Analysis, { node, role }: Occurrence): string | undefined {
  switch (node.kind) {
    case 'reference':
    case 'navigation':
    case 'call':
    case 'iterator':
    case 'iterate': {
      const type = types.typeOf(node);
      return role === 'use' && type.kinds !== 0 ? printType(program, type) : undefined;
    }
    default:
      return undefined;
  }
}
