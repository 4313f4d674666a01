// The pages of the manual, and the code that they show.
import { readdirSync, readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);

export const PAGES = [
  'README.md',
  ...readdirSync(new URL('docs', root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (file) => readFileSync(new URL(file, root), 'utf8');

const FENCED = /(?:`([\w./]+)`:\n\n)?^( *)```(\w*)\n([^]*?)^\2```/gm;

/** The fenced blocks. One that follows "`FILE`:" is that file. */
export function blocksOf(page) {
  return Array.from(
    read(page).matchAll(FENCED),
    ({ 1: file, 2: indent, 3: language, 4: text, index }) => ({
      file,
      language: language || 'plain',
      text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
      index,
    }),
  );
}

export const blockOf = (page, language) =>
  blocksOf(page).find((block) => block.language === language).text;

/** Every command that is shown without its output: in `sh` and indented blocks, and within a sentence. */
export const COMMANDS = [...new Set(PAGES.flatMap(commandsOf))];

function commandsOf(page) {
  const prose = read(page).replace(FENCED, '');
  return [
    ...blocksOf(page).flatMap(({ language, text }) => (language === 'sh' ? text.split('\n') : [])),
    ...(prose.match(/(?<=\n\n)(?: {4}.*\n)+/g) ?? []).flatMap((block) => block.split('\n')),
    ...(prose.match(/(?<=`)(?:node (?:bench|scripts)\/|np[mx] )[^`]+(?=`)/g) ?? []),
  ]
    .map((line) => line.replace(/ +#.*/, '').trim())
    .filter(Boolean);
}
