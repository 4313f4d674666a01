// What a file said beyond its model, which counts when that model is saved again.
import type { Element } from '../model/element.js';
import type { Model } from '../model/model.js';
import type { Foreign } from './xmi/foreign.js';

export interface Origin {
  readonly file: string;
  /** Of the root element. */
  readonly line: number;
  readonly encoding: string | undefined;
  readonly xmiVersion: string | undefined;
  readonly xmiNamespace: string | undefined;
  readonly locatesSchemas: boolean;
  readonly foreign: ReadonlyMap<Element, Foreign>;
}

export const origins = new WeakMap<Model, Origin>();
