// All other commands of the pages: benchmarks and comparisons, at a tiny scale and with our own
// command as the peer. Nothing here looks at a time. A new command needs a row in one of the tables.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith, ROOT, shell } from '../support/command.js';
import { COMMANDS, read } from './pages.js';

const NOT_RUN_HERE = [
  [/^npm ci && npm test$|^npx vitest run \S+ -u$/, 'it runs these tests'],
  [/^npm install /, 'it needs a registry, and changes the machine'],
  [/^npm run api\b/, 'test/package runs it; with --update it would change the checkout'],
  [/^npm run vsix$/, 'it builds dist/ anew, under the other tests'],
  [/^code --install-extension /, 'it needs an editor'],
  [/^atl .*--redis /, 'test/batch runs it, with a Redis of its own'],
];

/** How a command starts, what is added to make it small, and what it must print. */
const RUN = [
  ['npm run bench', '--runs 1 --scale 0.001 --only Search', /Search, 20 elements[^]*peer 1/],
  ['node bench/check.js', '', /^0 problems/],
  ['node bench/mutation/run.js', '"$FOLDER/subjects"', /│ all +│ [1-9]/],
  ['node bench/batch/many-models.js', '2 1', /^2 models[^]*All outputs are identical/],
  ['node bench/batch/one-model.js', '1 0.001', /^plain bindings, 300 elements[^]* 16 elements/],
  ['node scripts/bench-editor.js', '--edits 2 --settle 0', / 0 errors[^]*2 edits/],
  ['node scripts/check-formatter.js', '', /^2 passed, 0 failed/],
  ['node scripts/compare-expressions.js', '--count 20', /"same":20,"different":0/],
  ['node scripts/compare-transformations.js', '', /1 transformations, 1 runs\n {2}1 agree\n/],
];

const PLACEHOLDERS = [
  [' FOLDER', ' "$FOLDER"'],
  [' MODULE.atl', ' "$FOLDER/Company2Directory.atl"'],
  [/ NAME=METAMODEL\S*/, ' "Company=$FOLDER/Company.km3"'],
  ['--peer eclipse-atl', '--peer "$FOLDER/peer.sh"'],
  ['--keep ', '--keep "$FOLDER"/'],
];

const CASE = {
  name: 'directory',
  module: 'Company2Directory.atl',
  metamodels: { Company: 'Company.km3', Directory: 'Directory.km3' },
  inputs: { IN: 'company.xmi' },
  outputs: { OUT: 'directory.xmi' },
};
const FILES = {
  'peer.sh': `#!/bin/sh\nexec node "${CLI}" "$@"`,
  'cases.json': JSON.stringify({ cases: [CASE] }),
  'subjects/copy/M.km3': 'package M { class A { attribute name : String; } datatype String; }',
  'subjects/copy/module.atl': `module Copy; create OUT : M from IN : M;
    rule A { from a : M!A to b : M!A (name <- a.name) }`,
};

const README_EXAMPLE = 'npm ci && node dist/cli.js run ';
const commandWith = (start) => COMMANDS.filter((line) => line.startsWith(start));

test('no command of a page is left out, and no exception is idle', () => {
  // commands.test.ts takes those of `atl`.
  const starts = ['atl ', README_EXAMPLE, ...RUN.map(([start]) => start)];
  const isTaken = (line) =>
    starts.some((start) => line.startsWith(start)) ||
    NOT_RUN_HERE.some(([kind]) => kind.test(line));
  expect(COMMANDS.filter((line) => !isTaken(line))).toEqual([]);
  expect(NOT_RUN_HERE.filter(([kind]) => !COMMANDS.some((line) => kind.test(line)))).toEqual([]);
});

describe.skipIf(process.platform === 'win32')('in the checkout', () => {
  test("the README's example", () => {
    const folder = folderWith();
    const [line] = commandWith(README_EXAMPLE);
    const result = shell(ROOT, line.replace('npm ci && ', '').replace('out/', `"${folder}"/`));
    expect(result).toEqual({ status: 0, output: '' });
    expect(readFileSync(join(folder, 'directory.xmi'), 'utf8')).toBe(
      read('examples/team-directory/expected/directory.xmi'),
    );
  });

  test.each(RUN)('%s', (start, small, printed) => {
    expect.hasAssertions();
    for (const line of commandWith(start)) {
      const folder = folderWith(FILES, 'team-directory');
      const filled = PLACEHOLDERS.reduce((text, pair) => text.replace(...pair), line);
      const script = `FOLDER="${folder}"; chmod +x "$FOLDER/peer.sh"; ${filled} ${small}`;
      expect(shell(ROOT, script)).toEqual({ status: 0, output: expect.stringMatching(printed) });
    }
  });
});
