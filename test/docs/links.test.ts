import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, read } from './pages.js';

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('the README lists every page', () => {
  const [readme, ...pages] = PAGES;
  expect(pages.filter((page) => !read(readme).includes(`(${page})`))).toEqual([]);
});

test.each(PAGES)('each link of %s leads to a file, and to its heading', (page) => {
  const links = read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g);
  const broken = [...links].filter(([, path, anchor]) => {
    const file = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
