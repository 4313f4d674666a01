import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../playground/app/link.js';

const stored = readFileSync(new URL('samples/link-1.txt', import.meta.url), 'utf8').trim();

test('a stored link of version 1 opens', async () => {
  expect(await decodeLink(stored)).toEqual({
    files: [{ name: 'Hello.atl', text: "query Hello = 'Grüß dich';" }],
    choices: [{ role: 'module', name: '', file: 'Hello.atl' }],
  });
});

test('a link keeps any text, and needs no escaping', async () => {
  const project = {
    files: [{ name: '__proto__', text: '\0 😀 \ud800 #?&\r\n'.repeat(50) }],
    choices: [],
  };
  const link = await encodeLink(project);
  expect(link).toMatch(/^v1\.[\w-]+$/);
  expect(await decodeLink(link)).toEqual(project);
});

test('a newer, cut or foreign link gets a message', async () => {
  await expect(decodeLink('v2.abc')).rejects.toMatchObject({ code: 'playground-link-too-new' });
  const foreign = await encodeLink({ files: [null], choices: [] });
  for (const link of [stored.slice(0, -12), 'v1.%%', 'top', foreign]) {
    await expect(decodeLink(link)).rejects.toMatchObject({ code: 'playground-link-damaged' });
  }
});
