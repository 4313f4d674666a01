// The rules of the protocol, message by message, against a server in this process.
import { expect, onTestFinished, test, vi } from 'vitest';
import { createConnection } from 'vscode-languageserver/node.js';
import { startServer } from '../../src/lsp/server.js';

const KM3 = 'package M { enumeration E { literal on; } class A { attribute e : E; } }';
const LIBRARY =
  'library L;\n-- Is a * b.\nhelper def: f(ab : Integer, b : Integer) : Integer = thisModule.§f(ab, b);';
const MODULE = `module T; create OUT : M from IN : M; uses L;
rule R { from s : M!A to t : M!A (e <- #§on) }`;
const until = (check) => vi.waitUntil(check, { timeout: 60_000, interval: 5 });

function connect(files = {}) {
  const sent = [];
  let receive;
  let id = 0;
  const events = { onError() {}, onClose() {}, onPartialMessage() {}, dispose() {} };
  const reader = { ...events, listen: (callback) => (receive = callback) };
  const write = async (message) => void sent.push(JSON.parse(JSON.stringify(message)));
  const connection = createConnection(reader, { ...events, write });
  onTestFinished(() => connection.dispose());
  const under = (folder) => Object.keys(files).filter((file) => file.startsWith(`${folder}/`));
  startServer(connection, {
    read: (file) => files[file]?.replace('§', ''),
    list: (folder) => under(folder).map((file) => file.slice(folder.length + 1).split('/')[0]),
  });
  const send = (message) => receive({ jsonrpc: '2.0', ...message });
  const tell = (method, params = {}) => send({ method, params });
  const ask = async (method, params?) => {
    const own = ++id;
    send({ id: own, method, params });
    const { result, error } = await until(() => sent.find((one) => one.id === own && !one.method));
    return error ? Promise.reject(error) : result;
  };
  return {
    sent,
    send,
    tell,
    ask,
    heard: (method) => until(() => sent.find((one) => one.method === method)),
    async start(capabilities = {}, more = {}) {
      const result = await ask('initialize', { processId: null, capabilities, ...more });
      tell('initialized');
      return result.capabilities;
    },
    open(marked, uri = 'file:///p/T.atl') {
      const text = marked.replace('§', '');
      tell('textDocument/didOpen', { textDocument: { uri, text, version: 7, languageId: 'atl' } });
      return cursorIn(marked, uri);
    },
  };
}

function cursorIn(marked, uri) {
  const lines = marked.split('§')[0].split(/\r\n?|\n/);
  const position = { line: lines.length - 1, character: lines.at(-1).length };
  return { textDocument: { uri }, position };
}

const refused = (answer, code) => expect(answer).rejects.toMatchObject({ code });

test('before initialize, requests are refused and notifications dropped', async () => {
  const { ask, open, start, sent } = connect();
  const cursor = open(LIBRARY);
  await refused(ask('textDocument/hover', cursor), -32002);
  await refused(ask('workspace/symbol', {}), -32002);
  await refused(ask('shutdown'), -32002);
  await start();
  expect(await ask('textDocument/hover', cursor)).toBeNull();
  expect(sent.filter(({ method }) => method)).toEqual([]);
});

test('initialize comes once, and nothing is served after shutdown', async () => {
  const { ask, open, start } = connect();
  await start();
  await refused(start(), -32600);
  await refused(ask('workspace/symbol', {}), -32601);
  const cursor = open(LIBRARY);
  expect(await ask('shutdown')).toBeNull();
  await refused(ask('textDocument/hover', cursor), -32600);
  await refused(ask('workspace/symbol', {}), -32600);
  await refused(ask('shutdown'), -32600);
  await refused(ask('$/unknown', {}), -32601);
});

test('a request that is cancelled while it waits is not worked on', async () => {
  const { ask, open, start, tell } = connect();
  await start();
  const answer = ask('textDocument/hover', open(LIBRARY));
  tell('$/cancelRequest', { id: 2 });
  await refused(answer, -32800);
});

test('a client that declares nothing gets the forms of the first protocol', async () => {
  const { ask, open, start, heard } = connect({ '/p/M.km3': KM3, '/p/L.atl': 'library L; ;' });
  expect(await start()).toMatchObject({ renameProvider: true, codeActionProvider: false });
  const inModule = open(MODULE);
  const [problem] = (await heard('textDocument/publishDiagnostics')).params.diagnostics;
  expect(problem.message).toContain('In L.atl');
  expect(problem).not.toHaveProperty('relatedInformation');
  expect(await ask('textDocument/completion', inModule)).toMatchObject([{ label: 'on', kind: 12 }]);
  const symbols = await ask('textDocument/documentSymbol', inModule);
  expect(symbols).toContainEqual(
    expect.objectContaining({ name: 't', kind: 13, containerName: 'R' }),
  );

  const cursor = open(LIBRARY, 'file:///p/L.atl');
  const { contents } = await ask('textDocument/hover', cursor);
  expect(contents).toEqual({ kind: 'plaintext', value: expect.stringContaining('Is a * b.') });
  expect(contents.value).not.toContain('```');
  const items = await ask('textDocument/completion', cursor);
  expect(items.find(({ label }) => label === 'f').documentation).toBe('Is a * b.');
});

test('a client gets the newer forms that it declares, and the format that it prefers', async () => {
  const { ask, open, start, heard } = connect({ '/p/M.km3': KM3, '/p/L.atl': 'library L; ;' });
  const textDocument = {
    publishDiagnostics: { relatedInformation: true },
    completion: { completionItemKind: { valueSet: [] } },
    hover: { contentFormat: ['plaintext', 'markdown'] },
  };
  await start({ textDocument });
  const cursor = open(MODULE);
  const [problem] = (await heard('textDocument/publishDiagnostics')).params.diagnostics;
  expect(problem.relatedInformation).toMatchObject([{ location: { uri: 'file:///p/L.atl' } }]);
  expect(await ask('textDocument/completion', cursor)).toMatchObject([{ kind: 20 }]);
  expect((await ask('textDocument/hover', cursor)).contents.kind).toBe('plaintext');
});

test.each([
  [true, [28, 39]],
  [false, 'b : Integer'],
])('the active parameter is one that exists; by offsets: %s', async (offsets, label) => {
  const { ask, open, start } = connect();
  const signatureInformation = { parameterInformation: { labelOffsetSupport: offsets } };
  await start({ textDocument: { signatureHelp: { signatureInformation } } });
  const cursor = open(LIBRARY.replace('§f(ab, b)', 'f(1, 2, §3)'));
  const { signatures, activeParameter } = await ask('textDocument/signatureHelp', cursor);
  expect(signatures[0].label.slice(26, 39)).toBe(', b : Integer');
  expect(signatures[0].parameters[activeParameter].label).toEqual(label);
});

test('a document is served when it is closed, and under any spelling of its URI', async () => {
  const { ask, open, start } = connect({ '/p/L.atl': LIBRARY });
  await start();
  const definition = (uri) => ask('textDocument/definition', cursorIn(LIBRARY, uri));
  expect(await definition('file:///p/L.atl')).toMatchObject([{ uri: 'file:///p/L.atl' }]);
  open(LIBRARY, 'file:///c%3A/L.atl');
  expect(await definition('file:///C:/L.atl')).toMatchObject([{ uri: 'file:///c%3A/L.atl' }]);
});

test('positions count UTF-16 units, on lines with any of the three ends', async () => {
  const { ask, open, start } = connect();
  await start({ general: { positionEncodings: ['utf-8', 'utf-16'] } });
  const cursor = open("query Q =\r\nlet a : String = ''\rin\n'𐐀' + §a;");
  const { range } = await ask('textDocument/hover', cursor);
  expect(range).toEqual({ start: { line: 3, character: 7 }, end: { line: 3, character: 8 } });
});

test('a rename follows the folders of the workspace, and names the versions that it is for', async () => {
  const user = 'query Q = thisModule.f(1, 2); uses L;';
  const tagged = `-- @lib L=../p/L.atl\n${user}`;
  const { ask, open, start, tell } = connect({ '/a/A.atl': tagged, '/b/B.atl': tagged });
  const workspace = { workspaceFolders: true, workspaceEdit: { documentChanges: true } };
  const declared = await start({ workspace }, { rootPath: '/a' });
  expect(declared.workspace.workspaceFolders.changeNotifications).toBe(true);
  const own = { uri: 'file:///p/L.atl', version: 7 };
  const params = { ...open(LIBRARY, own.uri), newName: 'g' };
  const edited = async () =>
    (await ask('textDocument/rename', params)).documentChanges.map((one) => one.textDocument);
  expect(await edited()).toEqual([own, { uri: 'file:///a/A.atl', version: null }]);
  const event = { added: [{ uri: 'file:///b' }], removed: [{ uri: 'file:///a' }] };
  tell('workspace/didChangeWorkspaceFolders', { event });
  expect(await edited()).toEqual([own, { uri: 'file:///b/B.atl', version: null }]);
});

test('a rename to a name that a tag cannot hold is an error', async () => {
  const { ask, open, start } = connect({ '/p/M.km3': KM3 });
  await start();
  const cursor = open(`-- @atlcompiler emftvm\nmodule T; create OUT : M from IN : M;
    abstract rule §A { from s : M!A }\n-- @extends A\nrule B { from s : M!A }`);
  await refused(ask('textDocument/rename', { ...cursor, newName: 'a, b' }), -32803);
});

test('a refused registration does no harm, and changed files bring new colours', async () => {
  const { start, heard, send, tell } = connect();
  const didChangeWatchedFiles = { dynamicRegistration: true };
  await start({ workspace: { didChangeWatchedFiles, semanticTokens: { refreshSupport: true } } });
  const { id } = await heard('client/registerCapability');
  // Vitest fails on a rejection that nothing handles.
  send({ id, error: { code: -32601, message: 'No.' } });
  await heard('window/logMessage');
  tell('workspace/didChangeWatchedFiles', { changes: [] });
  expect(await heard('workspace/semanticTokens/refresh')).toHaveProperty('id');
});
