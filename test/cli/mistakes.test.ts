// The first mistakes that one makes with the command.
import { expect, test } from 'vitest';
import { atl, folderWith } from '../support/command.js';

const RUN = 'run Company2Directory.atl -i company.xmi';
const attempt = (words) => atl(folderWith({ 'out/keep': '' }, 'team-directory'), words);

test.each([
  [`${RUN} -o d.xmi -m Compny=Company.km3`, 0, "no metamodel 'Compny'. For 'Company' it uses"],
  [
    `${RUN} -o out`,
    1,
    'Cannot write out: it is a folder. [cannot-write]\n  Give the name of a file.',
  ],
  [
    'convert out d.json',
    1,
    'Cannot read out: it is a folder. [cannot-read]\n  Give the name of a file.',
  ],
  ['convert absent.xmi d.json', 1, "There is no file 'absent.xmi'."],
  ['validate company.xmi', 1, 'give its metamodel, as with -m FILE'],
  [`${RUN} -o -`, 2, 'give /dev/stdout'],
  [`${RUN} -o Company2Directory.atl`, 2, 'must not replace a program'],
  [`${RUN} -o OUT=a.xmi -o OUT=b.xmi`, 2, "'OUT' is given twice"],
  ['diff a b --format x', 2, '--format <NAME>'],
  ['test', 1, "Go to a project's folder"],
])('atl %s', (words, status, message) => {
  expect(attempt(words)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test('a further metamodel under a name of its own gets no warning', () => {
  expect(attempt(`${RUN} -o d.xmi -m Extra=Company.km3`)).toMatchObject({ status: 0, stderr: '' });
});

test.each(['worker', 'batch Company2Directory.atl -i company.xmi -o d.xmi'])(
  'a malformed --redis is a wrong command line for atl %s, and is not repeated',
  (words) => {
    const { status, stderr } = attempt(`${words} --redis :secret`);
    expect([status, stderr.includes('bad-redis-url'), stderr.includes('secret')]).toEqual([
      2,
      true,
      false,
    ]);
  },
);

test('a new project passes check and fmt, and a wrong name of a case gets a remedy that fits', () => {
  const folder = folderWith();
  const statuses = ['init', 'check . --strict', 'fmt --check .'].map(
    (words) => atl(folder, words).status,
  );
  expect(statuses).toEqual([0, 0, 0]);
  expect(atl(folder, 'test absent').stderr).toContain('Give part of a name');
});

test.each(['run company.xmi', 'check Company.km3', 'fmt company.xmi'])(
  'atl %s gives one message',
  (words) => {
    const { status, stdout, stderr } = attempt(words);
    expect([status, (stdout + stderr).match(/\[[\w-]+\]$/gm)]).toEqual([1, ['[not-atl]']]);
  },
);
