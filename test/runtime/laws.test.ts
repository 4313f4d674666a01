import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EnumLiteral } from '../../src/model/element.js';
import { dialects } from '../../src/runtime/dialect.js';
import { Kind } from '../../src/runtime/kind.js';
import { accepts, candidates } from '../../src/runtime/library/lookup.js';
import { Collection, sequence } from '../../src/runtime/values/collection.js';
import { equal } from '../../src/runtime/values/equality.js';
import { OclMap } from '../../src/runtime/values/map.js';
import { Tuple } from '../../src/runtime/values/tuple.js';
import { ValueMap } from '../../src/runtime/values/value-map.js';
import { Real } from '../../src/runtime/values/value.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 200 });
const KINDS = [Kind.Sequence, Kind.Set, Kind.OrderedSet, Kind.Bag];
const few = (item) => fc.array(item, { maxLength: 3 });

/** Few enough different values that equal ones turn up often. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(undefined, true, 0, 1, 'a', '1', '__proto__', EnumLiteral.of('a')),
    fc.constantFrom(1, NaN, 0, -0).map((number) => new Real(number)),
    fc
      .tuple(fc.constantFrom(...KINDS), few(tie('value')))
      .map(([kind, members]) => of(kind, members)),
    fc.tuple(tie('value'), tie('value')).map((parts) => new Tuple(['a', 'b'], parts)),
    few(tie('value')).map((keys) =>
      OclMap.of(
        [...keys],
        keys.map(() => 1),
      ),
    ),
  ),
}));
const members = fc.array(fc.oneof(value, fc.nat(30)), { maxLength: 60, size: 'max' });
const of = (kind, items) => Collection.of(kind, [...items]);
const indexIn = (items, wanted) => items.findIndex((item) => equal(item, wanted));

/** An equal value that shares nothing, with whatever has no order reversed. */
function twin(original) {
  if (original instanceof Real) return new Real(original.value);
  if (original instanceof Tuple) {
    return new Tuple(original.names.toReversed(), original.values.map(twin).reverse());
  }
  if (original instanceof OclMap) {
    return OclMap.of([...original.keys].map(twin).reverse(), original.values().reverse());
  }
  if (!(original instanceof Collection)) return original;
  const copies = [...original].map(twin);
  return of(original.kind, original.kind === Kind.Sequence ? copies : copies.reverse());
}

describe('equality', () => {
  it('holds for a copy in any order that does not count', () => {
    check(value, (a) => equal(a, twin(a)) && equal(twin(a), a));
  });

  it('is symmetric and transitive', () => {
    check(value, value, (a, b) => equal(a, b) === equal(b, a) && equal(a, b) === equal(twin(a), b));
  });

  it('is what a ValueMap keys by', () => {
    check(members, (keys) => {
      const map = new ValueMap();
      keys.forEach((key, i) => map.add(key, i));
      expect(keys.map((key) => map.get(twin(key)))).toEqual(keys.map((key) => indexIn(keys, key)));
      expect(map.size).toBe(keys.filter((key, i) => indexIn(keys, key) === i).length);
    });
  });
});

describe.each(Object.values(dialects))('collections in $name', (dialect) => {
  const call = (self, name, ...args) =>
    candidates(dialect, name, args.length, true)
      .find((row) => accepts(row, self))
      .run({ dialect }, self, ...args);

  it('obey the algebra of sets', () => {
    check(members, members, (left, right) => {
      const [a, b] = [of(Kind.Set, left), of(Kind.Set, right)];
      const [union, both] = [call(a, 'union', b), call(a, 'intersection', b)];
      expect(equal(union, call(b, 'union', a))).toBe(true);
      expect(equal(both, call(b, 'intersection', a))).toBe(true);
      expect(union.size + both.size).toBe(a.size + b.size);
      expect(equal(call(call(a, '-', b), 'union', both), a)).toBe(true);
      expect(equal(call(a, 'symmetricDifference', b), call(union, '-', both))).toBe(true);
    });
  });

  it('count what is included and united', () => {
    check(fc.constantFrom(Kind.Sequence, Kind.Bag), members, members, value, (kind, l, r, v) => {
      const [a, b] = [of(kind, l), of(kind, r)];
      const all = call(call(a, 'union', b), 'including', v);
      expect(call(all, 'count', v)).toBe(call(a, 'count', v) + call(b, 'count', v) + 1);
      expect([a.size, all.size]).toEqual([l.length, l.length + r.length + 1]);
    });
  });

  it('flatten once and for all, and keep the first of repeats', () => {
    check(members, (items) => {
      const flat = call(sequence(items), 'flatten');
      expect([...flat].some((member) => member instanceof Collection)).toBe(false);
      expect(equal(call(flat, 'flatten'), flat)).toBe(true);
      const firsts = items.filter((item, i) => indexIn(items, item) === i);
      expect([...call(sequence(items), 'asOrderedSet')]).toEqual(firsts);
    });
  });
});

describe('sharing', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(9), fc.nat(99), fc.nat(60)), {
    maxLength: 150,
    size: 'max',
  });

  it('never changes a collection that others were made from', () => {
    check(fc.constantFrom(...KINDS), fc.boolean(), steps, (kind, lazy, script) => {
      const start = Array.from({ length: 20 }, (_, i) => i);
      const first = lazy ? Collection.lazy(kind, start.values()) : Collection.view(kind, start);
      const versions = [[first, Object.freeze(start)]];
      const allowed = (items) =>
        kind & (Kind.Set | Kind.OrderedSet) ? [...new Set(items)] : items;
      for (const [back, action, other, number] of script) {
        const [actual, model] = versions.at(-1 - back) ?? versions[0];
        const [right, rightModel] = versions[other % versions.length];
        if (action < 4) versions.push([actual.including(number), allowed([...model, number])]);
        else if (action < 7) expect(actual.indexOf(number)).toBe(model.indexOf(number));
        else if (action === 7) expect(actual.toArray()).toEqual(model);
        else if (model.length + rightModel.length < 300) {
          versions.push([actual.union(right), allowed([...model, ...rightModel])]);
        }
      }
      for (const [actual, model] of versions) expect(actual.toArray().join()).toBe(model.join());
    });
  }, 30_000);

  it('never changes a map that others were made from', () => {
    check(steps, (script) => {
      const versions = [[OclMap.of([], []), new Map()]];
      for (const [back, action, next, number] of script) {
        const [actual, model] = versions.at(back === 3 ? -1 - action : -1) ?? versions[0];
        const key = number % 24;
        if (action < 2) expect(actual.get(key)).toBe(model.get(key));
        else versions.push([actual.including(key, next), new Map(model).set(key, next)]);
      }
      for (const [actual, model] of versions)
        expect(actual.entries().join()).toBe([...model].join());
    });
  });

  it('lets a step of accumulating copy nothing', () => {
    for (const kind of KINDS) {
      const before = of(kind, [1, 2]);
      const array = before.toArray();
      expect(
        before
          .including(3)
          .union(sequence([4]))
          .toArray(),
      ).toBe(array);
    }
  });

  it('lays out a very long chain of prepends without recursion', () => {
    let chain = sequence([]);
    for (let i = 0; i < 200_000; i++) chain = sequence([i]).union(chain);
    expect([chain.size, chain.get(0), chain.toArray().at(-1)]).toEqual([200_000, 199_999, 0]);
  });
});
