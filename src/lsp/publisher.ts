// Sends diagnostics. It works between messages, so that a burst of edits is analysed once.
import type { Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from './analysis.js';
import { diagnostics } from './features/diagnostics.js';
import type { Workspace } from './workspace.js';

const QUIET_MS = 5;

export class Publisher {
  private readonly published = new WeakSet<Analysis>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /** Brings every open document up to date, starting with `first`. */
  schedule(first?: TextDocument): void {
    const all = this.workspace.programs();
    this.continueWith([
      ...all.filter((one) => one === first),
      ...all.filter((one) => one !== first),
    ]);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private continueWith([document, ...rest]: readonly TextDocument[]): void {
    this.stop();
    if (!document) return;
    this.timer = setTimeout(() => {
      this.continueWith(rest);
      if (this.workspace.refresh()) this.schedule(document);
      this.publish(document);
    }, QUIET_MS);
  }

  private publish(document: TextDocument): void {
    const { workspace, connection } = this;
    const { uri, version } = document;
    try {
      const analysis = workspace.analysisOf(document);
      if (this.published.has(analysis)) return;
      this.published.add(analysis);
      const found = diagnostics({ workspace, document, analysis, offset: 0 });
      void connection.sendDiagnostics({ uri, version, diagnostics: found });
    } catch (error) {
      connection.console.error(`Cannot check ${uri}: ${(error as Error).stack}`);
    }
  }
}
