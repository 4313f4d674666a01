import { expect, test } from 'vitest';
import { mutant, samplesIn, survives } from './mutation.js';

test('a damaged example compiles or gets a message', () => {
  const samples = samplesIn(['examples']);
  const outcomes = Array.from({ length: 300 }, (_, seed) => survives(mutant(samples, seed)));
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
}, 60_000);
