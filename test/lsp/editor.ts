// An editor for tests: it drives `atl lsp --stdio` on a copy of test/lsp/project.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const MAIN = 'Shop2Ledger.atl';
export const original = readFileSync(here(`project/${MAIN}`), 'utf8');

const documentationFormat = ['markdown'];
const RICH = {
  completion: { completionItem: { snippetSupport: true, documentationFormat } },
  hover: { contentFormat: documentationFormat },
  signatureHelp: { signatureInformation: { documentationFormat } },
  documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  rename: { prepareSupport: true },
};

class Editor {
  readonly folder = mkdtempSync(join(tmpdir(), 'atl lsp é-'));
  private server;
  private connection;
  private readonly documents = new Map<string, TextDocument>();
  private readonly waiting = new Map<string, (diagnostics) => void>();
  private readonly published = new Map();
  private cursor;
  capabilities;

  async start(cli: string) {
    this.server = spawn(process.execPath, [cli, 'lsp', '--stdio']);
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin);
    cpSync(here('project'), this.folder, { recursive: true });
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      if (params.version !== this.documents.get(params.uri)?.version) return;
      this.published.set(params.uri, params.diagnostics);
      this.waiting.get(params.uri)?.(params.diagnostics);
    });
    this.connection.listen();
    ({ capabilities: this.capabilities } = await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: pathToFileURL(this.folder).href,
      capabilities: { textDocument: RICH },
    }));
    await this.connection.sendNotification('initialized', {});
  }

  async stop() {
    await this.connection.sendRequest('shutdown');
    const exit = once(this.server, 'exit');
    await this.connection.sendNotification('exit');
    const [status] = await exit;
    rmSync(this.folder, { recursive: true });
    if (status !== 0) throw new Error(`The server exited with ${status}.`);
  }

  uri(name: string) {
    return name.includes(':') ? name : pathToFileURL(join(this.folder, name)).href;
  }

  /** Opens or changes a document, in which `§` marks the cursor, and gives its diagnostics. */
  type(marked: string, name = MAIN) {
    const uri = this.uri(name);
    const text = marked.replaceAll('§', '');
    const version = (this.documents.get(uri)?.version ?? 0) + 1;
    const document = TextDocument.create(uri, 'atl', version, text);
    this.documents.set(uri, document);
    const position = document.positionAt(marked.indexOf('§'));
    this.cursor = { textDocument: { uri }, position, range: { start: position, end: position } };
    void this.connection.sendNotification(`textDocument/${version > 1 ? 'didChange' : 'didOpen'}`, {
      textDocument: { uri, version, languageId: 'atl', text },
      contentChanges: [{ text }],
    });
    return new Promise<{ code: string; message: string; range }[]>((resolve) =>
      this.waiting.set(uri, resolve),
    );
  }

  /** Types the main module with one change. With a cursor alone, it only moves there. */
  edit(before: string, after = before) {
    const plain = before.replace('§', '');
    if (!original.includes(plain)) throw new Error(`The module has no '${plain}'.`);
    return this.type(original.replace(plain, () => after));
  }

  close(name: string) {
    this.documents.delete(this.uri(name));
    const textDocument = { uri: this.uri(name) };
    return this.connection.sendNotification('textDocument/didClose', { textDocument });
  }

  /** Waits until the diagnostics on show pass `check`. Lists that come before those do not matter. */
  shows(check: (diagnostics) => void, name = MAIN) {
    return vi.waitFor(() => check(this.published.get(this.uri(name))), 60_000);
  }

  ask(method: string, params = {}) {
    return this.connection.sendRequest(`textDocument/${method}`, { ...this.cursor, ...params });
  }

  /** As `file:line text`. */
  show({ uri, range }) {
    const name = basename(fileURLToPath(uri));
    return `${name}:${range.start.line + 1} ${this.document(uri).getText(range)}`;
  }

  /** The texts after a workspace edit, by file name. */
  applied({ changes }) {
    const texts = Object.entries(changes).map(([uri, edits]) => [
      basename(fileURLToPath(uri)),
      TextDocument.applyEdits(this.document(uri), edits),
    ]);
    return Object.fromEntries(texts);
  }

  private document(uri: string) {
    const onDisk = () => TextDocument.create(uri, '', 0, readFileSync(new URL(uri), 'utf8'));
    return this.documents.get(uri) ?? onDisk();
  }
}

export function useEditor(cli: string) {
  const editor = new Editor();
  beforeAll(() => editor.start(cli), 60_000);
  afterAll(() => editor.stop());
  return editor;
}
