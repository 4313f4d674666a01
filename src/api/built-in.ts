import { xmlMetamodel } from '../formats/xml/metamodel.js';
import { ecore, ECORE_URI } from '../model/ecore.js';
import type { Metamodel } from '../model/meta.js';
import { XML_METAMODEL } from '../project/description.js';

/** The metamodels that need no file. */
export function builtInMetamodel(uri: string): Metamodel | undefined {
  if (uri === ECORE_URI) return ecore();
  if (uri === XML_METAMODEL) return xmlMetamodel();
  return undefined;
}
