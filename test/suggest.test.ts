import { expect, test } from 'vitest';
import { closest } from '../src/diagnostics/suggest.js';

test.each([
  ['anme', ['name'], 'name'],
  ['NAME', ['game', 'name'], 'name'],
  ['ifrstNaem', ['lastName', 'firstName'], 'firstName'],
  ['xyzstName', ['firstName'], 'firstName'],
  ['wxyztName', ['firstName'], undefined],
  ['membrs', ['numbers', 'member', 'members'], 'members'],
  ['name', ['name', 'size'], undefined],
])('%s among %j is taken for %s', (name, candidates, meant) => {
  expect(closest(name, candidates)).toBe(meant);
});
