import { Kind } from '../kind.js';
import { aBoolean } from './operands.js';
import { rowsOf } from './rows.js';

const parameters = ['other: Boolean'];

// As in Eclipse, a right side that does not matter may be of any type.
export const booleanRows = rowsOf({ receiver: Kind.Boolean }, [
  {
    name: 'not',
    result: 'Boolean',
    doc: 'The negation.',
    example: ['not true', 'false'],
    run: (_, self: boolean) => !self,
  },
  {
    name: 'and',
    parameters,
    result: 'Boolean',
    doc: 'Whether both are true. Only `emftvm` skips the right side.',
    example: ['true and false', 'false'],
    run: (_, self: boolean, other) => self && aBoolean('and', other),
  },
  {
    name: 'or',
    parameters,
    result: 'Boolean',
    doc: 'Whether either is true. Only `emftvm` skips the right side.',
    example: ['true or false', 'true'],
    run: (_, self: boolean, other) => self || aBoolean('or', other),
  },
  {
    name: 'xor',
    parameters,
    result: 'Boolean',
    doc: 'Whether just one is true.',
    example: ['true xor true', 'false'],
    run: (_, self: boolean, other) => self !== aBoolean('xor', other),
  },
  {
    name: 'implies',
    parameters,
    result: 'Boolean',
    doc: 'False only for `true implies false`. Only `emftvm` skips the right side.',
    example: ['false implies false', 'true'],
    run: (_, self: boolean, other) => !self || aBoolean('implies', other),
  },
]);
