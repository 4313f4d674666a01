// The extension against a mock of VS Code: what it starts, and with which words.
import { expect, it, vi } from 'vitest';
import { activate } from '../../editors/vscode/src/extension.js';

const seen = vi.hoisted(() => ({ commands: new Map() }));

vi.mock('vscode', () => {
  class Given {
    constructor(...values) {
      this.values = values;
    }
    values: unknown[];
  }
  return {
    ProcessExecution: Given,
    DebugAdapterExecutable: Given,
    Task: Given,
    TaskScope: {},
    commands: { registerCommand: (name, action) => seen.commands.set(name, action) },
    tasks: { executeTask: (task) => (seen.task = task) },
    workspace: { getConfiguration: () => ({ get: () => '' }), saveAll() {} },
    window: {
      activeTextEditor: { document: { uri: { scheme: 'file', fsPath: '/p/A; b.atl' } } },
      showInputBox: ({ value }) => value ?? '-i "my in.xmi"',
    },
    debug: {
      startDebugging: (_, configuration) => (seen.configuration = configuration),
      registerDebugAdapterDescriptorFactory: (_, factory) => (seen.factory = factory),
      registerDebugConfigurationProvider() {},
    },
  };
});
vi.mock('vscode-languageclient/node.js', () => ({
  LanguageClient: class {
    constructor(_id, _name, server) {
      seen.server = server;
    }
    start() {}
  },
}));

it('starts the server, a run and the debugger from its own copy of atl', async () => {
  const memory = new Map();
  const workspaceState = { get: (key) => memory.get(key), update: (k, v) => memory.set(k, v) };
  await activate({ subscriptions: [], workspaceState, asAbsolutePath: (path) => `/x/${path}` });
  const cli = '/x/atl/cli.js';
  expect(seen.server.args).toEqual([cli, 'lsp', '--stdio']);

  await seen.commands.get('atl.run')();
  expect(seen.task.values.at(-1).values).toMatchObject([
    process.execPath,
    [cli, 'run', '/p/A; b.atl', '-i', 'my in.xmi'],
    { cwd: '/p' },
  ]);

  await seen.commands.get('atl.debug')();
  expect(seen.configuration).toMatchObject({ program: '/p/A; b.atl', args: ['-i', 'my in.xmi'] });
  expect(seen.factory.createDebugAdapterDescriptor().values[1]).toEqual([cli, 'debug']);
});
