import { ResourceSet } from '../../src/formats/resources.js';
import { addValue, setValue } from '../../src/model/edit.js';
import { Model } from '../../src/model/model.js';

export const km3 = (body) =>
  new ResourceSet().loadMetamodel(
    'm.km3',
    `package m { datatype String; datatype Integer; ${body} }`,
  );

export const net = km3(`
  class Node {
    attribute name[0-1] : String;
    attribute tags[*] ordered : String;
    reference children[*] ordered container : Node oppositeOf parent;
    reference parent[0-1] : Node oppositeOf children;
    reference badge[0-1] container : Node;
    reference left[0-1] : Node oppositeOf right;
    reference right[0-1] : Node oppositeOf left;
    reference staff[*] ordered : Node oppositeOf boss;
    reference boss[0-1] : Node oppositeOf staff;
    reference likes[*] ordered : Node oppositeOf likedBy;
    reference likedBy[*] ordered : Node oppositeOf likes;
    reference sees[*] ordered : Node;
  }
  class Other {}`);

export const Node = net.classifier('Node');

export function put(element, name, ...values) {
  const feature = element.metaClass.feature(name);
  for (const value of values) (feature.many ? addValue : setValue)(element, feature, value);
  return element;
}

/** A model with one root for each name. */
export function nodes(names) {
  const model = new Model(net);
  return [model, ...[...names].map((name) => put(model.create(Node), 'name', name))];
}

export const names = (elements) => elements.map((element) => element.$name).join('');
