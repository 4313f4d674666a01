import { expect, test } from 'vitest';
import { parseProperties } from '../../src/project/ant/properties.js';
import { described, MODULE, problems } from './memory.js';

function stepsOf(body, files = {}, target?) {
  const script = `<project name="P" default="main">\n${body}</project>`;
  return described(
    { '/w/P/build.xml': script, '/w/P/A2B.atl': MODULE, ...files },
    '/w/P/build.xml',
    target,
  ).steps;
}
const main = (tasks) => `<target name="main">${tasks}</target>`;
const echoes = (...args) => stepsOf(...args).map(({ text }) => text);

test('the first value of a property stays, and files may refer ahead', () => {
  const body = `<property name="a" value="1"/><property file="p.properties"/><property file="absent"/>
    <basename property="n" file="x/y.km3" suffix="km3"/>
    ${main('<echo message="${a} ${b} ${n} ${none} $${a} ${basedir} ${ant.project.name}"/>')}`;
  expect(echoes(body, { '/w/P/p.properties': 'a=2\nb = ${c}${a}\nc: 3' })).toEqual([
    '1 31 y ${none} ${a} /w/P P',
  ]);
});

test('property files follow Java', () => {
  const text = '# no\n! no\n a\\ b = one \\\n   two\r\nc \\u00e9\\t\\\\\n__proto__=x\nempty';
  expect([...parseProperties(text)]).toEqual([
    ['a b', 'one two'],
    ['c', 'é\t\\'],
    ['__proto__', 'x'],
    ['empty', ''],
  ]);
});

test('dependencies run once and in order, and conditions hold them back', () => {
  const body = `<target name="a"><echo>a</echo><property name="set" value=""/></target>
    <target name="b" depends="a" if="set"><echo>b</echo></target>
    <target name="c" depends="a" unless="set"><echo>c</echo></target>
    <target name="main" depends="b, c"><echo>main</echo></target>`;
  expect(echoes(body)).toEqual(['a', 'b', 'main']);
  expect(echoes(body, {}, 'c')).toEqual(['a']);
});

test('antcall has a scope of its own, in a loop and under a condition', () => {
  const body = `<target name="one"><property name="own" value="\${p}!"/><echo>\${own}</echo></target>
    ${main(`<for list="x,y" param="v"><sequential><antcall target="one"><param name="p" value="@{v}"/></antcall></sequential></for>
      <if><isset property="own"/><then><echo>leaked</echo></then><else><echo>end</echo></else></if>`)}`;
  expect(echoes(body)).toEqual(['x!', 'y!', 'end']);
});

test('AM3 passes metamodels among the inputs', () => {
  const steps = stepsOf(
    main(`<am3.loadModel name="MA" metamodel="MOF" path="/P/A.ecore"/>
      <am3.loadModel name="MB" metamodel="%EMF" nsUri="urn:b"/>
      <am3.loadModel name="a" metamodel="MA" path="a.xml"><injector name="xml"/></am3.loadModel>
      <am3.atl path="A2B.asm" allowintermodelreferences="true">
        <inModel name="IN" model="a"/><inmodel name="A" model="MA"/><outModel name="OUT" model="b" metamodel="MB"/>
      </am3.atl>
      <am3.saveModel model="b" path="/P/out/b.xmi"/>`),
  );
  expect(steps).toMatchObject([
    { kind: 'load', from: { file: '/w/P/A.ecore' }, memory: 'MA' },
    { kind: 'load', from: { file: 'urn:b' } },
    { kind: 'load', from: { file: '/w/P/a.xml', format: 'xml' }, metamodel: { memory: 'MA' } },
    {
      module: '/w/P/A2B.atl',
      metamodels: new Map([
        ['A', { memory: 'MA' }],
        ['B', { memory: 'MB' }],
      ]),
      inputs: [{ name: 'IN', from: { memory: 'a' } }],
      outputs: [{ name: 'OUT', to: { memory: 'b' } }],
      allowInterModelReferences: true,
    },
    { kind: 'save', memory: 'b', to: { file: '/w/P/out/b.xmi' } },
  ]);
});

test('atl.loadModel keeps a name that is already loaded', () => {
  const load = (file) => `<atl.loadModel name="A" metamodel="MOF" path="${file}"/>`;
  expect(stepsOf(main(load('1.ecore') + load('2.ecore')))).toMatchObject([
    { from: { file: '/w/P/1.ecore' } },
  ]);
});

test('emftvm.run goes over a set of files', () => {
  const steps = stepsOf(
    main(`<emftvm.run module="A2B" modulePath="platform:/resource/P/">
      <inputModelSet name="IN" dir="in" includes="**/*.xmi" excludes="old/"/>
      <outputModelSet name="OUT" dir="out" suffix=".b"/></emftvm.run>`),
    { '/w/P/in/a.xmi': '', '/w/P/in/d/b.xmi': '', '/w/P/in/old/c.xmi': '', '/w/P/in/e.txt': '' },
  );
  expect(steps.map(({ inputs, outputs }) => [inputs[0].from.file, outputs[0].to.file])).toEqual([
    ['/w/P/in/a.xmi', '/w/P/out/a.b'],
    ['/w/P/in/d/b.xmi', '/w/P/out/d/b.b'],
  ]);
});

test('all that is unsupported is named, unless its target is not reached', () => {
  const body = `<target name="other"><jar/></target>
    ${main(`<javac/>
      <am3.loadModel name="m" metamodel="MOF" path="m.x"><injector name="ebnf"/></am3.loadModel>`)}`;
  expect(problems(() => stepsOf(body))).toEqual(['3 unsupported-task', '4 unsupported-injector']);
});

const doubling = Array.from(
  { length: 30 },
  (_, n) => `<property name="p${n + 1}" value="\${p${n}}\${p${n}}"/>`,
);
test.each([
  ['<target name="main" depends="main"/>', 'target-cycle'],
  ['<target name="main" depends="mian"/>', 'unknown-target'],
  [main('<antcall target="main"/>'), 'script-too-large'],
  [main(doubling.join('')), 'script-too-large'],
  [main('<atl.saveModel model="m" path="m.xmi"/>'), 'model-not-loaded'],
  [main('<mkdir/>'), 'missing-task-attribute'],
  [main('<fail unless="x" message="set x"/>'), 'script-failed'],
  [main('<am3.query body="1" property="q"/><echo>${q}</echo>'), 'query-property-used'],
])('a faulty script %#', (body, code) => {
  expect(problems(() => stepsOf(body))).toEqual([`2 ${code}`]);
});
