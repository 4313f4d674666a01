// Keywords, literals and comments are here too, for editors that have no grammar for ATL.
import { type SemanticTokens, SemanticTokensBuilder } from 'vscode-languageserver';
import type { Range } from '../../diagnostics/source.js';
import { KEYWORDS } from '../../syntax/keywords.js';
import { lex, type Token } from '../../syntax/lexer.js';
import type { Context } from '../context.js';
import type { Meaning } from '../meaning.js';
import { type Occurrence, occurrencesIn } from '../occurrences.js';

const TYPES = [
  'namespace',
  'class',
  'enum',
  'enumMember',
  'type',
  'variable',
  'property',
  'function',
  'method',
  'keyword',
  'string',
  'number',
  'comment',
] as const;

export const legend = {
  tokenTypes: [...TYPES],
  tokenModifiers: ['declaration', 'defaultLibrary'],
};

interface Colour extends Range {
  readonly type: (typeof TYPES)[number] | undefined;
  readonly modifiers?: number;
}

export function semanticTokens({ analysis, document }: Context): SemanticTokens {
  const { source, comments } = analysis.unit;
  const names = new Map(occurrencesIn(analysis).map((one) => [one.name.start, one]));
  const colours: Colour[] = [
    ...comments.map(({ start, end }) => ({ start, end, type: 'comment' }) as const),
    ...lex(source).tokens.map((token) => {
      const name = names.get(token.start);
      return name ? ofName(name) : { ...token, type: typeOfToken(token) };
    }),
  ];
  const builder = new SemanticTokensBuilder();
  for (const { start, end, type, modifiers = 0 } of colours.sort((a, b) => a.start - b.start)) {
    if (!type) continue;
    for (const { 0: piece, index } of source.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = document.positionAt(start + index);
      builder.push(line, character, piece.length, TYPES.indexOf(type), modifiers);
    }
  }
  return { data: builder.build().data };
}

function typeOfToken({ kind }: Token): Colour['type'] {
  if (kind === 'string') return kind;
  if (kind === 'integer' || kind === 'real') return 'number';
  if (!KEYWORDS.has(kind)) return undefined;
  return /^[A-Z]/.test(kind) && kind !== 'OclUndefined' ? 'type' : 'keyword';
}

function ofName({ name, node, role, meanings }: Occurrence): Colour {
  const [meaning] = meanings();
  if (!meaning) {
    const reserved = node.kind === 'reference' && ['self', 'thisModule'].includes(name.text);
    return { ...name, type: reserved ? 'keyword' : undefined };
  }
  const builtIn = meaning.kind === 'operation' || meaning.kind === 'iterator';
  const modifiers = (role === 'declaration' ? 1 : 0) | (builtIn ? 2 : 0);
  return { ...name, type: typeOfMeaning(meaning), modifiers };
}

function typeOfMeaning(meaning: Meaning): Colour['type'] {
  switch (meaning.kind) {
    case 'unit':
    case 'model':
    case 'metamodel':
      return 'namespace';
    case 'classifier':
      return meaning.classifier.kind === 'class' ? 'class' : 'enum';
    case 'literal':
      return 'enumMember';
    case 'variable':
      return 'variable';
    case 'feature':
    case 'part':
      return 'property';
    case 'rule':
    case 'helper':
      return 'function';
    default:
      return 'method';
  }
}
