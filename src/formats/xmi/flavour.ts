// How each of Eclipse's engines spells XMI.
import type { Model } from '../../model/model.js';
import { type Origin, origins } from '../origin.js';
import { XMI } from './namespaces.js';

export interface Flavour {
  readonly encoding: string;
  readonly xmiVersion: string;
  readonly xmiNamespace: string;
  /** Attributes go on a new line once the line is longer than this. */
  readonly lineWidth: number;
  /** References to other files are attributes too, and local ones start with `#`. */
  readonly hrefsInAttributes: boolean;
  /** A package without nsURI is declared by its name, instead of not at all. */
  readonly declaresNames: boolean;
  /** With `xmi:type`, an id for each element, and the names and forms of ExtendedMetaData. */
  readonly uml?: boolean;
  /** The class of every child and href is written, also where its feature tells it. */
  readonly typesAll?: boolean;
  /** The root has an `xsi:schemaLocation`, since the model's file had one. */
  readonly locatesSchemas: boolean;
  /** What the model's file had beyond the metamodel, if that is written again. */
  readonly foreign: Origin['foreign'] | undefined;
}

export function flavourOf(model: Model, file: string, dialect: 'emfvm' | 'emftvm'): Flavour {
  const origin = origins.get(model);
  const emftvm = dialect === 'emftvm';
  // EMFTVM saves a refined model in the way of the file that it came from.
  const ecoreFile = (emftvm && origin ? origin.file : file).endsWith('.ecore');
  const kept = emftvm || file.endsWith('.xmi') ? origin : undefined;
  const xmiVersion = kept?.xmiVersion ?? '2.0';
  const versioned = xmiVersion === '2.0' ? XMI : `http://schema.omg.org/spec/XMI/${xmiVersion}`;
  const usual = ecoreFile ? 'UTF-8' : 'ASCII';
  return {
    encoding: emftvm ? (origin?.encoding?.toUpperCase() ?? usual) : 'ISO-8859-1',
    xmiVersion,
    xmiNamespace: (kept?.xmiVersion && kept.xmiNamespace) || versioned,
    lineWidth: ecoreFile ? 80 : Infinity,
    hrefsInAttributes: emftvm && ecoreFile,
    declaresNames: !emftvm,
    locatesSchemas: kept?.locatesSchemas ?? false,
    foreign: !emftvm && kept?.foreign.size ? kept.foreign : undefined,
  };
}
