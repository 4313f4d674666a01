import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { atl, folderWith, ROOT } from '../support/command.js';

const table = readFileSync(join(ROOT, 'examples/README.md'), 'utf8');
const rows = Array.from(table.matchAll(/^\| `([\w-]+)` .*`atl (.*)` \|$/gm), ([, name, words]) => ({
  name,
  words,
}));

function filesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return Object.fromEntries(
    names.map((name) => [name, readFileSync(join(folder, name), 'latin1')]),
  );
}

test('the table has every example', () => {
  const folders = readdirSync(join(ROOT, 'examples')).filter((name) => !name.includes('.'));
  expect(rows.map(({ name }) => name).sort()).toEqual(folders.sort());
});

for (const flag of ['', '--no-optimize']) {
  test.each(rows)(`$name gives what is expected ${flag}`, ({ name, words }) => {
    const folder = folderWith({}, name);
    const { 'stdout.txt': stdout = '', ...files } = filesIn(join(folder, 'expected'));
    expect(atl(folder, `${words} ${flag}`)).toEqual({ status: 0, stdout, stderr: '' });
    expect(filesIn(join(folder, 'out'))).toEqual(files);
  });
}

test('the examples and the tour are formatted', () => {
  expect(atl(ROOT, 'fmt --check examples playground/tour')).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('the checker finds nothing in them, but in the step of the tour that shows mistakes', () => {
  const findings = JSON.parse(atl(ROOT, 'check examples playground/tour --format json').stdout);
  expect(findings.map(({ file, code }) => `${basename(file)} ${code}`)).toEqual([
    'Mistakes.atl unknown-feature',
    'Mistakes.atl unresolved-binding',
  ]);
});

test('shop-schema gives each class the join tables that it inherits, and none to an abstract one', () => {
  const folder = folderWith(
    {
      'zoo.km3': `package Zoo {
        abstract class Animal { reference prey[*] : Animal; }
        class Owl extends Animal {}
      }`,
    },
    'shop-schema',
  );
  const { stdout, stderr } = atl(folder, 'run Ecore2Sql.atl -i zoo.km3 -o /dev/stdout --validate');
  expect(stderr).toBe('');
  expect(stdout.match(/(?<=<(?:tables|sql:Table) name=")\w+/g)).toEqual(['owl', 'owl_prey']);
});
