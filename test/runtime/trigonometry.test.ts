import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosine, sine } from '../../src/runtime/library/trigonometry.js';

test('sine and cosine are within a rounding of the built-in ones', () => {
  const near = (a, b) => Math.abs(a - b) <= Math.abs(b) * 2 ** -52;
  const angle = fc.double({ min: -1e13, max: 1e13, noNaN: true });
  fc.assert(
    fc.property(angle, (x) => near(sine(x), Math.sin(x)) && near(cosine(x), Math.cos(x))),
    { seed: 3, numRuns: 500 },
  );
});

test('they give the nearest double where V8 does not', () => {
  // cos(0.1) is 0.99500416527802576609…
  expect(cosine(0.1)).toBe(0.9950041652780258);
  expect(sine(Math.PI)).toBe(1.2246467991473532e-16);
  expect(sine(Infinity)).toBeNaN();
});
