// Features and operations by a name that is computed.
import { noSuchFeature } from '../../diagnostics/catalogue/library.js';
import { fail } from '../../diagnostics/error.js';
import { clearFeature } from '../../model/edit.js';
import { Element } from '../../model/element.js';
import type { Feature } from '../../model/meta.js';
import { ANY, Kind } from '../kind.js';
import { fromStored } from '../values/from-stored.js';
import { Tuple } from '../values/tuple.js';
import type { Value } from '../values/value.js';
import { choicesOf } from './choices.js';
import { aCollection, aString } from './operands.js';
import type { Context } from './operation.js';
import { rowsOf } from './rows.js';

export function featureNamed({ metaClass }: Element, name: string): Feature {
  const names = (): string[] => metaClass.features.map((feature) => feature.name);
  return metaClass.feature(name) ?? fail(noSuchFeature(name, metaClass.name, names()));
}

export function read(element: Element, feature: Feature): Value {
  return fromStored(feature, element[feature.field]);
}

export function unset(context: Context, element: Element, feature: Feature): undefined {
  context.changing(element);
  clearFeature(element, feature);
}

export const reflectionRows = rowsOf({ receiver: Kind.Element | Kind.Tuple | Kind.Module }, [
  {
    name: 'refGetValue',
    receiver: Kind.Element | Kind.Tuple | Kind.Module | Kind.Enum,
    parameters: ['name: String'],
    result: 'OclAny',
    effect: 'reads',
    doc: 'The value of the feature, part or attribute of this name.',
    example: ["Tuple{a = 1}.refGetValue('a')", '1'],
    run: (context, self: Value, argument) => {
      const name = aString('refGetValue', argument);
      if (self instanceof Element && choicesOf(context.dialect).reflectionSkipsHelpers) {
        const feature = self.metaClass.feature(name);
        if (feature) return read(self, feature);
      }
      return context.get(self, name);
    },
  },
  {
    name: 'refSetValue',
    parameters: ['name: String', 'value: OclAny'],
    result: 'Self',
    effect: 'writes',
    doc: 'Assigns in place, as `<-` does but without resolving, and gives the receiver.',
    example: ["Tuple{a = 1}.refSetValue('a', 2)", 'Tuple {a = 2}'],
    run: (context, self: Value, name, value) => {
      if (self instanceof Tuple) self.set(aString('refSetValue', name), value);
      else context.set(self, aString('refSetValue', name), value);
      return self;
    },
  },
  {
    name: 'refUnsetValue',
    parameters: ['name: String'],
    result: 'Self',
    effect: 'writes',
    doc: 'Gives a feature its default value or takes a part away, and gives the receiver.',
    example: ["Tuple{a = 1, b = 2}.refUnsetValue('a')", 'Tuple {b = 2}'],
    run: (context, self: Value, argument) => {
      const name = aString('refUnsetValue', argument);
      if (self instanceof Element) unset(context, self, featureNamed(self, name));
      else if (self instanceof Tuple) self.unset(name);
      else context.set(self, name, undefined);
      return self;
    },
  },
  {
    name: 'refInvokeOperation',
    receiver: ANY,
    parameters: ['name: String', 'arguments: Sequence'],
    result: 'OclAny',
    effect: 'writes',
    doc: 'Calls the helper or operation of this name.',
    example: ["'test'.refInvokeOperation('substring', Sequence{2, 3})", "'es'"],
    run: (context, self: Value, name, args) =>
      context.invoke(self, aString('refInvokeOperation', name), [
        ...aCollection('refInvokeOperation', args),
      ]),
  },
  {
    name: 'refImmediateComposite',
    receiver: Kind.Element,
    result: 'Element | Undefined',
    effect: 'reads',
    doc: 'The element that contains it, or OclUndefined for a root.',
    example: ['Ecore!EClass.refImmediateComposite().name', "'ecore'"],
    run: (_, self: Element) => self.container,
  },
  {
    name: 'isInModel',
    receiver: ANY,
    parameters: ['model: String'],
    result: 'Boolean',
    effect: 'reads',
    doc: 'Whether it is an element of the named model.',
    example: ["Ecore!EClass.isInModel('IN')", 'false'],
    run: (context, self: Value, model) =>
      self instanceof Element && self.model === context.models.get(aString('isInModel', model)),
  },
]);
