import { adderOf, addValue, setterOf, setValue } from '../model/edit.js';
import type { Element, Single } from '../model/element.js';
import type { Feature } from '../model/meta.js';

/** Compiling code for a feature or a class pays off after about this many uses. */
export const HOT = 300;

/** Sets a single-valued feature, or adds to a many-valued one. */
export function store(element: Element, feature: Feature, value: Single): void {
  if (feature.many) addValue(element, feature, value);
  else setValue(element, feature, value);
}

/** `store` for one feature, which turns to compiled code once it is used often. */
export class Filler {
  put: (element: Element, value: Single) => void;

  constructor(readonly feature: Feature) {
    let uses = 0;
    const counting = (element: Element, value: Single): void => {
      if (++uses === HOT) this.put = feature.many ? adderOf(feature) : setterOf(feature);
      store(element, feature, value);
    };
    this.put = counting;
  }
}
