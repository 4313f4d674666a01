// Measures the time from an edit to its diagnostics, as an editor sees it. Build first.
// Usage: node scripts/bench-editor.js MODULE.atl [NAME=METAMODEL]… [--edits N] [--settle MS]
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { createMessageConnection } from 'vscode-languageserver/node.js';

const PAUSE_MS = 150;

const { values, positionals } = parseArgs({
  options: {
    edits: { type: 'string', default: '40' },
    settle: { type: 'string', default: '5000' },
  },
  allowPositionals: true,
});
const [edits, settleMs] = [values.edits, values.settle].map(Number);
const [file, ...metamodels] = positionals;
if (!file) {
  console.error(
    'Usage: node scripts/bench-editor.js MODULE.atl [NAME=METAMODEL]… [--edits N] [--settle MS]',
  );
  process.exit(2);
}
const tags = metamodels.map((pair) => {
  const [, name, path] = /^([^=]*)=(.*)$/.exec(pair);
  return `-- @path ${name}=${pathToFileURL(resolve(path))}\n`;
});
const text = tags.join('') + readFileSync(file, 'utf8');
const uri = pathToFileURL(resolve(file)).href;

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const server = spawn(process.execPath, [cli, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 2] });
const connection = createMessageConnection(server.stdout, server.stdin);
connection.listen();
await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });

let latest;

/** Gives the first diagnostics of this version. A large module gets a second list later. */
function timed(method, params) {
  const start = performance.now();
  return new Promise((done) => {
    connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics, version }) => {
      if (version !== params.textDocument.version) return;
      latest = { diagnostics, time: performance.now() - start };
      done(latest);
    });
    connection.sendNotification(`textDocument/${method}`, params);
  });
}

const textDocument = { uri, languageId: 'atl', version: 0, text };
const opened = await timed('didOpen', { textDocument });
await sleep(settleMs);
const { diagnostics: all } = latest;
const end = { line: text.split('\n').length, character: 0 };
const times = [];
for (let version = 1; version <= edits; version++) {
  // Each edit adds a helper with a type error, which only a whole analysis finds.
  const name = `unknown${version}`;
  const position = { ...end, line: end.line + version };
  const helper = `\nhelper def: edit${version} : Integer = 'a'.${name}();`;
  const { diagnostics, time } = await timed('didChange', {
    textDocument: { uri, version },
    contentChanges: [{ range: { start: position, end: position }, text: helper }],
  });
  if (!diagnostics.some(({ message }) => message.includes(name))) {
    server.kill();
    throw new Error(`Edit ${version} was not reported, but: ${diagnostics[0]?.message}`);
  }
  times.push(time);
  await sleep(PAUSE_MS);
}
await sleep(settleMs);
await connection.sendRequest('shutdown');
await connection.sendNotification('exit');

const errors = all.filter(({ severity }) => severity === 1);
const ms = (time) => `${time.toFixed(0)} ms`;
const [first] = times;
times.sort((a, b) => a - b);
console.log(`${end.line} lines, ${all.length} diagnostics, ${errors.length} errors`);
for (const { message } of errors.slice(0, 3)) console.log(`  ${message.split('\n')[0]}`);
console.log(`open ${ms(opened.time)}, first edit ${ms(first)}`);
console.log(`${edits} edits: median ${ms(times[edits >> 1])}, slowest ${ms(times.at(-1))}`);
console.log(`after the last edit, the last list came in ${ms(latest.time)}`);
