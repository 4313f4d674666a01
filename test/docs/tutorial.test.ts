import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { execSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { atl, CLI, folderWith, ROOT } from '../support/command.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

test('the tutorial goes as it says', () => {
  const folder = folderWith();
  const steps = /(?:`([\w.]+)`:\n\n)?```\w+\n([^]*?)```|Change `(.*?)` to `(.*?)`/g;
  let lastFile;
  let commands = 0;
  for (const [, file, block = '', old, mended] of read('docs/tutorial.md').matchAll(steps)) {
    if (file) writeFileSync((lastFile = join(folder, file)), block);
    if (old) writeFileSync(lastFile, readFileSync(lastFile, 'utf8').replace(old, mended));
    for (const [, line, shown] of block.matchAll(/^\$ atl (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const words = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
      const { status, stdout, stderr } = atl(folder, words);
      expect([line, stdout + stderr, status]).toEqual([
        line,
        shown,
        shown.includes('error:') ? 1 : 0,
      ]);
      commands++;
    }
  }
  expect(commands).toBe(6);
});

test("the README's example runs", () => {
  const [, words] = /^npm ci && node dist\/cli\.js (.*)$/m.exec(read('README.md'));
  const folder = folderWith();
  const command = `"${process.execPath}" "${CLI}" ${words.replace('out/', `${folder}/`)}`;
  execSync(command, { cwd: ROOT });
  expect(readFileSync(join(folder, 'directory.xmi'), 'utf8')).toBe(
    read('examples/team-directory/expected/directory.xmi'),
  );
});

test('the README lists every page, and no page has a broken link', () => {
  const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  expect(pages.filter((name) => !read('README.md').includes(`(docs/${name})`))).toEqual([]);
  const broken = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([\w./-]+\.(?:md|png))[#)]/g), ([, link]) =>
      join(dirname(page), link),
    ).filter((file) => !existsSync(join(ROOT, file))),
  );
  expect(broken).toEqual([]);
});
