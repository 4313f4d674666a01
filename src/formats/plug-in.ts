import type { Element } from '../model/element.js';
import type { Metamodel } from '../model/meta.js';
import type { Model } from '../model/model.js';

/** What a family of metamodels, such as UML, adds to the reading of files. */
export interface PlugIn {
  /** Hears of each metamodel, perhaps repeatedly, before any element of it is read. */
  prepare(metamodel: Metamodel): void;
  /** The EPackage that stands in for a namespace that no loaded package has. */
  packageFor(namespace: string): Element | undefined;
  /** A model that needs no file. */
  model(name: string): Model | undefined;
}
