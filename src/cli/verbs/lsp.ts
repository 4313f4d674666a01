import { statSync } from 'node:fs';
import { Command, Option } from 'commander';
import { createConnection } from 'vscode-languageserver/node.js';
import { startServer } from '../../lsp/server.js';
import { disk } from '../../node/disk.js';

export function command(): Command {
  return new Command('lsp')
    .summary('serve an editor')
    .description('Runs the language server, for an editor to start.')
    .option('--stdio', 'talk over standard input and output (the only way, and the default)')
    .addOption(new Option('--clientProcessId <PID>', 'stop when this process does').hideHelp())
    .action(() => startServer(createConnection(process.stdin, process.stdout), { ...disk, stamp }));
}

function stamp(path: string): string {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status ? `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}` : 'absent';
  } catch {
    return 'unreadable';
  }
}
