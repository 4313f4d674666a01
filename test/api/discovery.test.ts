import { expect, test } from 'vitest';
import { Source } from '../../src/diagnostics/source.js';
import { projectMappings } from '../../src/project/header-locations.js';
import { findLibraries, findMetamodel } from '../../src/project/header.js';
import { ancestors, folderOf, joinPath, stemOf } from '../../src/project/paths.js';
import { parse } from '../../src/syntax/parse.js';

function hostOf(files) {
  const list = (folder) =>
    Object.keys(files)
      .filter((file) => folderOf(file) === folder)
      .map((file) => file.slice(folder.length + 1));
  return { read: (file) => files[file], list };
}
const unit = (text) => parse(new Source('/w/P/atl/M.atl', text));

test.each([
  ['', { '/w/P/atl/X.ecore': '' }, '/w/P/atl/X.ecore'],
  ['', { '/w/P/metamodels/X.km3': '' }, '/w/P/metamodels/X.km3'],
  ['-- @path X=/P/a b.ecore', { '/w/P/a b.ecore': '', '/w/P/atl/X.ecore': '' }, '/w/P/a b.ecore'],
  ['-- @path X=/Renamed/mm/a.ecore', { '/w/P/mm/a.ecore': '' }, '/w/P/mm/a.ecore'],
  [
    '-- @path X=platform:/resource/Other/a%20b.ecore',
    { '/w/Other/a b.ecore': '' },
    '/w/Other/a b.ecore',
  ],
  ['-- @path X=file:///m/a.ecore', { '/m/a.ecore': '' }, '/m/a.ecore'],
  ['-- @path X=pathmap://M/a.ecore', { '/mapped/a.ecore': '' }, '/mapped/a.ecore'],
  ['-- @path X=/Gone/a.ecore', { '/w/P/atl/X.ecore': '' }, '/w/P/atl/X.ecore'],
  [
    '-- @nsURI X=urn:x',
    { '/w/P/model/a.ecore': 'nsURI="urn:xy"', '/w/P/model/b.ecore': 'nsURI="urn:x"' },
    '/w/P/model/b.ecore',
  ],
  ['', { '/w/atl.json': '{"version":1,"metamodels":{"X":"x.km3"}}' }, '/w/x.km3'],
  ['', {}, undefined],
])('a metamodel is found with "%s" among %j', (tag, files, found) => {
  const main = unit(`${tag}\nmodule M; create OUT : X from IN : X;`);
  const mappings = new Map([['pathmap://M/', '/mapped']]);
  expect(findMetamodel('X', [main], { host: hostOf(files), mappings })).toBe(found);
});

test('libraries are found through each other, and a missing one is reported', () => {
  const host = hostOf({
    '/w/P/atl/A.atl': 'library A; uses B; uses C;',
    '/w/P/x/Bee.atl': 'library B; uses A;',
  });
  const reported = [];
  const main = unit('-- @lib B=/P/x/Bee.asm\nquery M = 1; uses A;');
  const found = findLibraries([main], new Map(), { host, report: (d) => reported.push(d) });
  expect([...found.keys()]).toEqual(['A', 'B']);
  expect(reported).toMatchObject([
    { code: 'library-not-found', location: { file: '/w/P/atl/A.atl' } },
  ]);
});

test('an Eclipse project is known by its .project file', () => {
  const host = hostOf({ '/w/P/.project': '<projectDescription><name>shop</name>' });
  expect(projectMappings(host, '/w/P/models/a.xmi').get('platform:/resource/shop/')).toBe('/w/P');
});

test('paths', () => {
  expect([
    joinPath('a/./b', '../c'),
    joinPath('..', '../a'),
    joinPath('/', '..'),
    joinPath('C:\\a\\', 'b'),
  ]).toEqual(['a/c', '../../a', '/', 'C:/a/b']);
  expect([ancestors('/a/b'), ancestors('a/b'), ancestors('../a')]).toEqual([
    ['/a/b', '/a', '/'],
    ['a/b', 'a', '.'],
    ['../a', '..'],
  ]);
  expect([stemOf('a/b.c.atl'), stemOf('.project')]).toEqual(['b.c', '.project']);
});
