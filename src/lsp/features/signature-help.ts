import { MarkupKind, type SignatureHelp } from 'vscode-languageserver';
import { lex, type Token } from '../../syntax/lexer.js';
import type { Context } from '../context.js';
import { documentationOf, signatureOf } from '../describe.js';
import { nameOf, parametersOf } from '../meaning.js';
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
      .map((meaning) => ({
        label: signatureOf(analysis, meaning),
        documentation: { kind: MarkupKind.Markdown, value: documentationOf(analysis, meaning) },
        parameters: (parametersOf(meaning) ?? []).map((label) => ({ label })),
      }));
    const signatures = [...new Map(all.map((one) => [one.label, one])).values()];
    if (signatures.length === 0) return undefined;
    const fitting = signatures.findIndex(({ parameters }) => parameters.length > commas);
    return { signatures, activeSignature: Math.max(0, fitting), activeParameter: commas };
  }
  return undefined;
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
