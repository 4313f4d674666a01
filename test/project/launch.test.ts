import { expect, test } from 'vitest';
import { settingsFromLaunches } from '../../src/project/init/from-launches.js';
import { described, emfvmLaunch, launch, memoryHost, MODULE, problems } from './memory.js';

const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';
const inFolder = (folder, text, more = {}) => ({
  [`${folder}/t/A2B.atl`]: MODULE,
  [`${folder}/run/x.launch`]: text,
  ...more,
});
const stepIn = (folder, text, more?) =>
  described(inFolder(folder, text, more), `${folder}/run/x.launch`).steps[0];

test.each([
  ['under its own name', '/w/P', undefined],
  ['under another name', '/w/P-main', undefined],
  ['with the old type name', '/w/P', 'org.atl.eclipse.adt.launching.atlTransformation'],
])('a project %s', (_, folder, type) => {
  expect(stepIn(folder, emfvmLaunch({}, type))).toMatchObject({
    module: `${folder}/t/A2B.atl`,
    inputs: [{ name: 'IN', from: { file: `${folder}/in.xmi` } }],
    outputs: [{ name: 'OUT', to: { file: `${folder}/out/b.xmi` } }],
    metamodels: new Map([
      ['A', { file: `${folder}/A.ecore` }],
      ['B', { file: ECORE }],
    ]),
    allowInterModelReferences: false,
  });
});

test('.project wins over a neighbour with the name of the project', () => {
  const more = { '/w/copy/.project': '<name>P</name>', '/w/P/t/A2B.atl': MODULE };
  expect(stepIn('/w/copy', emfvmLaunch(), more).outputs[0].to.file).toBe('/w/copy/out/b.xmi');
});

test('other projects, nsURIs, external files, compiled names and options', () => {
  const text = emfvmLaunch({
    Path: {
      IN: 'ext:/data/in.xmi',
      OUT: 'platform:/resource/P/a%20b.xmi',
      A: 'uri:urn:a',
      B: '/Q/B.ecore',
    },
    Libs: { Lib: '/P/Lib.asm' },
    Superimpose: ['/P/t/Over.asm'],
    Options: { allowInterModelReferences: 'true' },
  });
  const more = {
    '/w/P/m/a.ecore': '<p nsURI="urn:a"/>',
    '/w/Q/B.ecore': '',
    '/w/P/Lib.atl': '',
    '/w/P/t/Over.atl': MODULE,
  };
  expect(stepIn('/w/P', text, more)).toMatchObject({
    inputs: [{ from: { file: '/data/in.xmi' } }],
    outputs: [{ to: { file: '/w/P/a b.xmi' } }],
    metamodels: new Map([
      ['A', { file: '/w/P/m/a.ecore' }],
      ['B', { file: '/w/Q/B.ecore' }],
    ]),
    libraries: new Map([['Lib', '/w/P/Lib.atl']]),
    superimposed: ['/w/P/t/Over.atl'],
    allowInterModelReferences: true,
  });
});

test('a project that is elsewhere needs a mapping', () => {
  const files = inFolder('/w/P', emfvmLaunch({ Libs: { Lib: '/Far/Lib.asm' } }));
  expect(problems(() => described(files, '/w/P/run/x.launch'))).toEqual(['6 unknown-project']);
  const { steps } = described(
    files,
    '/w/P/run/x.launch',
    undefined,
    new Map([['platform:/resource/Far/', '/far']]),
  );
  expect(steps[0].libraries.get('Lib')).toBe('/far/Lib.atl');
});

test('a model that the header lacks is left out with a warning', () => {
  const { steps, warnings } = described(
    inFolder('/w/P', emfvmLaunch({ Input: { IN: 'A', OLD: 'A' } })),
    '/w/P/run/x.launch',
  );
  expect(steps[0].inputs).toHaveLength(1);
  expect(warnings.map(({ code }) => code)).toEqual(['undeclared-model-given']);
});

test('a library without a source is left out with a warning', () => {
  const files = inFolder('/w/P', emfvmLaunch({ Libs: { Lib: '/P/Lib.asm' } }), {
    '/w/P/Lib.asm': '',
  });
  const { steps, warnings } = described(files, '/w/P/run/x.launch');
  expect([steps[0].libraries.size, warnings[0].code]).toEqual([0, 'compiled-library-only']);
});

test('EMFTVM refines an inout model into another file', () => {
  const text = launch('org.eclipse.m2m.atl.emftvm.launcher.EMFTVMTransformation', {
    'Module Name': 'a::R',
    'Module Path': '/P/t/,/P/src/',
    Metamodels: { A: 'platform:/resource/P/A.ecore' },
    'Inout Models': { IN: 'platform:/resource/P/in.xmi' },
    'Inout Models Output Locations': { IN: 'platform:/resource/P/new.xmi' },
    'Inout Model Options': { IN: 'derivedFile allowIntermodelReferences' },
  });
  expect(
    stepIn('/w/P', text, { '/w/P/src/a/R.atl': 'module "a::R"; create OUT : A refining IN : A;' }),
  ).toMatchObject({
    module: '/w/P/src/a/R.atl',
    modulePath: ['/w/P/t', '/w/P/src'],
    dialect: 'emftvm',
    inputs: [{ name: 'IN', from: { file: '/w/P/in.xmi' } }],
    outputs: [{ name: 'IN', to: { file: '/w/P/new.xmi' } }],
    allowInterModelReferences: true,
  });
});

test('an Ant launch passes its targets and properties', () => {
  const text = launch('org.eclipse.ant.AntLaunchConfigurationType', {
    'org.eclipse.ui.externaltools.ATTR_LOCATION': '${workspace_loc:/P/build.xml}',
    'org.eclipse.ui.externaltools.ATTR_ANT_TARGETS': 'b,',
    'org.eclipse.ui.externaltools.ATTR_TOOL_ARGUMENTS': '-Dx=given',
  });
  const script =
    '<project default="a"><property name="x" value="own"/><target name="b"><echo>${x}</echo></target></project>';
  expect(stepIn('/w/P', text, { '/w/P/build.xml': script })).toMatchObject({
    kind: 'echo',
    text: 'given',
  });
});

test.each([
  [launch('org.eclipse.jdt.junit.launchconfig', {}), '1 unsupported-launch'],
  ['<project/>', '1 not-a-project-file'],
  [
    emfvmLaunch({ 'Model Handler': { A: 'MDR' }, Path: { IN: '/P/i', A: '/P/A.xmi' } }),
    '5 mof-metamodel',
  ],
  [emfvmLaunch({ Path: {} }), '3 incomplete-launch'],
  [emfvmLaunch({ 'ATL File Name': '/P/Only.asm' }), '2 compiled-module-only'],
])('a faulty launch %#', (text, problem) => {
  expect(problems(() => stepIn('/w/P', text, { '/w/P/Only.asm': '' }))).toEqual([problem]);
});

test('the atl.json made from a launch describes the same run', () => {
  const files = inFolder('/w/P', emfvmLaunch());
  const settings = settingsFromLaunches('/w/P', {
    host: memoryHost(files),
    report: expect.unreachable,
    mappings: new Map(),
  });
  expect(settings.tasks.x).toMatchObject({ module: 't/A2B.atl', in: { IN: 'in.xmi' } });
  const [step] = described(
    { ...files, '/w/P/atl.json': JSON.stringify(settings) },
    '/w/P/atl.json',
  ).steps;
  const { module, inputs, outputs, metamodels } = stepIn('/w/P', emfvmLaunch());
  expect([step.module, step.inputs, step.outputs, step.metamodels]).toEqual([
    module,
    inputs,
    outputs,
    metamodels,
  ]);
});
