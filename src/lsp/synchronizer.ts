// Keeps the workspace in step with the editor and the disk. It listens only from `initialize` to
// `shutdown`, so notifications at other times are dropped.
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type Disposable,
  TextDocuments,
  type WorkspaceFoldersChangeEvent,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Client } from './client.js';
import { fileOf } from './places.js';
import { Publisher } from './publisher.js';
import type { Workspace } from './workspace.js';

/** How often to look at the files in use, since not every editor watches them. */
const POLL_MS = 1000;

export class Synchronizer {
  private readonly publisher: Publisher;
  private readonly listeners: Disposable[];
  private readonly poll: ReturnType<typeof setInterval> | undefined;

  /** Unless it `polls`, it asks the client to watch the files. */
  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly client: Client,
    polls: boolean,
  ) {
    this.publisher = new Publisher(connection, workspace, client);
    if (polls) this.poll = setInterval(() => this.refresh(), POLL_MS);
    this.listeners = [
      this.followDocuments(),
      connection.onInitialized(() => polls || this.askForWatching()),
      connection.onDidChangeWatchedFiles(() => {
        workspace.forgetAll();
        this.filesChanged();
      }),
      connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
        this.foldersChanged(event),
      ),
    ];
  }

  /** Takes in what has changed on disk. */
  refresh(): void {
    if (this.workspace.refresh()) this.filesChanged();
  }

  stop(): void {
    for (const listener of this.listeners) listener.dispose();
    clearInterval(this.poll);
    this.publisher.stop();
  }

  private followDocuments(): Disposable {
    const { connection, workspace, publisher } = this;
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => {
      workspace.update(document);
      this.refresh();
      publisher.schedule(document);
    });
    documents.onDidClose(({ document }) => {
      workspace.close(document);
      this.refresh();
      publisher.schedule();
      void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    });
    return documents.listen(connection);
  }

  private askForWatching(): void {
    if (!this.client.can.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: '**/{*.atl,*.ecore,*.km3,atl.json}' }];
    // The library logs a refusal.
    this.connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => undefined);
  }

  private filesChanged(): void {
    this.publisher.schedule();
    // Names are coloured by their meaning, which may rest on the files that changed.
    if (this.client.can.workspace?.semanticTokens?.refreshSupport)
      this.connection.sendRequest('workspace/semanticTokens/refresh').catch(() => undefined);
  }

  private foldersChanged({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = removed.map(({ uri }) => fileOf(uri));
    const kept = this.workspace.folders.filter((folder) => !gone.includes(folder));
    this.workspace.folders = [...kept, ...added.map(({ uri }) => fileOf(uri))];
  }
}
