import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
} from 'vscode-languageserver/browser.js';
import { startServer } from '../../src/lsp/server.js';
import type { TextFile } from '../../src/report/snapshot.js';
import { hostOf } from './project.js';

const scope = self as unknown as Worker;
const connection = createConnection(
  new BrowserMessageReader(scope),
  new BrowserMessageWriter(scope),
);
let host = hostOf([]);
connection.onNotification('playground/files', ({ files }: { files: TextFile[] }) => {
  host = hostOf(files);
});
startServer(connection, {
  read: (file) => host.read(file),
  list: (folder) => (folder === '/project' ? host.list!(folder) : []),
});
