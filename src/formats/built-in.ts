// The files that EMF brings along, which metamodels refer to without having them.
import { ecore } from '../model/ecore.js';
import type { Model } from '../model/model.js';
import { XML_TYPE_URI, xmlType } from '../model/xml-type.js';

export function builtInModel(name: string): Model | undefined {
  const plugin = /(?:^|\/)org\.eclipse\.emf\.ecore\/model\/(\w+)\.ecore$/.exec(name)?.[1];
  if (plugin === 'Ecore') return ecore().model;
  return name === XML_TYPE_URI || plugin === 'XMLType' ? xmlType().model : undefined;
}
