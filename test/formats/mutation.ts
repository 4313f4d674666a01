// Damages the samples and feeds them to the readers, for a test and for scripts/fuzz-formats.js.
import { AtlError } from '../../src/diagnostics/error.js';
import { ResourceSet } from '../../src/formats/resources.js';
import { writeModel } from '../../src/formats/write.js';
import { xmlMetamodel } from '../../src/formats/xml/metamodel.js';
import { JSON_MODEL, KM3, SHOP, XMI, XML } from './samples.js';

const SAMPLES = {
  xmi: Buffer.from(XMI, 'latin1'),
  ecore: Buffer.from(SHOP),
  km3: Buffer.from(KM3),
  json: Buffer.from(JSON_MODEL),
  xml: Buffer.from(XML),
};
export const READERS = Object.keys(SAMPLES);

const WORDS = (
  '< > & " \' / # % @ . : ; , [ ] { } \\ \0 \r é \ufeff -1 99999999999 null __proto__ constructor ' +
  'href xmi:id xmi:idref xsi:nil xsi:type xmlns whole parts sign best //@sign / in#/ <![CDATA[ ' +
  'eGenericType eSuperTypes eOpposite eClass $ref extends container subsets ::'
).split(' ');

const UNITS = [
  /[^]/g,
  /\b[\w:$]+/g,
  /(?<=[= ])"[^"\n]*"/g,
  /(?<==)"[^"]*"/g,
  / [\w:]+="[^"]*"/g,
  /\n.*/g,
];

let shop;

/** The same bytes for the same seed. */
export function mutant(reader, seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  const pick = (list) => list[below(list.length)];
  let text = SAMPLES[reader].toString('latin1');
  for (let count = 1 + below(3); count > 0; count--) {
    // Swapping like for like gets past the syntax, to what the file means.
    const unit = pick(UNITS);
    const anywhere = () => {
      unit.lastIndex = below(text.length + 1);
      return unit.exec(text);
    };
    const [match, donor] = [anywhere(), anywhere()];
    if (!match || !donor) continue;
    const { index, 0: old } = match;
    const [other] = donor;
    const word = pick(WORDS);
    const byte = String.fromCharCode(below(256));
    const choices = [
      other,
      other,
      other,
      old + other,
      '',
      old[0] === '"' ? `"${word}"` : word,
      byte,
    ];
    text = text.slice(0, index) + pick(choices) + text.slice(index + old.length);
  }
  return Buffer.from(text, 'latin1');
}

/** Whether the bytes were accepted. Anything thrown is a defect. */
export function survives(reader, bytes) {
  shop ??= new ResourceSet({}).loadMetamodel('shop.ecore', SHOP);
  const resources = new ResourceSet({});
  const isMetamodel = reader === 'ecore' || reader === 'km3';
  try {
    const model = isMetamodel
      ? resources.loadMetamodel('in', bytes).model
      : resources.loadModel('in', reader === 'xml' ? xmlMetamodel() : shop, bytes, reader);
    for (const format of ['json', 'xmi', isMetamodel ? 'km3' : reader]) {
      writeModel(model, { file: 'out', format }, () => {});
    }
    for (const element of model.elements()) {
      for (const { field } of element.metaClass.features) Reflect.get(element, field);
    }
    return true;
  } catch (error) {
    if (error instanceof AtlError) return false;
    throw error;
  }
}
