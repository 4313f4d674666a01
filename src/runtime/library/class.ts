// Operations on `MM!Class`.
import { noSuchModel } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { elementAt } from '../../model/addresses.js';
import type { Element } from '../../model/element.js';
import type { MetaClass } from '../../model/meta.js';
import type { Model } from '../../model/model.js';
import { Kind } from '../kind.js';
import { Collection } from '../values/collection.js';
import { classifierNamedBy } from '../values/types.js';
import type { Value } from '../values/value.js';
import { choicesOf } from './choices.js';
import { aString } from './operands.js';
import type { Context } from './operation.js';
import { rowsOf, type Row } from './rows.js';

function classOf(self: Element): MetaClass {
  return classifierNamedBy(self) as MetaClass;
}

function extent(context: Context, self: Element, model?: string): Collection {
  const instances = context.instances(classOf(self), model);
  return Collection.view(choicesOf(context.dialect).instancesKind, instances);
}

function extentRows(kind: 'OrderedSet' | 'Sequence' | 'Set'): Row[] {
  const shared = {
    result: `${kind}(Instance)`,
    when: ((dialect) => choicesOf(dialect).instancesKind === Kind[kind]) satisfies Row['when'],
  };
  return [
    {
      ...shared,
      name: 'allInstances',
      doc: 'Its instances and those of its subclasses, in document order.',
      run: (context, self: Element) => extent(context, self),
    },
    {
      ...shared,
      name: 'allInstancesFrom',
      parameters: ['model: String'],
      doc: 'Its instances in the named model.',
      run: (context, self: Element, model) =>
        extent(context, self, aString('allInstancesFrom', model)),
    },
  ];
}

function modelNamed(context: Context, name: string): Model {
  const model = context.models.get(name) ?? context.metamodels.get(name)?.model;
  return model ?? fail(noSuchModel(name, [...context.models.keys()]));
}

function instanceById(self: Element, model: Model, id: Value): Element | undefined {
  const found = elementAt(model, aString('getInstanceById', id));
  return found?.metaClass.conformsTo(classOf(self)) ? found : undefined;
}

export const classRows = rowsOf({ receiver: Kind.Element, ecoreClass: 'EClass', effect: 'reads' }, [
  ...extentRows('OrderedSet'),
  ...extentRows('Sequence'),
  ...extentRows('Set'),
  {
    name: 'newInstance',
    result: 'Instance',
    effect: 'writes',
    doc: 'A new element in the output model of its metamodel.',
    run: (context, self: Element) => context.create(classOf(self)),
  },
  {
    name: 'newInstanceIn',
    parameters: ['model: String'],
    result: 'Instance',
    effect: 'writes',
    doc: 'A new element in the named output model.',
    run: (context, self: Element, model) =>
      context.create(classOf(self), aString('newInstanceIn', model)),
  },
  {
    name: 'getInstanceById',
    parameters: ['model: String', 'id: String'],
    result: 'Element | Undefined',
    doc: 'The element with this id or path in the named model. Only `emftvm` checks its class.',
    run: (context, self: Element, name, id) => {
      const model = modelNamed(context, aString('getInstanceById', name));
      if (choicesOf(context.dialect).idLookupChecksClass) return instanceById(self, model, id);
      return elementAt(model, aString('getInstanceById', id));
    },
  },
  {
    name: 'getInstanceById',
    parameters: ['id: String'],
    result: 'Instance | Undefined',
    doc: 'Its instance with this id or path in any model.',
    run: (context, self: Element, id) =>
      Array.from(context.models.values(), (model) => instanceById(self, model, id)).find(Boolean),
  },
]);
