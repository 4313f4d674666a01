// The methods that every Java object has, and those of a few small classes.
import { DataValue, EnumLiteral } from '../../../model/element.js';
import { ANY, Kind } from '../../kind.js';
import { Collection } from '../../values/collection.js';
import { equal } from '../../values/equality.js';
import { OclMap } from '../../values/map.js';
import { Tuple } from '../../values/tuple.js';
import { Float, Real, Uri, type BuiltInType, type Value } from '../../values/value.js';
import { compare } from '../comparison.js';
import { millisecondsOf } from '../dates/date.js';
import { refuse } from '../operands.js';
import { rowsOf } from '../rows.js';

const identities = new WeakMap<object, number>();
let identityCount = 0;

function hashCode(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (typeof value === 'string') return hashInOrder(0, value.split('').map(codeOf));
  if (value === undefined) return 0;
  if (value instanceof Float) return new Int32Array(Float32Array.of(value.value).buffer)[0]!;
  if (value instanceof Real)
    return hashCode(new BigInt64Array(Float64Array.of(value.value).buffer)[0]);
  if (value instanceof Collection) {
    const codes = value.toArray().map(hashCode);
    return value.kind === Kind.Sequence ? hashInOrder(1, codes) : hashInAnyOrder(codes);
  }
  if (value instanceof OclMap) {
    return hashInAnyOrder(value.entries().map(([key, part]) => hashCode(key) ^ hashCode(part)));
  }
  if (value instanceof Tuple) return hashCode(OclMap.of([...value.names], [...value.values]));
  if (value instanceof DataValue) {
    if (value.kind === 'date') return hashCode(BigInt(millisecondsOf(value)));
    return value.kind === 'char' ? Number(value.text) : hashCode(value.text);
  }
  if (value instanceof EnumLiteral) return hashCode(value.text);
  if (value instanceof Uri) return hashCode(value.uri);
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return identities.get(value)!;
}

function codeOf(character: string): number {
  return character.charCodeAt(0);
}

function hashInOrder(start: number, codes: readonly number[]): number {
  return codes.reduce((hash, code) => (Math.imul(hash, 31) + code) | 0, start);
}

function hashInAnyOrder(codes: readonly number[]): number {
  return codes.reduce((hash, code) => (hash + code) | 0, 0);
}

export const javaObjectRows = rowsOf({ receiver: ANY, java: true }, [
  {
    name: 'equals',
    parameters: ['other: OclAny'],
    result: 'Boolean',
    doc: 'Like `=`, but an Integer never equals a Real.',
    example: ['1.equals(1.0)', 'false'],
    run: (_, self: Value, other) => equal(self, other),
  },
  {
    name: 'hashCode',
    result: 'Integer',
    doc: "Java's hash of the value. Each element has a number of its own.",
    example: ["'abc'.hashCode()", '96354'],
    run: (_, self: Value) => hashCode(self),
  },
  {
    name: 'compareTo',
    receiver: Kind.Boolean | Kind.Integer | Kind.Real | Kind.Other,
    parameters: ['other: OclAny'],
    result: 'Integer',
    doc: '-1, 0 or 1, as it is less than, equal to or greater than the other.',
    example: ['3.compareTo(5)', '-1'],
    run: (_, self: Value, other) =>
      compare(self, other) ?? refuse('compareTo', 'two values of one ordered type', other),
  },
  {
    name: 'booleanValue',
    receiver: Kind.Boolean,
    result: 'Boolean',
    doc: 'The Boolean itself.',
    example: ['true.booleanValue()', 'true'],
    run: (_, self: boolean) => self,
  },
  ...['getName', 'getLiteral'].map((name) => ({
    name,
    receiver: Kind.Enum,
    result: 'String',
    doc: 'The text of the literal.',
    example: [`#red.${name}()`, "'red'"] as const,
    run: (_: unknown, self: EnumLiteral) => self.text,
  })),
  {
    name: 'getName',
    receiver: Kind.Type,
    result: 'String',
    doc: 'The name of the type.',
    example: ['1.oclType().getName()', "'Integer'"],
    run: (_, self: BuiltInType) => self.name,
  },
]);
