// The language server. It uses nothing of Node, so it also runs in a web worker.
import {
  type CancellationToken,
  CodeActionKind,
  type Connection,
  ErrorCodes,
  type InitializeParams,
  type Position,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { Client } from './client.js';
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
import { Lifecycle } from './lifecycle.js';
import { fileOf, uriOf } from './places.js';
import { Synchronizer } from './synchronizer.js';
import { type Files, isProgram, Workspace } from './workspace.js';

/** Serves until the client says `exit`. Paths given to `files` are absolute. */
export function startServer(connection: Connection, files: Files): void {
  const workspace = new Workspace(files);
  const lifecycle = new Lifecycle();
  let client = new Client();
  let synchronizer: Synchronizer;

  connection.onInitialize((params) => {
    lifecycle.initialize();
    client = new Client(params.capabilities);
    workspace.folders = foldersOf(params).map(fileOf);
    synchronizer = new Synchronizer(connection, workspace, client, files.stamp !== undefined);
    return { capabilities: capabilities(client), serverInfo: { name: 'atl' } };
  });
  connection.onShutdown(() => {
    lifecycle.shutDown();
    synchronizer.stop();
  });
  connection.onRequest((method) => {
    if (!method.startsWith('$/')) lifecycle.admit();
    throw new ResponseError(ErrorCodes.MethodNotFound, `The server has no method '${method}'.`);
  });

  const serve =
    <Params extends { textDocument: TextDocumentIdentifier; position?: Position }, Result>(
      feature: (context: Context, params: Params) => Result,
    ) =>
    (params: Params, token: CancellationToken): NonNullable<Result> | null => {
      lifecycle.admit(token);
      synchronizer.refresh();
      const document = workspace.documentAt(params.textDocument.uri);
      if (!document || !isProgram(document)) return null;
      const offset = params.position ? document.offsetAt(params.position) : 0;
      const analysis = workspace.analysisOf(document);
      return feature({ workspace, document, analysis, offset }, params) ?? null;
    };

  connection.onCodeAction(
    serve((context, { range }) =>
      (client.takesFixes ? quickFixes(context, range) : []).map((action) => ({
        ...action,
        diagnostics: action.diagnostics?.map((one) => client.diagnostic(one)),
        edit: client.edit(action.edit!, workspace),
      })),
    ),
  );
  connection.onCompletion(
    serve((context) =>
      completion(context, client.takesSnippets).map((item) => client.completion(item)),
    ),
  );
  connection.onHover(
    serve((context) => {
      const found = hover(context);
      return found && client.hover(found);
    }),
  );
  connection.onDefinition(serve(definition));
  connection.onImplementation(serve(resolvingRules));
  connection.onReferences(
    serve((context, params) => references(context, params.context?.includeDeclaration)),
  );
  connection.onDocumentHighlight(serve(highlights));
  connection.onPrepareRename(serve(prepareRename));
  connection.onRenameRequest(
    serve((context, { newName }) => client.edit(rename(context, newName), workspace)),
  );
  connection.onDocumentSymbol(
    serve((context) => client.symbols(context.document.uri, outline(context))),
  );
  connection.onSignatureHelp(
    serve((context) => {
      const found = signatureHelp(context);
      return found && client.signatureHelp(found);
    }),
  );
  connection.onDocumentFormatting(serve(formatting));
  connection.languages.semanticTokens.on(
    (params, token) => serve(semanticTokens)(params, token) ?? { data: [] },
  );

  connection.listen();
}

function foldersOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  const root = rootUri ?? (rootPath && uriOf(rootPath));
  return workspaceFolders?.map(({ uri }) => uri) ?? (root ? [root] : []);
}

function capabilities({ takesFixes, can }: Client): ServerCapabilities {
  return {
    textDocumentSync: TextDocumentSyncKind.Incremental,
    codeActionProvider: takesFixes && { codeActionKinds: [CodeActionKind.QuickFix] },
    completionProvider: { triggerCharacters: ['.', '>', '!', '#'] },
    hoverProvider: true,
    definitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: can.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    signatureHelpProvider: { triggerCharacters: ['(', ','] },
    documentFormattingProvider: true,
    semanticTokensProvider: { legend, full: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
