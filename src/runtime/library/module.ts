// Trace links, as `thisModule` and source elements give access to them.
import { Element } from '../../model/element.js';
import { ANY, Kind } from '../kind.js';
import type { Value } from '../values/value.js';
import { aString } from './operands.js';
import { rowsOf } from './rows.js';

export const moduleRows = rowsOf({ receiver: Kind.Module, effect: 'reads' }, [
  {
    name: 'resolveTemp',
    parameters: ['source: OclAny', 'target: String'],
    result: 'OclAny',
    doc: 'The element that the rule matching `source` made for its target pattern element `target`.',
    run: (context, _, source, target) =>
      context.resolveTemp(source, aString('resolveTemp', target)),
  },
  {
    name: 'resolveTemp',
    parameters: ['source: OclAny', 'rule: String', 'target: String'],
    result: 'OclAny',
    doc: 'The same through a named rule, which may be `nodefault` or `unique lazy`.',
    run: (context, _, source, rule, target) =>
      context.resolveTemp(source, aString('resolveTemp', target), aString('resolveTemp', rule)),
  },
  {
    name: 'resolveApply',
    parameters: ['source: OclAny', 'rule: String'],
    result: 'OclAny',
    effect: 'writes',
    doc: 'The target of a unique lazy rule, applied if need be. It may be called within that rule.',
    run: (context, _, source, rule) => context.resolveApply(source, aString('resolveApply', rule)),
  },
  {
    name: 'resolveApply',
    parameters: ['source: OclAny', 'rule: String', 'target: String'],
    result: 'OclAny',
    effect: 'writes',
    doc: 'The same for a named target pattern element.',
    run: (context, _, source, rule, target) =>
      context.resolveApply(source, aString('resolveApply', rule), aString('resolveApply', target)),
  },
  {
    name: 'resolve',
    receiver: ANY,
    result: 'OclAny',
    doc: 'What a binding makes of the value: each matched source element becomes its target.',
    run: (context, self: Value) => context.resolve(self),
  },
  {
    name: 'resolve',
    receiver: ANY,
    parameters: ['rule: String'],
    result: 'OclAny',
    doc: 'The same through a named rule.',
    run: (context, self: Value, rule) => context.resolve(self, aString('resolve', rule)),
  },
  {
    name: 'remap',
    receiver: ANY,
    parameters: ['target: OclAny'],
    result: '$1',
    effect: 'writes',
    doc: 'In refining mode, makes references to this element lead to `target`, which it gives.',
    run: (context, self: Value, target) => {
      if (self instanceof Element && target instanceof Element && self !== target) {
        context.remap(self, target);
      }
      return target;
    },
  },
]);
