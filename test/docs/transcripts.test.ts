// Follows each page that has `console` blocks from top to bottom, as its reader would.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { atl, folderWith, shell } from '../support/command.js';
import { MINI_UML, PROFILE, SHOP } from '../uml/mini-uml.js';
import { blocksOf, PAGES, read } from './pages.js';

const UML_FILES = {
  'org.eclipse.uml2.uml/model/UML.ecore': MINI_UML,
  'Db.profile.uml': PROFILE,
  'shop.uml': SHOP,
};

/** The folder in which the page says that its examples run. */
function folderFor(page) {
  const text = read(page);
  const example = /examples here run in `examples\/([\w-]+)`/.exec(text)?.[1];
  const folder = folderWith(page === 'docs/uml.md' ? UML_FILES : {}, example);
  if (/project that `atl init` writes/.test(text)) atl(folder, 'init');
  return folder;
}

function stepsOf(page) {
  const edits = Array.from(read(page).matchAll(/Change `(.*?)` to `(.*?)`/g), (match) => ({
    index: match.index,
    edit: match.slice(1),
  }));
  return [...blocksOf(page), ...edits].sort((a, b) => a.index - b.index);
}

const COMMAND = /^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm;
/** A failure, or a difference that `atl diff` has found. */
const FAULT = /error:|^(added|removed|changed|moved) /m;

// test/batch has batch.md, whose output holds a time.
const pages = PAGES.filter(
  (page) =>
    page !== 'docs/batch.md' && blocksOf(page).some(({ language }) => language === 'console'),
);

test('the tutorial is among the pages', () => expect(pages).toContain('docs/tutorial.md'));

test.skipIf(process.platform === 'win32').each(pages)('%s goes as it says', (page) => {
  expect.hasAssertions();
  const folder = folderFor(page);
  let lastFile;
  for (const { file, language, text, edit } of stepsOf(page)) {
    if (file) writeFileSync((lastFile = join(folder, file)), text);
    if (edit) writeFileSync(lastFile, readFileSync(lastFile, 'utf8').replace(...edit));
    for (const [, line, shown] of language === 'console' ? text.matchAll(COMMAND) : []) {
      const { status, output } = shell(folder, line);
      expect([line, output, status > 0]).toEqual([line, shown, FAULT.test(shown)]);
    }
  }
});
