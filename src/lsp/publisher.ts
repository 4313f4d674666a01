// Sends diagnostics. It works in short turns between messages, so that typing never waits for the
// slow checks: a large module first gets the findings of the quick ones, and later all.
import type { Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from './analysis.js';
import type { Client } from './client.js';
import { diagnostics } from './features/diagnostics.js';
import type { Workspace } from './workspace.js';

const TURN_MS = 10;
/** How long typing must have paused before the slow checks of a large module start. */
const PAUSE_MS = 400;

export class Publisher {
  private readonly sent = new WeakMap<Analysis, 'early' | 'complete'>();
  private readonly lastComplete = new WeakMap<TextDocument, Analysis>();
  private quietAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly client: Client,
  ) {}

  /** Brings every open document up to date, starting with `first`. */
  schedule(first?: TextDocument): void {
    const all = this.workspace.programs();
    this.continueWith(all.sort((a, b) => Number(b === first) - Number(a === first)));
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  /** A round gives each document a turn. `later` are those that have had theirs and need more. */
  private continueWith(now: readonly TextDocument[], later: readonly TextDocument[] = []): void {
    this.stop();
    const [document, ...rest] = now;
    if (document) {
      this.timer = setTimeout(() =>
        this.continueWith(rest, this.work(document) ? later : [...later, document]),
      );
    } else if (later.length > 0) {
      const wait = this.quietAt - performance.now();
      this.timer = setTimeout(() => this.continueWith(later), Math.max(0, wait));
    }
  }

  /** Takes one turn, and tells whether the document is finished. */
  private work(document: TextDocument): boolean {
    const { workspace, connection } = this;
    const { uri, version } = document;
    try {
      const analysis = workspace.analysisOf(document);
      const hurried = analysis.isLarge && !this.sent.has(analysis);
      // A slow check cannot be interrupted, so none starts before the first list is out.
      analysis.advance(hurried ? 0 : TURN_MS);
      if (hurried) this.quietAt = performance.now() + PAUSE_MS;
      const stage = analysis.complete ? 'complete' : 'early';
      // A short module is soon checked, and a first list would only flicker.
      const worthSending = analysis.complete || analysis.isLarge;
      if (worthSending && this.sent.get(analysis) !== stage) {
        this.sent.set(analysis, stage);
        const context = { workspace, document, analysis, offset: 0 };
        const found = diagnostics(context, this.lastComplete.get(document)).map((one) =>
          this.client.diagnostic(one),
        );
        void connection.sendDiagnostics({ uri, version, diagnostics: found });
      }
      if (analysis.complete) this.lastComplete.set(document, analysis);
      return analysis.complete;
    } catch (error) {
      connection.console.error(`Cannot check ${uri}: ${(error as Error).stack}`);
      return true;
    }
  }
}
