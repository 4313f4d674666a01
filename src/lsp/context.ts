import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from './analysis.js';
import type { Workspace } from './workspace.js';

/** What every feature is given. */
export interface Context {
  readonly workspace: Workspace;
  readonly document: TextDocument;
  readonly analysis: Analysis;
  /** Of the cursor; 0 for a request about the whole document. */
  readonly offset: number;
}
