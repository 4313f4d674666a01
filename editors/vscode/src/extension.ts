// Connects VS Code to `atl lsp`, `atl run` and `atl debug`.
import { basename, dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node.js';
import { wordsOf } from './words.js';

interface Launch {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
}

/** Makes the editor's own executable act as Node, so that none need be installed. */
const env = { ELECTRON_RUN_AS_NODE: '1' };

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const chosen = vscode.workspace.getConfiguration('atl').get<string>('path');
  const root = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? '.';
  const cli = chosen ? resolve(root, chosen) : context.asAbsolutePath('atl/cli.js');
  const onLaunch = (
    name: string,
    action: (launch: Launch) => Thenable<unknown>,
  ): vscode.Disposable =>
    vscode.commands.registerCommand(name, async (uri?: vscode.Uri) => {
      const launch = await askForLaunch(context.workspaceState, uri);
      if (launch) await action(launch);
    });

  context.subscriptions.push(
    onLaunch('atl.run', (launch) => run(cli, launch)),
    onLaunch('atl.debug', (launch) =>
      vscode.debug.startDebugging(undefined, configuration(launch)),
    ),
    vscode.debug.registerDebugAdapterDescriptorFactory('atl', {
      createDebugAdapterDescriptor: () =>
        new vscode.DebugAdapterExecutable(process.execPath, [cli, 'debug'], { env }),
    }),
    vscode.debug.registerDebugConfigurationProvider('atl', {
      // Without a launch.json, F5 comes with an empty configuration.
      async resolveDebugConfiguration(folder, given) {
        if (given.type) return { cwd: folder?.uri.fsPath, ...given };
        const launch = await askForLaunch(context.workspaceState);
        return launch && configuration(launch);
      },
    }),
  );

  client = new LanguageClient(
    'atl',
    'ATL',
    {
      command: process.execPath,
      args: [cli, 'lsp', '--stdio'],
      options: { env: { ...process.env, ...env } },
    },
    {
      documentSelector: [
        { scheme: 'file', language: 'atl' },
        { scheme: 'untitled', language: 'atl' },
      ],
    },
  );
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}

async function askForLaunch(
  memory: vscode.Memento,
  uri = vscode.window.activeTextEditor?.document.uri,
): Promise<Launch | undefined> {
  if (uri?.scheme !== 'file') {
    void vscode.window.showErrorMessage('Open a saved ATL file first.');
    return undefined;
  }
  const program = uri.fsPath;
  const line = await vscode.window.showInputBox({
    title: `atl run ${basename(program)}`,
    prompt: "The rest of the command line. Paths start from the file's folder.",
    placeHolder: '-i in.xmi -o out.xmi',
    value: memory.get<string>(program),
  });
  if (line === undefined) return undefined;
  await memory.update(program, line);
  await vscode.workspace.saveAll();
  return { program, args: wordsOf(line), cwd: dirname(program) };
}

/** As a process and not through a shell, so that a file's name is never read as a command. */
function run(cli: string, { program, args, cwd }: Launch): Thenable<unknown> {
  const words = [cli, 'run', program, ...args];
  const execution = new vscode.ProcessExecution(process.execPath, words, { cwd, env });
  const name = `run ${basename(program)}`;
  return vscode.tasks.executeTask(
    new vscode.Task({ type: 'atl' }, vscode.TaskScope.Workspace, name, 'atl', execution),
  );
}

function configuration(launch: Launch): vscode.DebugConfiguration {
  return { type: 'atl', request: 'launch', name: basename(launch.program), ...launch };
}
