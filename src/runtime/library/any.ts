import { ANY, COLLECTION, Kind } from '../kind.js';
import { Collection } from '../values/collection.js';
import { debugText, describeValue, queryText, stringOf } from '../values/print.js';
import { conformsTo, isKindOf, isTypeOf, typeOf } from '../values/types.js';
import { BuiltInType, type Value } from '../values/value.js';
import { choicesOf } from './choices.js';
import { oclDiffer, oclEqual } from './comparison.js';
import { refuse } from './operands.js';
import type { Context } from './operation.js';
import { rowsOf, type Row } from './rows.js';

function debug(context: Context, self: Value, label: string | undefined): Value {
  const text = debugText(context, self);
  context.print(label === undefined ? text : `${label}: ${text}`);
  return self;
}

function wrapping(name: 'Sequence' | 'Set' | 'OrderedSet' | 'Bag'): Row {
  return {
    name: `as${name}`,
    receiver: ANY & ~COLLECTION,
    result: `${name}(Self)`,
    doc: `The ${name} of this one value; empty for OclUndefined.`,
    example: [`5->as${name}()`, `${name} {5}`],
    run: (_, self: Value) => Collection.adopt(Kind[name], self === undefined ? [] : [self]),
  };
}

export const anyRows = rowsOf({ receiver: ANY }, [
  {
    name: '=',
    parameters: ['other: OclAny'],
    result: 'Boolean',
    doc: 'Whether both are equal. Elements compare by identity, all else by content.',
    example: ['Set{1, 2} = Set{2, 1}', 'true'],
    run: (context, self: Value, other) => oclEqual(context.dialect, self, other),
  },
  {
    name: '<>',
    parameters: ['other: OclAny'],
    result: 'Boolean',
    doc: 'The negation of `=`; but in `emfvm` a Real on the left differs from every Integer.',
    example: ["1 <> '1'", 'true'],
    run: (context, self: Value, other) => oclDiffer(context.dialect, self, other),
  },
  {
    name: 'oclIsUndefined',
    result: 'Boolean',
    doc: 'Whether it is OclUndefined.',
    example: ['Sequence{}->first().oclIsUndefined()', 'true'],
    run: (_, self: Value) => self === undefined,
  },
  {
    name: 'oclIsKindOf',
    parameters: ['type: Type | Ecore!EClassifier'],
    result: 'Boolean',
    doc: 'Whether it is an instance of the type or of a subtype.',
    example: ["'a'.oclIsKindOf(OclAny)", 'true'],
    run: (context, self: Value, type) => isKindOf(context.dialect, self, type),
  },
  {
    name: 'oclIsTypeOf',
    parameters: ['type: Type | Ecore!EClassifier'],
    result: 'Boolean',
    doc: 'Whether it is an instance of just this type.',
    example: ["'a'.oclIsTypeOf(OclAny)", 'false'],
    run: (context, self: Value, type) => isTypeOf(context.dialect, self, type),
  },
  {
    name: 'oclAsType',
    parameters: ['type: Type | Ecore!EClassifier'],
    result: 'Self',
    doc: 'The value itself. Fails unless it is of that kind.',
    example: ['7.oclAsType(Integer)', '7'],
    run: (context, self: Value, type) => {
      const widens = typeof self === 'number' && type === BuiltInType.of('Real');
      if (widens || isKindOf(context.dialect, self, type)) return self;
      return refuse('oclAsType', `an instance of ${describeValue(type)}`, self);
    },
  },
  {
    name: 'oclType',
    receiver: Kind.Element,
    result: 'Ecore!EClass',
    doc: 'Its class.',
    example: ['Ecore!EString.oclType().name', "'EDataType'"],
    run: (_, self: Value) => typeOf(self),
  },
  {
    name: 'oclType',
    receiver: ANY & ~Kind.Element,
    result: 'Type',
    doc: 'Its type.',
    example: ['(4 / 2).oclType()', 'Real'],
    run: (_, self: Value) => typeOf(self),
  },
  {
    name: 'conformsTo',
    receiver: Kind.Type | Kind.Element,
    parameters: ['type: Type | Ecore!EClassifier'],
    result: 'Boolean',
    doc: 'Whether this type or class is the other or a subtype of it.',
    example: ['Ecore!EClass.conformsTo(Ecore!EClassifier)', 'true'],
    run: (context, self: Value, type) => conformsTo(context.dialect, self, type),
  },
  {
    name: 'toString',
    result: 'String',
    // An element prints with its name, which may change.
    effect: 'reads',
    doc: 'The value as text.',
    example: ['Sequence{1, 2.0}.toString()', "'Sequence {1, 2.0}'"],
    run: (context, self: Value) => stringOf(context, self),
  },
  {
    name: 'toString',
    receiver: Kind.Boolean | Kind.Integer | Kind.Real | Kind.String | Kind.Enum,
    result: 'String',
    doc: 'The value as text.',
    example: ['12.toString()', "'12'"],
    run: (context, self: Value) => (typeof self === 'object' ? stringOf(context, self) : `${self}`),
  },
  {
    name: 'debug',
    parameters: ['label: String'],
    result: 'Self',
    effect: 'writes',
    doc: 'Prints `label: value` and gives the value.',
    example: ["(1 + 1).debug('sum')", '2'],
    run: (context, self: Value, label) => {
      const shown = label !== '' || choicesOf(context.dialect).printsEmptyLabel;
      return debug(context, self, shown ? queryText(context, label) : undefined);
    },
  },
  {
    name: 'debug',
    result: 'Self',
    effect: 'writes',
    doc: 'Prints the value and gives it.',
    example: ["'a'.debug()", "'a'"],
    run: (context, self: Value) => debug(context, self, undefined),
  },
  {
    name: 'output',
    parameters: ['text: String'],
    result: 'Undefined',
    effect: 'writes',
    doc: 'Prints the text.',
    example: ["thisModule.output('done')", 'OclUndefined'],
    run: (context, _self, text) => void context.print(queryText(context, text)),
  },
  wrapping('Sequence'),
  wrapping('Set'),
  wrapping('OrderedSet'),
  wrapping('Bag'),
]);
