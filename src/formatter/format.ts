// One layout for every ATL file. Only the white space between tokens and comments changes.
import { failOnErrors } from '../diagnostics/error.js';
import type { Helper, ModelDeclaration, Unit } from '../syntax/tree.js';
import { printExpression, printVariable } from './expressions.js';
import { blankLine, type Doc, group, hardLine, indent, itemLine, layOut, line } from './layout.js';
import { printRule } from './rules.js';
import { Words } from './words.js';

/** The formatted text. Throws an AtlError if the unit has syntax errors. */
export function format(unit: Unit): string {
  failOnErrors(unit.diagnostics);
  const words = new Words(unit.source);
  const doc: Doc = [
    hardLine,
    printHeader(words, unit),
    unit.uses.map((_, i) => [
      i === 0 ? blankLine : itemLine,
      [words.take('uses'), ' ', words.take(), words.take(';')],
    ]),
    unit.members.map((member) => [
      blankLine,
      member.kind === 'rule' ? printRule(words, member) : printHelper(words, member),
    ]),
    itemLine,
    words.take('end'),
  ];
  const { text } = unit.source;
  return (text.startsWith('\uFEFF') ? '\uFEFF' : '') + layOut(doc, lineEndOf(unit));
}

/** The first line end outside a string, for those inside are data and stay as they are. */
function lineEndOf({ source }: Unit): string {
  const lexemes = /--[^\r\n]*|'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"|(\r\n?|\n)/g;
  for (const [, lineEnd] of source.text.matchAll(lexemes)) if (lineEnd) return lineEnd;
  return '\n';
}

function printHeader(words: Words, unit: Unit): Doc {
  const head: Doc = [words.take(unit.kind), ' ', words.take()];
  if (unit.body) {
    const equals = words.take('=');
    const body = group(indent(line, printExpression(words, unit.body, true)));
    return [head, ' ', equals, body, words.take(';')];
  }
  if (unit.kind === 'library') return [head, words.take(';')];
  const models = (all: readonly ModelDeclaration[]): Doc => {
    const keyword = words.take();
    const list = words.separated(all, line, () => [
      [words.take(), ' ', words.take(':'), ' ', words.take()],
    ]);
    return group(keyword, ' ', indent(list));
  };
  return [
    [head, words.take(';'), hardLine],
    group(models(unit.outModels), line, models(unit.inModels), words.take(';')),
  ];
}

function printHelper(words: Words, { context, parameters, type, body }: Helper): Doc {
  const constant = !parameters && isConstant(body);
  return [
    [words.take('helper'), ' '],
    context ? [words.take('context'), ' ', printExpression(words, context), ' '] : [],
    [words.take('def'), words.take(':'), ' ', words.take()],
    parameters ? words.bracketed(parameters, (one) => printVariable(words, one)) : [],
    [' ', words.take(':'), ' ', printExpression(words, type), ' ', words.take('=')],
    group(indent(constant ? line : hardLine, printExpression(words, body, true))),
    words.take(';'),
  ];
}

function isConstant(body: Helper['body']): boolean {
  return 'value' in body || ['undefined', 'collection', 'map'].includes(body.kind);
}
