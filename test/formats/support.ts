import { ResourceSet } from '../../src/formats/resources.js';
import { writeModel } from '../../src/formats/write.js';
import { SHOP } from './samples.js';

export const ROOT =
  'xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" ' +
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:shop="urn:shop"';

/** A document whose root's start tag is on line 1. */
export const shop = (attributes, ...lines) =>
  [`<shop:Shop ${ROOT} ${attributes}>`, ...lines, '</shop:Shop>'].join('\n');

/** A resource set over files in memory, with the shop metamodel loaded. */
export function workspace(files = {}, options = {}) {
  const warnings = [];
  const reads = [];
  const resources = new ResourceSet({
    read(file) {
      reads.push(file);
      return file in files ? [Buffer.from(files[file])] : undefined;
    },
    report: (diagnostic) => warnings.push(diagnostic),
    ...options,
  });
  const metamodel = resources.loadMetamodel('/w/shop.ecore', SHOP);
  const load = (content, file = '/w/in.xmi') => resources.loadModel(file, metamodel, content);
  return { resources, metamodel, load, warnings, reads };
}

export function bytesOf(model, file = '/w/out.xmi', options = {}) {
  const chunks = [];
  writeModel(model, { file, ...options }, (bytes) => chunks.push(bytes));
  return Buffer.concat(chunks);
}

export function textOf(model, file, options) {
  const bytes = bytesOf(model, file, options);
  return bytes.toString(bytes.subarray(0, 60).includes('ISO-8859-1') ? 'latin1' : 'utf8');
}
