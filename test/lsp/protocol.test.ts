import { expect, test } from 'vitest';
import { CLI } from '../support/command.js';
import { Editor } from './editor.js';

test('a client that declares nothing gets the plain forms, and no answer after shutdown', async () => {
  const editor = new Editor();
  await editor.start(CLI, {});
  try {
    expect(editor.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: false });
    await editor.type(
      'library L;\n-- Is a * b.\nhelper def: f(a : Integer) : Integer = thisModule.§f(a);',
      'L.atl',
    );
    const { contents } = await editor.ask('hover');
    expect(contents).toEqual({ kind: 'plaintext', value: expect.stringContaining('Is a * b.') });
    expect(contents.value).not.toContain('```');
    const items = await editor.ask('completion');
    expect(items.find(({ label }) => label === 'f').documentation.kind).toBe('plaintext');
    const location = { uri: editor.uri('L.atl') };
    expect(await editor.ask('documentSymbol')).toMatchObject([
      { name: 'L', location },
      { name: 'f', location },
    ]);
  } finally {
    await editor.stop(() => expect(editor.ask('hover')).rejects.toMatchObject({ code: -32600 }));
  }
});
