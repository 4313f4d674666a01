import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import schema from '../../src/project/config/atl.schema.json';
import { nearestProject, Project } from '../../src/project/config/project.js';
import { described, emfvmLaunch, memoryHost, MODULE, problems } from './memory.js';

const SAMPLE = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');
const FILES = {
  '/p/atl.json': SAMPLE,
  '/p/A2B.atl': `${MODULE} uses Lib;`,
  '/p/Count.atl': 'query Count = 1;',
  '/p/lib/Helpers.atl': 'library Lib;',
  '/p/metamodels/deep/a.ecore': '<p nsURI="urn:a"/>',
  '/p/metamodels/C.km3': '',
};

test('the stored sample of version 1 describes a chain', () => {
  const { steps, mappings } = described(FILES, '/p/lib/');
  expect(mappings).toEqual(new Map([['pathmap://X/', '/p/x']]));
  expect(steps).toMatchObject([
    {
      metamodels: new Map([
        ['A', { file: '/p/metamodels/deep/a.ecore' }],
        ['B', { file: '/p/B.km3' }],
      ]),
      libraries: new Map([['Lib', '/p/lib/Helpers.atl']]),
      inputs: [{ from: { file: '/p/a.txt', format: 'json' } }],
      outputs: [{ to: { memory: '@b' } }, { to: { file: '/p/b.xmi' } }],
    },
    { inputs: [{ metamodel: 'B', from: { memory: '@b' } }], dialect: 'emftvm' },
  ]);
});

test('the nearest project finds metamodels by setting, nsURI and name', () => {
  const project = nearestProject(memoryHost(FILES), '/p/lib');
  expect([
    project.metamodel('B'),
    project.metamodel('X', 'urn:a'),
    project.metamodel('C'),
    project.metamodel('constructor'),
  ]).toEqual(['/p/B.km3', '/p/metamodels/deep/a.ecore', '/p/metamodels/C.km3', undefined]);
});

test.each([
  ['{"version": 2, "new": 1}', '1 newer-project'],
  ['{}', '1 invalid-project'],
  ['{"version": 1,\n"task": {}}', '2 invalid-project'],
  ['{"version": 1,\n"version": 1}', '2 invalid-project'],
  ['{"version": 1,\n}', '2 project-syntax'],
  ['['.repeat(100_000), '1 project-syntax'],
  ['{"version": 1}', '1 target-needed'],
  [
    '{"version": 1, "tasks": {"a": {"module": "A2B.atl",\n"in": {"IN": "@x"}}}}',
    '2 model-not-loaded',
  ],
])('a faulty atl.json %#', (text, problem) => {
  expect(problems(() => described({ ...FILES, '/p/atl.json': text }, '/p/atl.json'))).toEqual([
    problem,
  ]);
});

test('a search ends in folders that link back to themselves', () => {
  const host = { ...memoryHost(FILES), list: () => ['a', 'b', 'c'] };
  expect(() => nearestProject(host, '/p').metamodel('C')).toThrow(/more than 200000 files/);
});

test('it accepts what a general validator accepts', () => {
  const validate = new Ajv().compile(schema);
  const holders = (value) =>
    typeof value === 'object' ? [value, ...Object.values(value).flatMap(holders)] : [];
  const values = fc.constantFrom(
    undefined,
    null,
    '',
    'xmi',
    1,
    0,
    true,
    [],
    ['x'],
    {},
    { file: 'x' },
    { module: 'x' },
  );
  fc.assert(
    fc.property(fc.nat(), fc.nat(), values, (which, member, value) => {
      const settings = JSON.parse(SAMPLE);
      const all = holders(settings);
      const holder = all[which % all.length];
      const keys = [...Object.keys(holder), 'extra'];
      holder[keys[member % keys.length]] = value;
      const text = JSON.stringify(settings);
      const found = problems(() => new Project(memoryHost({ 'atl.json': text }), 'atl.json'));
      expect(found.length === 0).toBe(validate(JSON.parse(text)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

const SCRIPT = `<project default="a"><property name="p" value="/p/"/>
  <target name="b"><atl.loadModel name="A" metamodel="MOF" path="\${p}A.ecore"/></target>
  <target name="a" depends="b"><antcall target="b"/><atl.loadModel name="m" metamodel="A" path="m.xmi"/>
  <atl.launch path="A2B.asm"><inmodel name="IN" model="m"/><outmodel name="OUT" model="o" metamodel="A"/></atl.launch></target></project>`;

test.each([
  ['/p/atl.json', SAMPLE],
  ['/p/x.launch', emfvmLaunch()],
  ['/p/build.xml', SCRIPT],
])('a damaged %s gives a description or a message with a line', (file, text) => {
  expect(problems(() => described({ ...FILES, [file]: text }, file))).toEqual([]);
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(8),
    fc.constantFrom('', '"', '/', '${', '}', '..', '%', '@', ',', '<'),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const damaged = edits.reduce(
        (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
        text,
      );
      for (const problem of problems(() => described({ ...FILES, [file]: damaged }, file)))
        expect(problem).toMatch(/^\d/);
    }),
    { seed: 2, numRuns: 200 },
  );
});
