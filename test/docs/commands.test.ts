// The lines of `atl` that pages show without their output. Each must succeed in a copy of an example.
import { expect, test } from 'vitest';
import { atl, folderWith, ROOT, shell, soon, startAtl } from '../support/command.js';
import { blockOf, COMMANDS, read } from './pages.js';

// Those with Redis are among the exceptions of scripts.test.ts.
const lines = COMMANDS.filter((line) => line.startsWith('atl ') && !line.includes('--redis'));
const serves = (line) => /^atl playground(?! --save)/.test(line);

const map = (key, entries) =>
  `<mapAttribute key="${key}">${Object.entries(entries)
    .map(([name, value]) => `<mapEntry key="${name}" value="${value}"/>`)
    .join('')}</mapAttribute>`;
const LAUNCH = `<launchConfiguration type="org.eclipse.m2m.atl.adt.launching.atlTransformation">
  <stringAttribute key="ATL File Name" value="Company2Directory.atl"/>
  ${map('Input', { IN: 'Company' })}${map('Output', { OUT: 'Directory' })}
  ${map('Path', { IN: 'company.xmi', OUT: 'out.xmi', Company: 'Company.km3', Directory: 'Directory.km3' })}
</launchConfiguration>`;

const FILES = {
  'Company2Directory.launch': LAUNCH,
  'build.xml': '<project default="all"><target name="all"/></project>',
  'pom.xml': '<project/>',
  'Shop.km3': blockOf('docs/language.md', 'km3'),
  'shop.xmi': blockOf('docs/language.md', 'xml'),
};

test('the pages have such lines', () => expect(lines.length).toBeGreaterThan(10));

test.skipIf(process.platform === 'win32').each(lines.filter((line) => !serves(line)))(
  '%s',
  (line) => {
    expect(shell(folderWith(FILES, 'team-directory'), line)).toEqual({
      status: 0,
      output: expect.not.stringMatching(/error:|warning:/),
    });
  },
);

test.each(lines.filter(serves))('%s serves the page', async (line) => {
  // The page's port may be taken on this machine.
  const { seen } = startAtl(ROOT, line.replace('atl ', '').replace(/--port \d+/, '--port 0'));
  await soon(() => expect(seen.stdout).toContain('Ctrl+C'));
  const response = await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(seen.stdout)[0]);
  expect(await response.text()).toMatch(/^<!doctype html>/i);
});

test('command.md has the flags that --help has', () => {
  const flags = (text, pattern) => Array.from(text.matchAll(pattern), ([, flag]) => flag).sort();
  const help = flags(atl(ROOT, 'run --help').stdout, /^ {2}(?:-\w, )?(--(?!help)[\w-]+)/gm);
  expect(flags(read('docs/command.md'), /^\| (?:`-\w`, )?`(--[\w-]+)/gm)).toEqual(help);
});
