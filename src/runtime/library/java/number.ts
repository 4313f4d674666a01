// Java's Number, Integer, Double, Long, BigInteger and BigDecimal.
import { DataValue } from '../../../model/element.js';
import { Kind, NUMBER } from '../../kind.js';
import { Float, Real, type Value } from '../../values/value.js';
import { toInt, toLong } from '../arithmetic.js';
import { aNumber, refuse } from '../operands.js';
import { rowsOf, type Row } from '../rows.js';

/** An exact decimal: `digits` times ten to the power of `-scale`. */
interface Decimal {
  readonly digits: bigint;
  readonly scale: number;
}

function isBig(value: Value): value is DataValue {
  return value instanceof DataValue && value.kind.startsWith('big-');
}

function decimalOf(operation: string, value: Value): Decimal {
  if (typeof value === 'bigint' || typeof value === 'number') {
    return { digits: BigInt(value), scale: 0 };
  }
  if (!isBig(value)) return refuse(operation, 'a whole or a big number', value);
  const [mantissa = '', exponent = '0'] = value.text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
}

/** Its digits at another scale, cut towards zero. */
function rescaled({ digits, scale }: Decimal, to: number): bigint {
  const factor = 10n ** BigInt(Math.abs(to - scale));
  return to >= scale ? digits * factor : digits / factor;
}

function decimalText(decimal: Decimal): string {
  const { digits, scale } = decimal;
  if (scale <= 0) return String(rescaled(decimal, 0));
  const text = String(digits < 0n ? -digits : digits).padStart(scale + 1, '0');
  return `${digits < 0n ? '-' : ''}${text.slice(0, -scale)}.${text.slice(-scale)}`;
}

function big(name: string, doc: string, apply: (a: Decimal, b: Decimal) => Decimal): Row {
  return {
    name,
    receiver: Kind.Other,
    parameters: ['other: OclAny'],
    result: 'Other',
    doc: `The exact ${doc} of two EBigIntegers or EBigDecimals.`,
    run: (_, self: Value, other) => {
      if (!isBig(self)) return refuse(name, 'an EBigInteger or EBigDecimal', self);
      const result = apply(decimalOf(name, self), decimalOf(name, other));
      return new DataValue(result.scale > 0 ? 'big-decimal' : self.kind, decimalText(result));
    },
  };
}

function sum(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { digits: rescaled(a, scale) + rescaled(b, scale), scale };
}

function longValue(name: string, self: Value): bigint {
  if (self instanceof Real) return toLong(self.value);
  return BigInt.asIntN(64, rescaled(decimalOf(name, self), 0));
}

function narrowing(name: string, bits: number, value: string): Row {
  return {
    name,
    result: 'Integer',
    doc: `Its whole part as an Integer of ${bits} bits.`,
    example: [`300.7.${name}()`, value],
    run: (_, self: Value) => {
      const whole = self instanceof Real ? BigInt(toInt(self.value)) : longValue(name, self);
      return Number(BigInt.asIntN(bits, whole));
    },
  };
}

export const javaNumberRows = rowsOf({ receiver: NUMBER | Kind.Other, java: true }, [
  narrowing('intValue', 32, '300'),
  narrowing('shortValue', 16, '300'),
  narrowing('byteValue', 8, '44'),
  {
    name: 'longValue',
    result: 'Other',
    doc: 'Its whole part as a long of 64 bits, which is what an ELong holds.',
    example: ['3000000000.0.longValue()', '3000000000'],
    run: (_, self: Value) => longValue('longValue', self),
  },
  {
    name: 'doubleValue',
    result: 'Real',
    doc: 'As a Real.',
    example: ['3.doubleValue()', '3.0'],
    run: (_, self: Value) => new Real(aNumber('doubleValue', self)),
  },
  {
    name: 'floatValue',
    result: 'Real',
    doc: 'As a Real of single precision, which is what an EFloat holds.',
    example: ['(1 / 3).floatValue()', '0.33333334'],
    run: (_, self: Value) => new Float(aNumber('floatValue', self)),
  },
  {
    name: 'isNaN',
    result: 'Boolean',
    doc: 'Whether it is NaN.',
    example: ['(0 / 0).isNaN()', 'true'],
    run: (_, self: Value) => Number.isNaN(aNumber('isNaN', self)),
  },
  {
    name: 'isInfinite',
    result: 'Boolean',
    doc: 'Whether it is Infinity or its negative.',
    example: ['(1 / 0).isInfinite()', 'true'],
    run: (_, self: Value) => Math.abs(aNumber('isInfinite', self)) === Infinity,
  },
  {
    name: 'signum',
    result: 'Integer',
    doc: 'Its sign: -1, 0 or 1.',
    example: ['(-4).signum()', '-1'],
    run: (_, self: Value) => Math.sign(aNumber('signum', self)) | 0,
  },
  big('add', 'sum', sum),
  big('subtract', 'difference', (a, b) => sum(a, { ...b, digits: -b.digits })),
  big('multiply', 'product', (a, b) => ({ digits: a.digits * b.digits, scale: a.scale + b.scale })),
  {
    name: 'toPlainString',
    receiver: Kind.Other,
    result: 'String',
    doc: 'A long or a big number without an exponent.',
    example: ['5.longValue().toPlainString()', "'5'"],
    run: (_, self: Value) => decimalText(decimalOf('toPlainString', self)),
  },
]);
