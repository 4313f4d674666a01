// Sends diagnostics. It works in short turns between messages, so that typing never waits for the
// slow checks: a large module first gets the findings of the quick ones, and later all.
import type { Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from './analysis.js';
import { diagnostics } from './features/diagnostics.js';
import type { Workspace } from './workspace.js';

const TURN_MS = 10;
/** In characters. A shorter text is soon checked, and a first list would only flicker. */
const LARGE = 10_000;

export class Publisher {
  private readonly sent = new WeakMap<Analysis, 'early' | 'complete'>();
  private readonly lastComplete = new WeakMap<TextDocument, Analysis>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /** Brings every open document up to date, starting with `first`. */
  schedule(first?: TextDocument): void {
    this.workspace.refresh();
    const all = this.workspace.programs();
    this.continueWith(all.sort((a, b) => Number(b === first) - Number(a === first)));
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private continueWith([document, ...rest]: readonly TextDocument[]): void {
    this.stop();
    if (!document) return;
    this.timer = setTimeout(() => {
      this.continueWith(this.work(document) ? rest : [...rest, document]);
    });
  }

  /** Takes one turn, and tells whether the document is finished. */
  private work(document: TextDocument): boolean {
    const { workspace, connection } = this;
    const { uri, version } = document;
    try {
      const analysis = workspace.analysisOf(document);
      const isLarge = analysis.unit.end >= LARGE;
      // A slow check cannot be interrupted, so none starts before the first list is out.
      analysis.advance(this.sent.has(analysis) || !isLarge ? TURN_MS : 0);
      const stage = analysis.complete ? 'complete' : 'early';
      const worthSending = analysis.complete || isLarge;
      if (worthSending && this.sent.get(analysis) !== stage) {
        this.sent.set(analysis, stage);
        const context = { workspace, document, analysis, offset: 0 };
        const found = diagnostics(context, this.lastComplete.get(document));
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
