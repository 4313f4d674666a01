// The language server. It uses nothing of Node, so it also runs in a web worker.
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  type Position,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { flatSymbols, markupFor } from './client.js';
import type { Context } from './context.js';
import { completion } from './features/completion.js';
import { definition, resolvingRules } from './features/definition.js';
import { formatting } from './features/formatting.js';
import { hover } from './features/hover.js';
import { outline } from './features/outline.js';
import { quickFixes } from './features/quick-fixes.js';
import { highlights, references } from './features/references.js';
import { prepareRename, rename } from './features/rename.js';
import { legend, semanticTokens } from './features/semantic-tokens.js';
import { signatureHelp } from './features/signature-help.js';
import { fileOf } from './places.js';
import { Publisher } from './publisher.js';
import { type Files, isProgram, Workspace } from './workspace.js';

/** How often to look at the files in use, since not every editor watches them. */
const POLL_MS = 1000;

/** Serves until the client says `exit`. Paths given to `files` are absolute. */
export function startServer(connection: Connection, files: Files): void {
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(files);
  const publisher = new Publisher(connection, workspace);
  let client: ClientCapabilities = {};
  let stage: 'new' | 'serving' | 'shut down' = 'new';
  let poll: ReturnType<typeof setInterval> | undefined;

  const refresh = (): void => {
    if (workspace.refresh()) publisher.schedule();
  };

  connection.onInitialize(({ capabilities: given, workspaceFolders, rootUri }) => {
    client = given ?? {};
    stage = 'serving';
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.folders = uris.map(fileOf);
    if (files.stamp) poll = setInterval(refresh, POLL_MS);
    return { capabilities: capabilities(client), serverInfo: { name: 'atl' } };
  });
  connection.onInitialized(() => {
    if (files.stamp || !client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: '**/{*.atl,*.ecore,*.km3,atl.json}' }];
    void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
  });
  connection.onShutdown(() => {
    stage = 'shut down';
    clearInterval(poll);
    publisher.stop();
  });
  connection.onDidChangeWatchedFiles(() => {
    workspace.forgetAll();
    publisher.schedule();
  });
  documents.onDidChangeContent(({ document }) => {
    workspace.update(document);
    publisher.schedule(document);
  });
  documents.onDidClose(({ document }) => {
    workspace.close(document);
    publisher.schedule();
    void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
  });

  const serve =
    <Params extends { textDocument: TextDocumentIdentifier; position?: Position }, Result>(
      feature: (context: Context, params: Params) => Result,
    ) =>
    (params: Params): NonNullable<Result> | null => {
      if (stage === 'new')
        throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send 'initialize' first.");
      if (stage === 'shut down')
        throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
      const document = documents.get(params.textDocument.uri);
      if (!document || !isProgram(document)) return null;
      refresh();
      const offset = params.position ? document.offsetAt(params.position) : 0;
      const analysis = workspace.analysisOf(document);
      return feature({ workspace, document, analysis, offset }, params) ?? null;
    };
  const snippets = (): boolean =>
    client.textDocument?.completion?.completionItem?.snippetSupport === true;

  connection.onCodeAction(
    serve((context, { range }) => (takesFixes(client) ? quickFixes(context, range) : [])),
  );
  connection.onCompletion(
    serve((context) => {
      const formats = client.textDocument?.completion?.completionItem?.documentationFormat;
      return completion(context, snippets()).map((item) => ({
        ...item,
        documentation: markupFor(formats, item.documentation),
      }));
    }),
  );
  connection.onHover(
    serve((context) => {
      const found = hover(context);
      const formats = client.textDocument?.hover?.contentFormat;
      return found && { ...found, contents: markupFor(formats, found.contents) };
    }),
  );
  connection.onDefinition(serve(definition));
  connection.onImplementation(serve(resolvingRules));
  connection.onReferences(
    serve((context, params) => references(context, params.context?.includeDeclaration)),
  );
  connection.onDocumentHighlight(serve(highlights));
  connection.onPrepareRename(serve(prepareRename));
  connection.onRenameRequest(serve((context, { newName }) => rename(context, newName)));
  connection.onDocumentSymbol(
    serve((context) =>
      client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline(context)
        : flatSymbols(context.document.uri, outline(context)),
    ),
  );
  connection.onSignatureHelp(
    serve((context) => {
      const found = signatureHelp(context);
      const formats = client.textDocument?.signatureHelp?.signatureInformation?.documentationFormat;
      for (const one of found?.signatures ?? [])
        one.documentation = markupFor(formats, one.documentation);
      return found;
    }),
  );
  connection.onDocumentFormatting(serve(formatting));
  connection.languages.semanticTokens.on((params) => serve(semanticTokens)(params) ?? { data: [] });

  documents.listen(connection);
  connection.listen();
}

/** Other clients take only commands, and a fix is an edit. */
function takesFixes(client: ClientCapabilities): boolean {
  return client.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
}

function capabilities(client: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: TextDocumentSyncKind.Incremental,
    codeActionProvider: takesFixes(client) && { codeActionKinds: [CodeActionKind.QuickFix] },
    completionProvider: { triggerCharacters: ['.', '>', '!', '#'] },
    hoverProvider: true,
    definitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    signatureHelpProvider: { triggerCharacters: ['(', ','] },
    documentFormattingProvider: true,
    semanticTokensProvider: { legend, full: true },
  };
}
