import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { atl, folderWith, ROOT } from '../support/command.js';

const page = readFileSync(join(ROOT, 'docs/command.md'), 'utf8');
const commands = Array.from(
  page.matchAll(/^\$ atl (.*)\n((?:(?!\$ |```).*\n)*)/gm),
  ([, words, shown]) => ({ words, shown }),
);

test.each(commands)('atl $words prints what the page shows', ({ words, shown }) => {
  const { status, stdout, stderr } = atl(folderWith({}, 'team-directory'), words);
  expect(stdout + stderr).toBe(shown);
  expect(status === 0).toBe(!shown.includes('error:'));
});

test('the page has the flags that --help has', () => {
  const flags = (text, pattern) => Array.from(text.matchAll(pattern), ([, flag]) => flag).sort();
  const help = flags(atl(ROOT, 'run --help').stdout, /^ {2}(?:-\w, )?(--(?!help)[\w-]+)/gm);
  expect(flags(page, /^\| (?:`-\w`, )?`(--[\w-]+)/gm)).toEqual(help);
});
