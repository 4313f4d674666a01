import { describe, expect, it } from 'vitest';
import { ocl } from '../runtime/ocl.js';
import { randomExpressions } from './expressions.js';

describe.each(['emfvm', 'emftvm'])('random expressions in %s', (dialect) => {
  it('have a value, and the same with and without optimisation', () => {
    const expressions = randomExpressions(2024, dialect);
    const values = new Set();
    for (let i = 0; i < 400; i++) {
      const text = expressions.next().value;
      const plain = ocl(text, { dialect, optimize: false });
      expect(plain, text).not.toMatch(/^error/);
      expect(ocl(text, { dialect }), text).toBe(plain);
      values.add(plain);
    }
    expect(values.size).toBeGreaterThan(150);
  }, 30_000);
});
