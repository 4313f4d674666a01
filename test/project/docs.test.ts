import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { atl, folderWith, ROOT } from '../support/command.js';

// A block after "`FILE`:" is that file; a console block is run.
test.each(['projects', 'testing', 'moving-from-eclipse'])('the examples of docs/%s.md', (name) => {
  const page = readFileSync(join(ROOT, `docs/${name}.md`), 'utf8');
  const folder = folderWith();
  if (!page.includes('$ atl init')) atl(folder, 'init');
  let commands = 0;
  for (const [, file, block] of page.matchAll(/(?:`([\w./]+)`:\n\n)?```\w+\n([^]*?)```/g)) {
    if (file) writeFileSync(join(folder, file), block);
    for (const [, words, shown] of block.matchAll(/^\$ atl (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { status, stdout, stderr } = atl(folder, words);
      expect([words, stdout + stderr, status]).toEqual([words, shown, 0]);
      commands++;
    }
  }
  expect(commands).toBeGreaterThan(1);
});
