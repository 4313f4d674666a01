import type { Single } from '../element.js';
import type { DataType } from '../meta.js';
import { tryParseValue } from '../values.js';

/** The same numbers for the same seed, on every machine. */
export class Random {
  constructor(private state: number) {}

  /** From 0 to `limit - 1`. */
  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * limit);
  }

  /** Undefined for an empty list. */
  pick<T>(list: readonly T[]): T | undefined {
    return list[this.below(list.length)];
  }

  /** Few different values, so that comparisons between them often hold. */
  value(type: DataType): Single {
    const pool = type.values === 'enum' ? type.literals.length : type.values === 'boolean' ? 2 : 8;
    return nthValue(type, this.below(pool));
  }
}

const WORDS = ['alpha', 'beta', 'gamma', 'delta', 'kappa', 'omega', 'sigma', 'theta'];

/** Different for each `n`. Undefined when the type has no more. */
export function nthValue(type: DataType, n: number): Single {
  switch (type.values) {
    case 'string':
    case 'object':
      return `${WORDS[n % WORDS.length]}${Math.floor(n / WORDS.length) || ''}`;
    case 'boolean':
      return [false, true][n];
    case 'enum':
      return type.literals[n]?.literal;
    case 'double':
    case 'float':
    case 'big-decimal':
      return tryParseValue(type, String(n / 2));
    case 'char':
      return tryParseValue(type, String(97 + n));
    case 'date':
      return tryParseValue(type, new Date(Date.UTC(2020, 0, 1 + n)).toISOString().slice(0, 10));
    case 'bytes':
      return tryParseValue(type, n.toString(16).padStart(8, '0'));
    default:
      return tryParseValue(type, String(n));
  }
}
