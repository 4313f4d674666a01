import { MarkupKind, type SignatureHelp, type SignatureInformation } from 'vscode-languageserver';
import { lex, type Token } from '../../syntax/lexer.js';
import type { Analysis } from '../analysis.js';
import type { Context } from '../context.js';
import { documentationOf, signatureOf } from '../describe.js';
import { type Meaning, nameOf, parametersOf } from '../meaning.js';
import { membersOf } from '../members.js';
import { occurrenceAt } from '../occurrences.js';

export function signatureHelp({ analysis, offset }: Context): SignatureHelp | undefined {
  const before = lex(analysis.unit.source).tokens.filter(({ start }) => start < offset);
  for (const { name, commas } of openCalls(before)) {
    const node = occurrenceAt(analysis, name.start)?.node;
    if (node?.kind !== 'call') continue;
    // The call is unfinished, so its number of arguments says nothing yet.
    const all = membersOf(analysis, node.source, node.arrow)
      .filter((meaning) => nameOf(meaning) === name.text)
      .filter((meaning) => meaning.kind === 'iterator' || parametersOf(meaning))
      .map((meaning) => signature(analysis, meaning));
    const signatures = [...new Map(all.map((one) => [one.label, one])).values()];
    if (signatures.length === 0) return undefined;
    const counts = signatures.map(({ parameters = [] }) => parameters.length);
    const activeSignature = Math.max(
      0,
      counts.findIndex((count) => count > commas),
    );
    // Clients take a parameter that does not exist for the first.
    const activeParameter = Math.max(0, Math.min(commas, counts[activeSignature]! - 1));
    return { signatures, activeSignature, activeParameter };
  }
  return undefined;
}

/** Parameters go by offsets, since the text of one may also stand inside another. */
function signature(analysis: Analysis, meaning: Meaning): SignatureInformation {
  const label = signatureOf(analysis, meaning);
  const texts = parametersOf(meaning) ?? [];
  let end = label.indexOf(`(${texts.join(', ')})`);
  const parameters = texts.map((text) => {
    const start = label.indexOf(text, end);
    end = start + text.length;
    return { label: [start, end] as [number, number] };
  });
  const value = documentationOf(analysis, meaning);
  return { label, documentation: { kind: MarkupKind.Markdown, value }, parameters };
}

/** The brackets that are open after `tokens`, innermost first, each with the token before it. */
function* openCalls(tokens: readonly Token[]): Generator<{ name: Token; commas: number }> {
  let closed = 0;
  let commas = 0;
  for (let i = tokens.length - 1; i > 0 && tokens[i]!.kind !== '<-'; i--) {
    const { kind } = tokens[i]!;
    if (kind === ')' || kind === '}') closed++;
    else if (kind === ',' && closed === 0) commas++;
    else if (kind === '(' || kind === '{') {
      if (closed-- > 0) continue;
      if (kind === '(') yield { name: tokens[i - 1]!, commas };
      closed = commas = 0;
    }
  }
}
