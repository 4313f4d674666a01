import { readFileSync } from 'node:fs';
import { check } from '../../src/analysis/check.js';
import { infer } from '../../src/analysis/infer.js';
import { link } from '../../src/analysis/link.js';
import { Source } from '../../src/diagnostics/source.js';
import { ResourceSet } from '../../src/formats/resources.js';
import { ecore } from '../../src/model/ecore.js';
import { parse } from '../../src/syntax/parse.js';

export const HEADER = 'module M;\ncreate OUT : Site from IN : Shop;\n';

export const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

const resources = new ResourceSet({});
export const metamodels = new Map([
  ['Shop', resources.loadMetamodel('Shop.km3', fixture('Shop.km3'))],
  ['Ecore', ecore()],
  ['Site', resources.loadMetamodel('Site.ecore', fixture('Site.ecore'))],
]);

/** Text without a header of its own is a module from Shop to Site. */
export function whole(text: string) {
  return /^(module|query|library) /m.test(text) ? text : HEADER + text;
}

export function programOf(text: string, dialect?) {
  const main = parse(new Source('M.atl', whole(text)));
  const queryModels = [{ name: 'IN', metamodel: 'Shop', direction: 'in' as const }];
  return link({
    main,
    metamodels,
    dialect,
    queryModels: main.kind === 'query' ? queryModels : undefined,
  });
}

export function problemsOf(text: string, dialect?) {
  const program = programOf(text, dialect);
  return check(program, infer(program));
}

export const codesOf = (text: string, dialect?) =>
  problemsOf(text, dialect).map(({ code }) => code);

/** A matched rule from `p`, a product unless told otherwise, to the page `t`. */
export function rule(bindings: string, from = 'Product', name = 'R') {
  return `rule ${name} {\n  from p : Shop!${from}\n  to t : Site!Page${bindings && ` (${bindings})`}\n}`;
}
