import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { atl, CLI, folderWith, ROOT, soon, startAtl } from '../support/command.js';

const RUN = 'run Company2Directory.atl -i company.xmi -o out.xmi';
const STACK = /^\s+at .*:\d+/m;
const company = (files = {}) => folderWith(files, 'team-directory');
const read = (folder, file) => readFileSync(join(folder, file), 'utf8');
const temporaries = (folder) => readdirSync(folder).filter((name) => name.endsWith('.tmp'));
const query = (body, helpers = '') => folderWith({ 'Q.atl': `query Q = ${body};\n${helpers}` });
/** Takes 2 to the power of n steps, on a shallow stack. */
const SPIN = `helper def : spin(n : Integer) : Integer =
  if n = 0 then 1 else thisModule.spin(n - 1) + thisModule.spin(n - 1) endif;`;

describe('the command line', () => {
  test('--help lists the commands, and no arguments are a mistake', () => {
    expect(atl(ROOT, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^ {2}run +run a/m),
    });
    expect(atl(ROOT, '')).toMatchObject({ status: 2, stdout: '' });
    expect(atl(ROOT, 'help run').stdout).toContain('Examples:');
    expect(atl(ROOT, '--version').stdout).toBe(
      `${JSON.parse(read(ROOT, 'package.json')).version}\n`,
    );
  });

  test.each([
    ['rnu', "Did you mean 'run'?"],
    [`${RUN} --timing`, '--timings'],
    [`${RUN} --dialect x`, 'emfvm, emftvm, guide'],
    [`${RUN} -i IM=company.xmi`, "Did you mean 'IN'?"],
    [`${RUN} -m other.km3`, '-m NAME=other.km3'],
    [`${RUN} -o OUT=`, 'NAME=FILE'],
    ['run Company2Directory.atl company.xmi', '-i company.xmi'],
    ['run Lost.atl -i company.xmi', '-m Nowhere=FILE'],
  ])('%s exits with 2', (words, remedy) => {
    const folder = company({ 'Lost.atl': 'module Lost; create OUT : Nowhere from IN : Company;' });
    expect(atl(folder, words)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(remedy),
    });
  });

  test('a misspelled file gets the right name', () => {
    const { status, stderr } = atl(company(), RUN.replace('company.xmi', 'compnay.xmi'));
    expect([status, stderr]).toEqual([1, expect.stringContaining("Did you mean 'company.xmi'?")]);
  });

  test('an output without a file is a warning', () => {
    const { status, stderr } = atl(company(), 'run Company2Directory.atl -i company.xmi');
    expect([status, stderr]).toEqual([0, expect.stringContaining('-o OUT=FILE')]);
  });

  test('--timings prints one line of JSON', () => {
    const timings = JSON.parse(atl(company(), `${RUN} --timings`).stderr);
    expect(Object.keys(timings)).toEqual(['compile', 'load', 'run', 'save']);
    expect(Math.min(...Object.values<number>(timings))).toBeGreaterThan(0);
  });

  test('--profile counts the calls of rules and helpers', () => {
    const { stderr } = atl(company(), `${RUN} --profile`);
    expect(stderr).toMatch(/ 3 {2}rule Employee2Card \(Company2Directory.atl:22\)/);
    expect(stderr).toMatch(/ 3 {2}helper email \(Company2Directory.atl:8\)/);
  });

  test('--validate refuses an invalid output', () => {
    const folder = company();
    expect(atl(folder, `${RUN} --validate`).status).toBe(0);
    const whole = read(folder, 'out.xmi');
    const module = read(folder, 'Company2Directory.atl').replace('email <- employee.email,', '');
    writeFileSync(join(folder, 'Company2Directory.atl'), module);
    expect(atl(folder, `${RUN} --validate`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('email'),
    });
    expect(read(folder, 'out.xmi')).toBe(whole);
  });
});

test.each(['', ', trace : TRACE'])(
  "EMFTVM's trace model is written, with '%s' in the header",
  (declared) => {
    const folder = company();
    const module = read(folder, 'Company2Directory.atl').replace(
      'OUT : Directory',
      `OUT : Directory${declared}`,
    );
    writeFileSync(join(folder, 'Company2Directory.atl'), module);
    expect(atl(folder, `${RUN} --dialect emftvm -o trace=trace.xmi`)).toMatchObject({
      status: 0,
      stderr: '',
    });
    const [, card] = read(folder, 'trace.xmi').split('<rules rule="Employee2Card">');
    expect(Array.from(card.matchAll(/href="(.*)"/g), ([, href]) => href).slice(-2)).toEqual([
      'company.xmi#//@teams.1/@members.0',
      'out.xmi#//@cards.2',
    ]);
  },
);

describe('failures', () => {
  test('name the place, the calls, the element and what the checker finds', () => {
    const folder = company({ 'out.xmi': 'earlier' });
    const module = read(folder, 'Company2Directory.atl').replace('.domain', '.domian');
    writeFileSync(join(folder, 'Company2Directory.atl'), module);
    const { status, stderr } = atl(folder, RUN);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^Company2Directory.atl:9:\d+: error: .*domian/);
    expect(stderr).toMatch(/in helper email .*\n {2}in rule Employee2Card .* on Employee/);
    expect(stderr).toContain("'atl check' finds");
    expect(stderr).not.toMatch(STACK);
    expect(read(folder, 'out.xmi')).toBe('earlier');
  });

  test('keep what was printed, and write no file of writeTo', () => {
    const folder = query(`Sequence{'a'.println(), 'b'.writeTo('b.txt'), 1.nothing()}`);
    expect(atl(folder, 'run Q.atl')).toMatchObject({ status: 1, stdout: 'a\n' });
    expect(readdirSync(folder)).toEqual(['Q.atl']);
  });

  test('a disk that takes no more leaves the earlier output', () => {
    const folder = company({ 'out.xmi': 'earlier' });
    const limited = ['-c', 'trap "" XFSZ; ulimit -f 0; exec "$@"', 'sh', process.execPath, CLI];
    const { status, stderr } = spawnSync('sh', [...limited, ...RUN.split(' ')], { cwd: folder });
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining('[cannot-write]')]);
    expect([read(folder, 'out.xmi'), temporaries(folder)]).toEqual(['earlier', []]);
  });

  test.each(['SIGINT', 'SIGTERM'] as const)(
    '%s leaves the earlier output, and no temporary file',
    async (signal) => {
      const folder = query(`Sequence{'new'.writeTo('a.txt'), thisModule.spin(60)}`, SPIN);
      writeFileSync(join(folder, 'a.txt'), 'earlier');
      const { child, ended } = startAtl(folder, 'run Q.atl --max-memory 200');
      await soon(() => expect(temporaries(folder)).toHaveLength(1));
      child.kill(signal);
      expect(await ended).toBe(signal);
      expect([read(folder, 'a.txt'), temporaries(folder)]).toEqual(['earlier', []]);
    },
  );

  test('running out of memory is said plainly', () => {
    const tree = `helper def : tree(n : Integer) : OclAny =
      if n = 0 then 0 else Sequence{thisModule.tree(n - 1), thisModule.tree(n - 1)} endif;`;
    const { status, stderr } = atl(query('thisModule.tree(40)', tree), 'run Q.atl --max-memory 64');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: Memory ran out while running Q.atl: the limit is 64 MB/),
    ]);
  });
});

describe('recursion', () => {
  const depth = `helper def : depth(n : Integer) : Integer = if n = 0 then 0 else 1 + thisModule.depth(n - 1) endif;`;

  test.each(['', '--no-optimize', '--profile'])('goes 100,000 deep and prints once %s', (flag) => {
    const folder = query(`Sequence{'once'.println(), thisModule.depth(100000)}->last()`, depth);
    expect(atl(folder, `run Q.atl ${flag}`)).toMatchObject({ status: 0, stdout: 'once\n100000\n' });
  });

  test('without an end gives a short chain of calls', () => {
    const { status, stderr } = atl(query('thisModule.depth(-1)', depth), 'run Q.atl');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/recursion-too-deep[^]*in helper depth[^]*more calls/),
    ]);
    expect(stderr.split('\n').length).toBeLessThan(60);
  });
});

describe('files', () => {
  test('a link stays a link, and permissions stay', () => {
    const folder = company({ 'real.xmi': '' });
    chmodSync(join(folder, 'real.xmi'), 0o640);
    symlinkSync('real.xmi', join(folder, 'out.xmi'));
    expect(atl(folder, RUN).status).toBe(0);
    expect(lstatSync(join(folder, 'out.xmi')).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder, 'real.xmi')).mode & 0o777).toBe(0o640);
    expect(read(folder, 'real.xmi')).toBe(read(folder, 'expected/directory.xmi'));
  });

  test('a model goes from one pipe to another', () => {
    const folder = company();
    const script =
      'cat company.xmi | "$@" run Company2Directory.atl -i /dev/stdin -o /dev/stdout | cat';
    const { stdout } = spawnSync('sh', ['-c', script, 'sh', process.execPath, CLI], {
      cwd: folder,
    });
    expect(String(stdout)).toBe(read(folder, 'expected/directory.xmi'));
  });

  test('a file can be refined onto itself', () => {
    const folder = folderWith({}, 'task-cleanup');
    expect(atl(folder, 'run Cleanup.atl -i board.xmi -o board.xmi').status).toBe(0);
    expect(read(folder, 'board.xmi')).toBe(read(folder, 'expected/board.xmi'));
  });

  test('a reader that leaves early does not stop the run', async () => {
    const lines = `helper def : lines(n : Integer) : OclAny =
      if n = 0 then 'a line'.println() else Sequence{thisModule.lines(n - 1), thisModule.lines(n - 1)}->size() endif;`;
    const folder = query(`Sequence{thisModule.lines(16), 'x'.writeTo('done.txt')}->size()`, lines);
    const { child, seen, ended } = startAtl(folder, 'run Q.atl');
    child.stdout.destroy();
    expect([await ended, seen.stderr, existsSync(join(folder, 'done.txt'))]).toEqual([0, '', true]);
  });

  test('--watch survives an error and an endless run', async () => {
    const folder = query('1 +');
    const { seen } = startAtl(folder, 'run Q.atl --watch');
    // In one step, or the watcher could see half of an edit and run twice for it.
    const edit = (text) => {
      writeFileSync(join(folder, 'Q.new'), text);
      renameSync(join(folder, 'Q.new'), join(folder, 'Q.atl'));
    };
    await soon(() => expect(seen.stderr).toContain('Failed.'));
    edit(`query Q = Sequence{''.writeTo('a.txt'), thisModule.spin(60)};\n${SPIN}`);
    await soon(() => expect(temporaries(folder)).toHaveLength(1));
    edit('query Q = 1 + 2;');
    // The two streams arrive in any order.
    await soon(() =>
      expect(seen).toEqual({ stdout: '3\n', stderr: expect.stringContaining('Done.') }),
    );
    expect(temporaries(folder)).toEqual([]);
  });
});
