import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';

const candidates = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
export const executablePath = process.env.CHROMIUM ?? candidates.find((file) => existsSync(file));

if (!executablePath) {
  process.stderr.write(
    'Skipping the browser tests: no chromium on PATH, and CHROMIUM is not set.\n',
  );
}

let browser;
afterAll(async () => (await browser)?.close());

/** The test fails if the page throws, or asks for anything but itself. */
export async function openPage(url, options = {}) {
  browser ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  const page = await (
    await browser
  ).newPage({ viewport: { width: 1366, height: 768 }, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url()))
      faults.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  return page;
}

export const pane = (page, name) => page.getByRole('region', { name, exact: true });

export const choose = (within, name) => within.getByRole('tab', { name }).click();

/** Waits until the element has the text. */
export const shows = (locator, text) =>
  expect.poll(() => locator.textContent(), { timeout: 60_000 }).toContain(text);
