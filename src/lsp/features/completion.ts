// Puts a marker in place of the word at the cursor, and analyses that text. Where the marker lands
// in the tree tells what may stand there, however unfinished the code is.
import { type CompletionItem, CompletionItemKind, MarkupKind } from 'vscode-languageserver';
import { Source } from '../../diagnostics/source.js';
import { baseName, folderOf, stemOf } from '../../project/paths.js';
import { spellName } from '../../syntax/keywords.js';
import { lex } from '../../syntax/lexer.js';
import type { Analysis } from '../analysis.js';
import type { Context } from '../context.js';
import { documentationOf, signatureOf } from '../describe.js';
import { type Meaning, nameOf, parametersOf } from '../meaning.js';
import { rangeIn } from '../places.js';
import { type Proposals, proposalsAt } from './proposals.js';

const MARKER = 'cursor__';

export function completion(context: Context, snippets: boolean): CompletionItem[] {
  const { workspace, offset } = context;
  const { source, comments } = context.analysis.unit;
  if (comments.some(({ start, end }) => start < offset && offset <= end)) return [];
  const token = lex(source).tokens.find(({ start, end }) => start < offset && offset <= end);
  if (token?.kind === 'integer' || token?.kind === 'real') return [];
  const quoted = token?.kind === 'string';
  // An edit must reach the cursor, and would take the closing quote with it.
  if (quoted && offset === token.end && offset > token.start + 1 && source.text[offset - 1] === "'")
    return [];
  const inWord = token && (quoted || /^["\p{L}_]/u.test(source.text[token.start]!));
  const start = inWord ? token.start + (quoted ? 1 : 0) : offset;
  const end = inWord ? Math.max(offset, token.end - (quoted ? 1 : 0)) : offset;
  const after = source.text.slice(end);
  const text =
    source.text.slice(0, start) + MARKER + (/^[\p{L}_"]/u.test(after) ? ' ' : '') + after;
  const analysis = workspace.analyse(new Source(source.file, text));
  const { meanings, keywords = [], place } = proposalsAt(analysis, start, quoted);

  const range = rangeIn(source, { start, end });
  // A string may span lines, and the edit of a completion may not.
  if (range.start.line !== range.end.line) return [];
  const items = new Map<string, CompletionItem>();
  const add = (label: string, newText: string, rest: Partial<CompletionItem>): void => {
    const key = `${label} ${rest.detail}`;
    const sortText = String(items.size).padStart(5, '0');
    const filterText = source.text[start] === '"' ? `"${label}"` : label;
    if (!items.has(key)) {
      items.set(key, { label, sortText, filterText, textEdit: { range, newText }, ...rest });
    }
  };
  for (const meaning of meanings) {
    const name = nameOf(meaning);
    if (name === MARKER) continue;
    const word = quoted ? name : spellName(name, place === 'binding' || place === 'dot');
    const tail = quoted || /^\s*(\(|!|<-|<:=)/.test(after) ? '' : tailOf(meaning, place, snippets);
    const newText = (snippets ? word.replace(/[$}\\]/g, '\\$&') : word) + tail;
    add(name, newText, { ...details(analysis, meaning), insertTextFormat: snippets ? 2 : 1 });
  }
  for (const keyword of keywords) add(keyword, keyword, { kind: CompletionItemKind.Keyword });
  for (const name of place === 'uses' ? neighbours(context) : []) {
    add(name, spellName(name), { kind: CompletionItemKind.Module });
  }
  return [...items.values()];
}

function neighbours({ workspace, analysis }: Context): string[] {
  const { file } = analysis.unit.source;
  const names = workspace.host.list?.(folderOf(file)) ?? [];
  return names.filter((name) => name.endsWith('.atl') && name !== baseName(file)).map(stemOf);
}

/** What must follow the name. */
function tailOf(meaning: Meaning, place: Proposals['place'], snippets: boolean): string {
  if (place === 'binding') return ' <- ';
  if (place !== 'dot' && place !== 'arrow') return '';
  if (parametersOf(meaning)?.length === 0) return '()';
  if (!snippets) return '';
  if (meaning.kind !== 'iterator') return parametersOf(meaning) ? '($0)' : '';
  return nameOf(meaning) === 'iterate'
    ? '(${1:e}; ${2:result} : ${3:Integer} = ${4:0} | $0)'
    : '(${1:e} | $0)';
}

function details(analysis: Analysis, meaning: Meaning): Partial<CompletionItem> {
  const kinds = CompletionItemKind;
  const value = documentationOf(analysis, meaning);
  return {
    kind: {
      variable: kinds.Variable,
      helper: parametersOf(meaning) ? kinds.Function : kinds.Property,
      rule: kinds.Constructor,
      model: kinds.Module,
      unit: kinds.Module,
      metamodel: kinds.Module,
      classifier: kinds.Class,
      feature: kinds.Field,
      literal: kinds.EnumMember,
      part: kinds.Field,
      operation: kinds.Method,
      iterator: kinds.Method,
    }[meaning.kind],
    detail: signatureOf(analysis, meaning),
    documentation: value ? { kind: MarkupKind.Markdown, value } : undefined,
  };
}
