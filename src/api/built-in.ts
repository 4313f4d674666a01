import { TRACE_URI, traceMetamodel } from '../formats/trace-metamodel.js';
import { xmlMetamodel } from '../formats/xml/metamodel.js';
import { ecore, ECORE_URI } from '../model/ecore.js';
import type { Metamodel } from '../model/meta.js';
import { XML_METAMODEL } from '../project/description.js';
import { KM3_URI, km3Metamodel } from '../project/km3-metamodel.js';

/** The metamodels that need no file. */
export function builtInMetamodel(uri: string): Metamodel | undefined {
  if (uri === ECORE_URI) return ecore();
  if (uri === XML_METAMODEL) return xmlMetamodel();
  if (uri === KM3_URI) return km3Metamodel();
  if (uri === TRACE_URI) return traceMetamodel();
  return undefined;
}
