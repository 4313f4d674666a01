import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
