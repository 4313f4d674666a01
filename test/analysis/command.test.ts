import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { atl, folderWith } from '../support/command.js';
import { examples } from './examples.js';
import { fixture, rule, whole } from './support.js';

const project = () =>
  folderWith({
    'Shop.km3': fixture('Shop.km3'),
    'Site.ecore': fixture('Site.ecore'),
    'good.atl': whole(rule('title <- p.name')),
    'wrong one.atl': whole(examples['unknown-feature']),
    'risky.atl': whole(examples['maybe-undefined']),
    'style.atl': examples['needless-flatten'],
    'broken.atl': 'query Q = if true then 1 endif;',
    'alone/deep/lost.atl': whole(rule('')),
  });

test('prints a code frame, a remedy and a count', () => {
  const { status, stdout } = atl(project(), ['check', 'good.atl', 'wrong one.atl', 'risky.atl']);
  expect(stdout).toContain('wrong one.atl:5:32');
  expect(stdout).toContain('title <- p.nmae');
  expect(stdout).toContain("Did you mean 'name'?");
  expect(stdout).toMatch(/1 error, 1 warning in 3 files\.\n$/);
  expect(status).toBe(1);
});

test('only errors fail, unless it is strict', () => {
  const folder = project();
  expect(atl(folder, 'check risky.atl').status).toBe(0);
  expect(atl(folder, 'check risky.atl --strict').status).toBe(1);
  expect(atl(folder, 'check style.atl --no-hints').stdout).toBe('No problems in 1 file.\n');
  expect(atl(folder, 'check good.atl --format xml').status).toBe(2);
});

test('JSON spells files as given, and goes on after one that cannot be checked', () => {
  const { stdout } = atl(
    project(),
    'check absent.atl alone/deep/lost.atl ./risky.atl --format json',
  );
  const found = JSON.parse(stdout);
  expect(found.map(({ code }) => code)).toEqual([
    'no-such-file',
    'missing-metamodel',
    'missing-metamodel',
    'maybe-undefined',
  ]);
  expect(found[3]).toEqual({
    file: './risky.atl',
    line: 5,
    column: 42,
    endLine: 5,
    endColumn: 46,
    severity: 'warning',
    code: 'maybe-undefined',
    message: expect.stringContaining("'p.successor' may be OclUndefined"),
  });
});

test('-m gives the metamodels, and --syntax-only needs none', () => {
  const folder = project();
  expect(atl(folder, 'check alone/deep/lost.atl -m Shop=Shop.km3 -m Site.ecore').status).toBe(0);
  const { stdout } = atl(
    folder,
    'check alone/deep/lost.atl broken.atl --syntax-only --format json',
  );
  expect(JSON.parse(stdout)).toMatchObject([{ file: 'broken.atl', code: 'syntax-error' }]);
});

test('SARIF has a result for each finding', () => {
  const { stdout } = atl(project(), ['check', 'wrong one.atl', 'style.atl', '--format', 'sarif']);
  const { version, runs } = JSON.parse(stdout);
  expect(version).toBe('2.1.0');
  expect(stdout).toMatch(/^\{\s*"version"/);
  const text = { text: expect.stringMatching(/\w/) };
  const described = { shortDescription: text, fullDescription: text, help: text };
  expect(runs[0].tool.driver.rules).toEqual([
    { ...described, id: 'unknown-feature', shortDescription: { text: 'Unknown feature.' } },
    { ...described, id: 'needless-flatten' },
  ]);
  const place = {
    artifactLocation: { uri: 'wrong%20one.atl' },
    region: { startLine: 5, startColumn: 32 },
  };
  expect(runs[0].results).toMatchObject([
    { ruleId: 'unknown-feature', level: 'error', locations: [{ physicalLocation: place }] },
    { ruleIndex: 1, level: 'note' },
  ]);
});

test('SARIF gives a finding without a place its first line, and a relative path its base', () => {
  const [run] = JSON.parse(atl(project(), 'check absent.atl --format sarif').stdout).runs;
  expect(run.newlineSequences).toContain('\r');
  expect(run.results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'absent.atl', uriBaseId: '%SRCROOT%' },
    region: { startLine: 1, startColumn: 1, endLine: 1 },
  });
});

test('SARIF has one URI for a file, however it is spelt', () => {
  const folder = folderWith({ 'top/a/Q.atl': 'query Q = ;', 'Above.atl': 'query Q = ;' });
  const top = join(folder, 'top');
  symlinkSync(join(top, 'a'), join(top, 'link'), 'junction');
  const runOf = (file) => JSON.parse(atl(top, ['check', file, '--format', 'sarif']).stdout).runs[0];
  const artifactOf = (file) =>
    runOf(file).results[0].locations[0].physicalLocation.artifactLocation;
  for (const file of ['./a//Q.atl', '../top/a/Q.atl', 'link/Q.atl', join(top, 'a/Q.atl')])
    expect(artifactOf(file)).toEqual({ uri: 'a/Q.atl', uriBaseId: '%SRCROOT%' });
  expect(artifactOf('../Above.atl')).toEqual({
    uri: pathToFileURL(join(folder, 'Above.atl')).href,
  });
  expect(runOf('a').originalUriBaseIds).toEqual({
    '%SRCROOT%': { uri: `${pathToFileURL(top).href}/` },
  });
});

test('a folder stands for the .atl files under it', () => {
  const folder = folderWith({
    'a/One.atl': 'query Q = 1;',
    'a/b/Two.atl': 'query Q = 2;',
    'a/x.txt': '',
  });
  expect(atl(folder, 'check a').stdout).toBe('No problems in 2 files.\n');
});
