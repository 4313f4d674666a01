import { expect } from 'vitest';
import { runSteps } from '../../src/api/steps.js';
import { AtlError } from '../../src/diagnostics/error.js';
import { bare } from '../guide/library.js';

const METAMODEL = `package Zoo {
  class Park {
    attribute name : String;
    reference animals[*] ordered container : Animal oppositeOf park;
  }
  class Animal {
    attribute name : String;
    attribute legs[0-1] : Integer;
    attribute tags[*] ordered : String;
    reference park[0-1] : Park oppositeOf animals;
    reference eats[0-1] : Animal;
  }
  class Bird extends Animal {}
  abstract class Tame {}
  class Parrot extends Bird, Tame {}
}
package PrimitiveTypes { datatype String; datatype Integer; }`;

export const park = (animals) =>
  `<Park xmlns="Zoo" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="z">${animals}</Park>`;

const INPUT = park(`
  <animals name="fox" legs="4" eats="//@animals.1"/>
  <animals xsi:type="Bird" name="hen" legs="2"/>
  <animals xsi:type="Parrot" name="ara" legs="2"/>`);

export const COPY = 'module M; create OUT : Zoo from IN : Zoo;\n';
export const REFINE = 'module M; create OUT : Zoo refining IN : Zoo;\n';
export const EMFTVM = '-- @atlcompiler emftvm\n';

function runOnce(text, { input = INPUT, files = {}, superimposed = [] }, optimize) {
  const all = { 'Zoo.km3': METAMODEL, 'in.xmi': input, ...files };
  const seen = { printed: [], warnings: [], output: undefined, error: undefined };
  let code = '';
  const step = {
    kind: 'transform',
    module: 'M.atl',
    text,
    metamodels: new Map([['Zoo', { file: 'Zoo.km3' }]]),
    inputs: [{ name: 'IN', from: { file: 'in.xmi' } }],
    outputs: text.includes('create OUT') ? [{ name: 'OUT', to: { file: 'out.xmi' } }] : [],
    libraries: new Map(),
    superimposed,
  };
  const options = {
    optimize,
    host: { read: (file) => all[file] },
    report: (warning) => seen.warnings.push(`${warning.code} ${warning.location?.line}`),
    print: (line) => seen.printed.push(line),
    compiled: ({ generated }) => (code = generated.lines.map((line) => line.text).join('\n')),
    write(_file, content) {
      const pieces = [];
      content((bytes) => pieces.push(Buffer.from(bytes)));
      seen.output = bare(Buffer.concat(pieces).toString());
    },
  };
  try {
    runSteps({ steps: [step], mappings: new Map() }, options);
  } catch (error) {
    if (!(error instanceof AtlError)) throw error;
    const { message, location, frames, diagnostics } = error;
    const place = `${location?.file}:${location?.line}:${location?.column}`;
    seen.error = { code: error.code, message, remedy: diagnostics[0].remedy, place, frames };
  }
  return { seen, code };
}

/** Runs a program with and without optimisation, which must come to the same in every respect. */
export function run(text, options = {}) {
  const { seen, code } = runOnce(text, options, true);
  if (seen.error?.code !== 'recursion-too-deep') {
    expect(seen, text).toEqual(runOnce(text, options, false).seen);
  }
  return { ...seen, code };
}
