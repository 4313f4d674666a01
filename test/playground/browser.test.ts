import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { atl, CLI, folderWith } from '../support/command.js';
import { choose, executablePath, openPage, pane, shows } from './browser.js';

const MARKUP = '</script><img src=x onerror=alert(1)>';
const tourFile = (name) =>
  readFileSync(new URL(`../../playground/tour/${name}`, import.meta.url), 'utf8');
const withMarkup = {
  'Marked.atl': `module Marked; create OUT : Site from IN : Music;
    rule "${MARKUP}" { from a : Music!Album to p : Site!Page (title <- a.title.debug('$&')) }
    rule Idle { from a : Music!Track (false) to p : Site!Page }`,
  'Music.km3': tourFile('Music.km3'),
  'Site.km3': tourFile('Site.km3'),
  'in.xmi': tourFile('music.xmi').replace('Lazy Days', MARKUP.replaceAll('<', '&lt;')),
};

let server;
let address;

beforeAll(async () => {
  server = spawn(process.execPath, [CLI, 'playground', '--port', '0']);
  [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
});

afterAll(() => void server.kill());

async function rewrite(page, text) {
  await page.locator('.code .cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function openEndless() {
  const page = await openPage(address);
  // On a slow machine the first example says that it is running, too.
  await shows(page.getByRole('status'), 'Ran in');
  await rewrite(page, readFileSync(new URL('../debug/shop/Endless.atl', import.meta.url), 'utf8'));
  await shows(page.getByRole('status'), 'Running');
  return page;
}

function open(page, files) {
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: '',
    buffer: Buffer.from(content),
  }));
  return page.locator('input[type=file]').setInputFiles(chosen);
}

async function expectMarkupAsText(page) {
  const output = pane(page, 'Output');
  await output.getByRole('button', { name: '</script>' }).click();
  await shows(pane(page, 'Trace'), `rule ${MARKUP}`);
  await choose(output, 'Tree');
  await shows(output, MARKUP);
  await choose(page, 'Console');
  await shows(pane(page, 'Details'), `$&: '${MARKUP}'`);
  expect(await page.locator('img[src]').count()).toBe(0);
}

test('atl playground serves the page on loopback, and nothing else', async () => {
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(address)).text()).toContain('<title>ATL Playground</title>');
  expect((await fetch(`${address}cli.js`)).status).toBe(404);
  expect(atl('.', `playground --port ${new URL(address).port}`).stderr).toContain('it is in use');
});

describe.skipIf(!executablePath)('in Chromium', () => {
  test('an edit changes the output, and a link reopens it', async () => {
    const page = await openPage(address);
    await shows(pane(page, 'Output'), "title = 'Lazy Days'");
    await rewrite(page, tourFile('Rules.atl').replace('album.title', 'album.title.toUpper()'));
    await shows(pane(page, 'Output'), "title = 'LAZY DAYS'");
    await page.getByRole('button', { name: 'Share' }).click();
    const other = await openPage(await page.getByRole('textbox', { name: 'Link' }).inputValue());
    await shows(pane(other, 'Output'), "title = 'LAZY DAYS'");
    await other.goto(`${address}#v2.abc`);
    await shows(other.getByRole('dialog'), 'version 2');
  });

  test('trace links lead both ways, by mouse and by keyboard', async () => {
    const page = await openPage(`${address}#tour/bindings`);
    await pane(page, 'Output').getByRole('button', { name: 'Flatten' }).click();
    await shows(pane(page, 'Input').locator('.box.lit'), 'seconds = 412');
    await shows(page.locator('.cm-line.lit').first(), 'rule Track2Section');

    await choose(pane(page, 'Input'), 'Tree');
    await page.getByRole('tree').focus();
    for (const key of ['Home', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await shows(pane(page, 'Output').locator('.box.lit'), "title = 'Ordered Set'");

    await page.locator('.cm-line', { hasText: 'track.title' }).click();
    await shows(pane(page, 'Trace'), 'applied 3 times');
    expect(await pane(page, 'Output').locator('.box.lit').count()).toBe(3);
  });

  test('the language server underlines a mistake, and completes', async () => {
    const page = await openPage(`${address}#tour/mistakes`);
    await shows(pane(page, 'Details'), "Did you mean 'title'?");
    await page.locator('.cm-lintRange', { hasText: 'titel' }).dblclick();
    await page.keyboard.type('ye');
    await page.getByRole('option', { name: 'year' }).waitFor();
  });

  test('an endless run can be stopped, and the next one works', async () => {
    const page = await openEndless();
    await page.getByRole('button', { name: 'Stop' }).click();
    await shows(page.getByRole('status'), 'Stopped');
    await rewrite(page, 'query Short = 6 * 7;');
    await shows(pane(page, 'Output'), '42');
  });

  test('an edit just before Stop does not start the run again', async () => {
    const page = await openEndless();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await page.keyboard.insertText(' ');
    await page.getByRole('button', { name: 'Stop' }).dispatchEvent('click');
    await page.clock.runFor(5000);
    expect(await page.getByRole('status').textContent()).toBe('Stopped');
  });

  test('saved as a file it works offline, opens files, and keeps markup as text', async () => {
    const file = join(folderWith(), 'playground.html');
    atl('.', ['playground', '--save', file]);
    const page = await openPage(pathToFileURL(file).href, { offline: true });
    await open(page, withMarkup);
    await expectMarkupAsText(page);
    const saving = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download output' }).click();
    expect(readFileSync(await (await saving).path(), 'latin1')).toContain(
      'Page title="Ordered Set"',
    );
  });

  test('on a phone, a large model is a tree with few rows in the page', async () => {
    const page = await openPage(address, { viewport: { width: 375, height: 700 } });
    const albums = Array.from({ length: 3000 }, (_, i) => `<albums title="No. ${i}"/>`).join('');
    await open(page, { 'many.xmi': `<Artist xmlns="Music">${albums}</Artist>` });
    await choose(page, 'Output');
    await shows(pane(page, 'Output'), 'Too large for a diagram');
    await page.getByRole('tree').focus();
    for (const key of ['End', 'Enter']) await page.keyboard.press(key);
    await pane(page, 'Trace').getByRole('button', { name: "Album 'No. 2999'" }).click();
    await shows(pane(page, 'Input').getByRole('treeitem', { selected: true }), 'No. 2999');
    expect(await page.locator('[role=treeitem]').count()).toBeLessThan(200);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
  });

  test('a report shows rules, unmatched elements and links, and keeps markup as text', async () => {
    const folder = folderWith(withMarkup);
    expect(atl(folder, 'run Marked.atl -i in.xmi -o out.xmi --report report.html').status).toBe(0);
    const page = await openPage(pathToFileURL(join(folder, 'report.html')).href, { offline: true });
    await shows(page.getByRole('row', { name: 'Idle' }), 'never fired');
    await shows(page.getByRole('row', { name: MARKUP }), 'matched2');
    await choose(page, 'Unmatched');
    await shows(pane(page, 'Details'), 'Track · 3 elements in IN');
    await expectMarkupAsText(page);
  });
});
