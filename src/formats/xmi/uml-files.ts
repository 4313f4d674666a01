// How UML2 and Papyrus spell the files whose names end in .uml.
import { nameOf } from '../../model/describe.js';
import { hashText, mix } from '../../model/diff/graph.js';
import type { Element } from '../../model/element.js';
import type { Model } from '../../model/model.js';
import { origins } from '../origin.js';
import type { Flavour } from './flavour.js';

export function isUmlFile(file: string | undefined): boolean {
  return file?.endsWith('.uml') === true;
}

export function umlFlavour(model: Model, usual: Flavour): Flavour {
  const origin = origins.get(model);
  const older = model.metamodel.packages.some(({ nsURI }) => /\/uml2\/[23]\./.test(nsURI));
  const [xmiVersion, xmiNamespace] = older
    ? ['2.1', 'http://schema.omg.org/spec/XMI/2.1']
    : ['20131001', 'http://www.omg.org/spec/XMI/20131001'];
  return { ...usual, xmiVersion, xmiNamespace, uml: true, typesAll: origin === undefined };
}

/** Before a reference to a model is written. One that was read from a file keeps the fragments it has there. */
export function identifyTarget(model: Model): void {
  if (isUmlFile(model.uri) && !origins.has(model)) identify(model);
}

/**
 * Gives an `xmi:id` to each element that lacks one. It comes from the names on the way to the element,
 * so it is the same on every run, and mostly survives changes elsewhere in the model.
 */
export function identify(model: Model): void {
  const elements = model.elements();
  const taken = new Set(elements.map((element) => model.idOf(element)));
  const repeats = new Map<string, number>();
  for (const element of elements) {
    if (model.idOf(element) !== undefined) continue;
    const place = placeOf(element);
    let count = repeats.get(place) ?? 0;
    let id: string;
    do id = digest(`${place} ${count++}`);
    while (taken.has(id));
    repeats.set(place, count);
    taken.add(id);
    model.setId(element, id);
  }
}

function placeOf(element: Element): string {
  const { container, containingFeature, metaClass, model } = element;
  const parent = container ? `${model.idOf(container)} ${containingFeature!.name}` : '';
  return `${parent} ${metaClass.name} ${nameOf(element) ?? ''}`;
}

function digest(text: string): string {
  const part = (salt: number): string =>
    (mix(hashText(`${salt}${text}`), salt) >>> 0).toString(36).padStart(7, '0');
  return `_${part(1)}${part(2)}${part(3)}`;
}
