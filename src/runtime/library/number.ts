import { Kind, NUMBER } from '../kind.js';
import { Float, Real, type Value } from '../values/value.js';
import {
  add,
  divide,
  divisor,
  multiply,
  realLike,
  rightOf,
  subtract,
  toInt,
  toLong,
} from './arithmetic.js';
import { choicesOf } from './choices.js';
import { compare } from './comparison.js';
import { aNumber, refuse } from './operands.js';
import { rowsOf, type Row } from './rows.js';
import { cosine, sine } from './trigonometry.js';

const parameters = ['other: Number'];

function arithmetic(name: string, word: string, value: string, apply: typeof add): Row[] {
  const run = (_: unknown, self: Value, other: Value): Value => apply(self, other);
  return [
    {
      name,
      receiver: Kind.Integer,
      parameters,
      result: 'Integer | Real',
      doc: `The ${word}: an Integer of 32 bits if both are, or else a Real.`,
      example: [`7 ${name} 2`, value],
      run,
    },
    {
      name,
      receiver: Kind.Real,
      parameters,
      result: 'Real',
      doc: `The ${word}.`,
      example: [`7.0 ${name} 2`, `${value}.0`],
      run,
    },
    {
      name,
      receiver: Kind.Other,
      parameters,
      result: 'Other | Real',
      doc: `The ${word}: a long for a long and a whole number, or else a Real.`,
      example: [`7.longValue() ${name} 2`, value],
      run,
    },
  ];
}

function comparison(name: string, value: string, holds: (a: number, b: number) => boolean): Row[] {
  return [
    {
      name,
      parameters,
      result: 'Boolean',
      doc: 'Compares two numbers.',
      example: [`1 ${name} 1.5`, value],
      run: (_, self: Value, other) => holds(aNumber(name, self), rightOf(name, self, other)),
    },
    {
      name,
      receiver: Kind.Other,
      parameters: ['other: OclAny'],
      result: 'Boolean',
      doc: 'Compares longs, big numbers, characters or dates.',
      example: [`1.longValue() ${name} 2`, value],
      run: (_, self: Value, other) =>
        holds(compare(self, other) ?? refuse(name, 'two values of one type', other), 0),
    },
  ];
}

function extreme(name: 'max' | 'min', word: string, value: string): Row[] {
  const pick = Math[name];
  return [
    {
      name,
      receiver: Kind.Integer,
      parameters,
      result: 'Integer | Real',
      doc: `The ${word}. In \`emfvm\` a Real argument loses its fraction, unless that makes a tie.`,
      example: [`3.${name}(9)`, value],
      run: (context, self: number, other) => {
        if (typeof other === 'number') return pick(self, other);
        const number = aNumber(name, other);
        const exact = pick(self, number);
        const hidden = toInt(number) === self && exact !== self && !Number.isNaN(exact);
        const truncates = choicesOf(context.dialect).integerMaxTruncates && !hidden;
        return truncates ? pick(self, toInt(number)) : new Real(exact);
      },
    },
    {
      name,
      receiver: Kind.Real,
      parameters,
      result: 'Real',
      doc: `The ${word}.`,
      example: [`3.0.${name}(9)`, `${value}.0`],
      run: (_, self: Real, other) => realLike(self, pick(self.value, aNumber(name, other))),
    },
  ];
}

function real(name: string, doc: string, of: string, value: string, f: (x: number) => number): Row {
  return {
    name,
    result: 'Real',
    doc,
    example: [`${of}.${name}()`, value],
    run: (_, self: Value) => realLike(self, f(aNumber(name, self))),
  };
}

function negation(name: string, example: string): Row {
  return {
    name,
    result: 'Self',
    doc: 'The negative.',
    example: [example, '-2'],
    run: (_, self: number | Real) =>
      typeof self === 'number' ? -self | 0 : realLike(self, -self.value),
  };
}

function wholeDivision(
  name: string,
  doc: string,
  value: string,
  apply: (a: bigint, b: bigint) => bigint,
  run: Row['run'],
): Row[] {
  const parameters = ['divisor: Integer'];
  return [
    {
      name,
      receiver: Kind.Integer,
      parameters,
      result: 'Integer',
      doc,
      example: [`-7 ${name} 2`, value],
      run,
    },
    {
      name,
      receiver: Kind.Other,
      parameters,
      result: 'Other',
      doc: `${doc} For longs.`,
      example: [`(-7).longValue() ${name} 2`, value],
      run: (_, self: Value, other) => {
        if (typeof self !== 'bigint') return refuse(name, 'an Integer or a long', self);
        const isLong = typeof other === 'bigint';
        const by = isLong && other !== 0n ? other : BigInt(divisor(name, isLong ? 0 : other));
        return BigInt.asIntN(64, apply(self, by));
      },
    },
  ];
}

export const numberRows = rowsOf({ receiver: NUMBER }, [
  ...arithmetic('+', 'sum', '9', add),
  ...arithmetic('-', 'difference', '5', subtract),
  ...arithmetic('*', 'product', '14', multiply),
  {
    name: '/',
    receiver: NUMBER | Kind.Other,
    parameters,
    result: 'Real',
    doc: 'The quotient, always a Real. Division by zero gives Infinity or NaN.',
    example: ['6 / 3', '2.0'],
    run: (_, self: Value, other) => divide(self, other),
  },
  ...wholeDivision(
    'div',
    'The quotient, cut towards zero.',
    '-3',
    (a, b) => a / b,
    (_, self: number, other) => (self / divisor('div', other)) | 0,
  ),
  ...wholeDivision(
    'mod',
    'The remainder, with the sign of the left side.',
    '-1',
    (a, b) => a % b,
    (_, self: number, other) => (self % divisor('mod', other)) | 0,
  ),
  negation('-', '-(1 + 1)'),
  negation('neg', '2.neg()'),
  ...comparison('<', 'true', (a, b) => a < b),
  ...comparison('<=', 'true', (a, b) => a <= b),
  ...comparison('>', 'false', (a, b) => a > b),
  ...comparison('>=', 'false', (a, b) => a >= b),
  ...extreme('max', 'greater', '9'),
  ...extreme('min', 'smaller', '3'),
  {
    name: 'abs',
    result: 'Self',
    doc: 'The number without its sign.',
    example: ['(-3).abs()', '3'],
    run: (_, self: number | Real) =>
      typeof self === 'number' ? Math.abs(self) | 0 : realLike(self, Math.abs(self.value)),
  },
  {
    name: 'square',
    result: 'Self',
    doc: 'The number times itself.',
    example: ['3.square()', '9'],
    run: (_, self: Value) => multiply(self, self),
  },
  {
    name: 'floor',
    result: 'Integer',
    doc: 'The greatest Integer that is not greater.',
    example: ['(-2.1).floor()', '-3'],
    run: (_, self: Value) => toInt(Math.floor(aNumber('floor', self))),
  },
  {
    name: 'round',
    result: 'Integer',
    doc: 'The nearest Integer; halves go upward.',
    example: ['(-2.5).round()', '-2'],
    run: (context, self: Value) => {
      const rounded = Math.round(aNumber('round', self));
      const wraps = choicesOf(context.dialect).roundWraps && !(self instanceof Float);
      if (!wraps || rounded === (rounded | 0)) return toInt(rounded);
      return Number(BigInt.asIntN(32, toLong(rounded)));
    },
  },
  real('sqrt', 'The square root.', '16', '4.0', Math.sqrt),
  real('exp', 'e to this power.', '0', '1.0', Math.exp),
  real('log', 'The natural logarithm.', '1', '0.0', Math.log),
  real('sin', 'The sine, of radians.', '0', '0.0', sine),
  real('cos', 'The cosine, of radians.', '0', '1.0', cosine),
  real('tan', 'The tangent, of radians.', '0', '0.0', Math.tan),
  real('asin', 'The arc sine.', '0', '0.0', Math.asin),
  real('acos', 'The arc cosine.', '1', '0.0', Math.acos),
  real('atan', 'The arc tangent.', '1', '0.7853981633974483', Math.atan),
  real('toDegrees', 'From radians.', '1', '57.29577951308232', (x) => x * 57.29577951308232),
  real('toRadians', 'From degrees.', '180', '3.141592653589793', (x) => x * 0.017453292519943295),
  {
    name: 'toHexString',
    receiver: Kind.Integer,
    result: 'String',
    doc: 'Its 32 bits in base 16.',
    example: ['255.toHexString()', "'ff'"],
    run: (_, self: number) => (self >>> 0).toString(16),
  },
  {
    name: 'toBinaryString',
    receiver: Kind.Integer,
    result: 'String',
    doc: 'Its 32 bits in base 2.',
    example: ['10.toBinaryString()', "'1010'"],
    run: (_, self: number) => (self >>> 0).toString(2),
  },
]);
