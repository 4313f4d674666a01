// The features answer in the protocol's richest forms. A client gets those that it has declared.
import {
  type ClientCapabilities,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  type DocumentSymbol,
  type Hover,
  type MarkupContent,
  MarkupKind,
  type SignatureHelp,
  type SymbolInformation,
  SymbolKind,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Workspace } from './workspace.js';

export class Client {
  constructor(readonly can: ClientCapabilities = {}) {}

  get takesSnippets(): boolean {
    return this.can.textDocument?.completion?.completionItem?.snippetSupport === true;
  }

  /** Other clients take only commands, and a fix is an edit. */
  get takesFixes(): boolean {
    return this.can.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  }

  completion(item: CompletionItem): CompletionItem {
    const { completionItem, completionItemKind } = this.can.textDocument?.completion ?? {};
    const tooNew = !completionItemKind?.valueSet && item.kind! > CompletionItemKind.Reference;
    return {
      ...item,
      kind: tooNew ? CompletionItemKind.Value : item.kind,
      documentation: documentation(completionItem?.documentationFormat, item.documentation),
    };
  }

  hover(hover: Hover): Hover {
    const formats = this.can.textDocument?.hover?.contentFormat;
    const contents = documentation(formats, hover.contents as MarkupContent)!;
    // Here a bare string would be read as Markdown.
    return typeof contents === 'string'
      ? { ...hover, contents: { kind: MarkupKind.PlainText, value: contents } }
      : hover;
  }

  signatureHelp(help: SignatureHelp): SignatureHelp {
    const { documentationFormat, parameterInformation } =
      this.can.textDocument?.signatureHelp?.signatureInformation ?? {};
    const signatures = help.signatures.map((one) => ({
      ...one,
      documentation: documentation(documentationFormat, one.documentation),
      parameters: parameterInformation?.labelOffsetSupport
        ? one.parameters
        : one.parameters?.map(({ label }) => ({
            label: typeof label === 'string' ? label : one.label.slice(...label),
          })),
    }));
    return { ...help, signatures };
  }

  symbols(uri: string, symbols: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    const { symbolKind, hierarchicalDocumentSymbolSupport } =
      this.can.textDocument?.documentSymbol ?? {};
    const known = symbolKind?.valueSet ? symbols : symbols.map(withOldKinds);
    return hierarchicalDocumentSymbolSupport ? known : flatSymbols(uri, known);
  }

  diagnostic(diagnostic: Diagnostic): Diagnostic {
    return this.can.textDocument?.publishDiagnostics?.relatedInformation
      ? diagnostic
      : { ...diagnostic, relatedInformation: undefined };
  }

  /** With versions, the editor can refuse an edit of a text that has changed since. */
  edit(edit: WorkspaceEdit, workspace: Workspace): WorkspaceEdit {
    if (!this.can.workspace?.workspaceEdit?.documentChanges) return edit;
    const documentChanges = Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({
      textDocument: { uri, version: workspace.opened(uri)?.version ?? null },
      edits,
    }));
    return { documentChanges };
  }
}

/** Makes plain text of the little Markdown that we write, unless that is the first of `formats`. */
function documentation(
  formats: readonly MarkupKind[] | undefined,
  content: MarkupContent | string | undefined,
): MarkupContent | string | undefined {
  if (formats?.[0] === MarkupKind.Markdown || typeof content !== 'object') return content;
  return content.value.replace(
    /^(`{3,})\w*\n([^]*?)\n\1$|\\([^\w\s]|_)/gm,
    (_all, _fence, code: string | undefined, escaped: string) => code ?? escaped,
  );
}

function withOldKinds(symbol: DocumentSymbol): DocumentSymbol {
  const kind = symbol.kind > SymbolKind.Array ? SymbolKind.Variable : symbol.kind;
  return { ...symbol, kind, children: symbol.children?.map(withOldKinds) };
}

function flatSymbols(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatSymbols(uri, children, name),
  ]);
}
