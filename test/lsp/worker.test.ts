import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it, vi } from 'vitest';

it('runs in a bundle for browsers, with only the globals of a web worker', async () => {
  const contents = `
    import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser.js';
    import { startServer } from '../../src/lsp/server.js';
    const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));
    startServer(connection, { read: (file) => files.get(file) });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const metamodel = readFileSync(new URL('project/Shop.ecore', import.meta.url), 'utf8');
  const files = new Map([['/p/Shop.ecore', metamodel]]);
  const sent = [];
  const self = { addEventListener() {}, postMessage: (message) => sent.push(message) };
  const web = { setTimeout, clearTimeout, TextDecoder, TextEncoder, URL, performance, console };
  runInNewContext(outputFiles[0]!.text, { self, files, ...web });
  const send = (message) => self.onmessage({ data: { jsonrpc: '2.0', ...message } });
  const shown = () =>
    sent
      .at(-1)
      ?.params?.diagnostics?.map(({ message }) => message)
      .join();

  const text = 'query Q = Shop!Item.allInstances()->collect(i | i.fee);';
  const textDocument = { uri: 'file:///p/Q.atl', languageId: 'atl', version: 1, text };
  send({ id: 1, method: 'initialize', params: { capabilities: {} } });
  send({ method: 'textDocument/didOpen', params: { textDocument } });
  await vi.waitFor(() => expect(shown()).toContain('fee'), 60_000);

  files.set('/p/Shop.ecore', metamodel.replace('price', 'fee'));
  send({ method: 'workspace/didChangeWatchedFiles', params: { changes: [] } });
  await vi.waitFor(() => expect(shown()).toBe(''), 60_000);
});
