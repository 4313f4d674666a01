// The features answer in the protocol's richest forms. A client gets those that it has declared.
import {
  type DocumentSymbol,
  type MarkupContent,
  MarkupKind,
  type SymbolInformation,
} from 'vscode-languageserver';

/** Makes plain text of the little Markdown that we write, unless `formats` has Markdown. */
export function markupFor<Other>(
  formats: readonly MarkupKind[] | undefined,
  content: MarkupContent | Other,
): MarkupContent | Other {
  if (formats?.includes(MarkupKind.Markdown) || !isMarkup(content)) return content;
  const value = content.value.replace(
    /^(`{3,})\w*\n([^]*?)\n\1$|\\([^\w\s]|_)/gm,
    (_all, _fence, code: string | undefined, escaped: string) => code ?? escaped,
  );
  return { kind: MarkupKind.PlainText, value };
}

function isMarkup(content: unknown): content is MarkupContent {
  return (content as MarkupContent | undefined)?.kind === MarkupKind.Markdown;
}

export function flatSymbols(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatSymbols(uri, children, name),
  ]);
}
