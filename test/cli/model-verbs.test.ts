import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { atl, folderWith } from '../support/command.js';

const TREE = `-- @nsURI urn:tree
package Tree {
  class Node {
    attribute name : String;
    reference children[*] ordered container : Node oppositeOf parent;
    reference parent[0-1] : Node oppositeOf children;
    reference link[0-1] : Node;
  }
}
package PrimitiveTypes { datatype String; }`;

const node = (name, inside = '') => `<children name="${name}">${inside}</children>`;
const tree = (...children) =>
  `<t:Node xmlns:t="urn:tree" name="root">${children.join('')}</t:Node>`;
const folderOf = (files = {}) =>
  folderWith({ 'Tree.km3': TREE, 'a.xmi': tree(node('x'), node('y')), ...files });

describe('atl validate', () => {
  test('counts the elements of a valid model', () => {
    const { status, stderr } = atl(folderOf(), 'validate a.xmi -m Tree.km3');
    expect([status, stderr]).toEqual([0, 'a.xmi: 3 elements, valid\n']);
  });

  test('gives a verdict on each file, and shows only the first problems of a kind', () => {
    const folder = folderOf({ 'bad.xmi': tree('<children/>'.repeat(23)) });
    const { status, stderr } = atl(folder, 'validate bad.xmi a.xmi -m Tree.km3');
    expect(status).toBe(1);
    expect(stderr).toContain("'name'");
    expect(stderr).toContain('bad.xmi: 24 elements, 23 problems (3 not shown)');
    expect(stderr).toContain('a.xmi: 3 elements, valid');
  });

  test('gives the line on which the element starts, in XMI and in JSON', () => {
    const folder = folderOf({
      'bad.xmi': tree('\n', node('x', '\n<children\n/>'), '\n<children/>'),
      'bad.json': `\n{"eClass": "urn:tree#//Node", "children": [\n{"name": "x"},\n{\n"children": [\n{}]}]}`,
    });
    const { stderr } = atl(folder, 'validate bad.xmi bad.json -m Tree.km3');
    expect(stderr.match(/^\S+(?=: error)/gm)).toEqual([
      'bad.xmi:3',
      'bad.xmi:5',
      'bad.json:2',
      'bad.json:4',
      'bad.json:6',
    ]);
  });

  test('names a file that is missing, and goes on', () => {
    const { status, stderr } = atl(folderOf(), 'validate none.xmi a.xmi -m Tree.km3');
    expect(status).toBe(1);
    expect(stderr).toMatch(/none\.xmi[^]*a\.xmi: 3 elements, valid/);
    expect(stderr).not.toContain('    at ');
  });
});

describe('atl convert', () => {
  const CONVERT = 'convert a.xmi -m Tree.km3';

  test('takes the file to write as an argument or with -o, and can print it', () => {
    const folder = folderOf();
    const { stdout } = atl(folder, `${CONVERT} -o /dev/stdout --to json`);
    expect(JSON.parse(stdout)).toMatchObject({ name: 'root' });
    for (const words of ['b.json', '-o c.json']) {
      expect(atl(folder, `${CONVERT} ${words}`)).toEqual({ status: 0, stdout: '', stderr: '' });
      expect(readFileSync(join(folder, words.slice(-6)), 'utf8')).toBe(stdout);
    }
  });

  test('without -m, takes an .xmi file for plain XML only when told to', () => {
    const folder = folderOf();
    const { status, stderr } = atl(folder, 'convert a.xmi b.json');
    expect([status, stderr]).toEqual([1, expect.stringContaining('-m FILE')]);
    expect(atl(folder, 'convert a.xmi b.json --from xml').status).toBe(0);
  });

  test.each([
    ['', '[no-file-to-write]'],
    ['b.json -o c.json', '[two-files-to-write]'],
    ['-', 'give /dev/stdout'],
    ['-o T.atl', 'must not replace a program'],
  ])("refuses '%s' as the file to write", (words, code) => {
    const { status, stderr } = atl(folderOf(), `${CONVERT} ${words}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining(code)]);
  });
});

describe('atl diff', () => {
  test('lists what was added, as text and as JSON', () => {
    const folder = folderOf({ 'b.xmi': tree(node('x'), node('y'), node('extra')) });
    const text = atl(folder, 'diff a.xmi b.xmi -m Tree.km3');
    expect(text).toMatchObject({ status: 1, stdout: expect.stringContaining('extra') });
    const json = atl(folder, 'diff a.xmi b.xmi -m Tree.km3 --format json');
    expect(JSON.parse(json.stdout)).toMatchObject([{ kind: 'added' }]);
  });

  test('order counts unless --unordered is given', () => {
    const folder = folderOf({ 'b.xmi': tree(node('y'), node('x')) });
    expect(atl(folder, 'diff a.xmi b.xmi -m Tree.km3').status).toBe(1);
    expect(atl(folder, 'diff a.xmi b.xmi -m Tree.km3 --unordered')).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});

describe('atl generate', () => {
  test('makes a valid model of the size, the same in each format', () => {
    const folder = folderOf();
    for (const file of ['g.xmi', 'g.json'])
      atl(folder, `generate -m Tree.km3 --size 80 -o ${file}`);
    const [, count] = /(\d+) elements, valid/.exec(
      atl(folder, 'validate g.xmi -m Tree.km3').stderr,
    );
    expect(Number(count)).toBeGreaterThanOrEqual(80);
    expect(atl(folder, 'diff g.xmi g.json -m Tree.km3')).toMatchObject({ status: 0, stdout: '' });
  });

  test('the seed decides the model', () => {
    const folder = folderOf();
    const [first, again, other] = [7, 7, 8].map(
      (seed) => atl(folder, `generate -m Tree.km3 --seed ${seed}`).stdout,
    );
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test('prints for /dev/stdout, and makes no file named -', () => {
    const folder = folderOf();
    expect(atl(folder, 'generate -m Tree.km3 -o /dev/stdout').stdout).toContain('urn:tree');
    expect(atl(folder, 'generate -m Tree.km3 -o -').status).toBe(2);
  });

  test('refuses a size that is no number', () => {
    const { status, stderr } = atl(folderOf(), 'generate -m Tree.km3 --size many');
    expect(status).toBe(2);
    expect(stderr).toContain('whole number');
  });
});

describe('elements that contain each other', () => {
  const RUN = 'run T.atl -m Tree=Tree.km3 -i IN=a.xmi -o OUT=';
  const knot = (binding = '') => `module T; create OUT : Tree from IN : Tree;
    rule Root {
      from s : Tree!Node (s.name = 'root')
      to kept : Tree!Node (name <- 'kept' ${binding}),
         hen : Tree!Node (name <- 'hen', children <- egg),
         egg : Tree!Node (name <- 'egg', children <- hen)
    }`;

  test.each(['out.xmi', 'out.json'])('are left out of %s with a warning', (file) => {
    const folder = folderOf({ 'T.atl': knot() });
    const { status, stderr } = atl(folder, RUN + file);
    expect(status).toBe(0);
    expect(stderr).toContain('cycle-not-saved');
    expect(stderr).toContain("Node 'hen'");
    expect(readFileSync(join(folder, file), 'utf8')).toContain('kept');
  });

  test('cannot be referred to', () => {
    const { status, stderr } = atl(folderOf({ 'T.atl': knot(', link <- egg') }), `${RUN}out.xmi`);
    expect(status).toBe(1);
    expect(stderr).toContain('cycle-not-saved');
    expect(stderr).toContain("Node 'egg'");
  });

  test('are noticed among the loaded elements of a refined model', () => {
    const folder = folderOf({
      'a.xmi': tree(node('hen', node('egg'))),
      'T.atl': `-- @atlcompiler atl2010
        module T; create OUT : Tree refining IN : Tree;
        rule Egg { from s : Tree!Node (s.name = 'egg') to t : Tree!Node (children <- s.parent) }`,
    });
    expect(atl(folder, `${RUN}out.xmi`).stderr).toContain('cycle-not-saved');
  });

  test('a deep model is no cycle', () => {
    const deep = Array.from({ length: 200 }).reduce((inside) => node('n', inside), '');
    const folder = folderOf({
      'a.xmi': tree(deep),
      'T.atl': `module T; create OUT : Tree from IN : Tree;
        rule Turn { from s : Tree!Node to t : Tree!Node (name <- s.name, children <- s.parent) }`,
    });
    expect(atl(folder, `${RUN}out.xmi`)).toMatchObject({ status: 0, stderr: '' });
  });
});
