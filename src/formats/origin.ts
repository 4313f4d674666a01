// What a file said beyond its model, which counts when that model is saved again.
import type { Element } from '../model/element.js';
import type { Feature } from '../model/meta.js';
import type { Model } from '../model/model.js';

export interface Origin {
  readonly file: string;
  readonly encoding: string | undefined;
  readonly xmiVersion: string | undefined;
  readonly xmiNamespace: string | undefined;
}

export const origins = new WeakMap<Model, Origin>();

/** For an element with a feature map: the member feature of each entry, in the file's order. */
export const interleavings = new WeakMap<Element, Feature[]>();
