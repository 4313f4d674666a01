// Runs every example of the language reference.
import { format, resolveConfig } from 'prettier';
import { describe, expect, it } from 'vitest';
import { bare, runAtl, valueOf } from '../guide/library.js';
import { ocl } from '../runtime/ocl.js';
import { blocksOf, read } from './pages.js';
import { standardLibraryPage } from './standard-library-page.js';

it('has a standard-library.md that is current', async () => {
  const options = { ...(await resolveConfig(import.meta.url)), parser: 'markdown' };
  const text = await format(standardLibraryPage(), options);
  await expect(text).toMatchFileSnapshot('../../docs/standard-library.md');
});

describe('language.md', () => {
  const blocks = blocksOf('docs/language.md');
  const files = { 'Shop.km3': blocks[0].text, IN: blocks[1].text };

  const lines = blocks.flatMap((b) => (b.language === 'ocl' ? b.text.trim().split('\n') : []));
  it.each(lines.map((line) => line.split(/ +-- /)))('%s is %s', (expression, value) => {
    expect(valueOf(expression, '', { files, dialect: 'emfvm' })).toBe(value);
  });

  const units = blocks.flatMap(({ language, text }, i) =>
    language === 'atl' ? [[/(?:module|query) \w+/.exec(text)[0], text, blocks[i + 1]]] : [],
  );
  it.each(units)('%s gives what follows it', (_, text, expected) => {
    const isModule = expected.language === 'xml';
    const { printed, written } = runAtl(text, { files, outputs: isModule ? ['OUT'] : [] });
    expect(bare(isModule ? written.get('OUT.xmi') : printed.join('\n'))).toBe(bare(expected.text));
  });
});

describe('differences.md', () => {
  const cellsOf = (line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) =>
        cell
          .trim()
          .replaceAll('\\|', '|')
          .replace(/^`(.*)`$/, '$1'),
      );
  const claims = read('docs/differences.md')
    .split('\n\n')
    .filter((block) => /^\|.* Expression /.test(block))
    .flatMap((table) => {
      const [head, , ...rows] = table.trim().split('\n').map(cellsOf);
      return head[0] === 'Dialect'
        ? rows.map((cells) => cells.slice(0, 3))
        : rows.flatMap(([text, ...values]) => values.map((value, i) => [head[i + 1], text, value]));
    });

  it.each(claims)('in %s, %s is %s', (dialect, expression, value) => {
    for (const optimize of [true, false]) {
      expect(ocl(expression, { dialect, optimize }).replace(/^error.*/, 'fails')).toBe(value);
    }
  });
});
