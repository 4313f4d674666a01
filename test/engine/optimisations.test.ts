// `run` itself compares each program with and without optimisation.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COPY, EMFTVM, park, run } from './support.js';

/** Enough animals for an index, with names that repeat and a few features unset. */
const input = park(
  Array.from({ length: 30 }, (_, i) => {
    const name = i === 17 ? '' : `name="n${i % 7}"`;
    const eats = i === 23 ? '' : `eats="//@animals.${(i * 5) % 30}"`;
    return `<animals ${i % 3 ? '' : 'xsi:type="Bird"'} ${name} legs="${i % 4}" ${eats}/>`;
  }).join(''),
);
const ALL = "Zoo!Animal.allInstancesFrom('IN')";
const each = (body, helpers = '') =>
  run(`query Q = ${ALL}->collect(a | ${body});${helpers}`, { input });

describe('a search by an equality', () => {
  it('uses an index', () => {
    const { code, printed } = each(`${ALL}->select(x | x.name = a.name)->size()`);
    expect(code).toContain('new Lookup');
    expect(printed[0]).toMatch(/^\[5, 5, 4, 3, 4/);
  });

  it('still fails on a member that it would not have found', () => {
    expect(each(`${ALL}->any(x | x.eats.name = a.name)`).error.code).toBe('navigated-undefined');
  });

  it('still evaluates an operand that prints', () => {
    const { code, printed } = each(`${ALL}->exists(x | x.name = a.name and true.debug(''))`);
    expect(code).not.toContain('new Lookup');
    expect(printed).toHaveLength(30 * 30 + 1);
  });

  it('finds an Integer by a Real', () => {
    expect(each(`${ALL}->select(x | x.legs = a.legs / 1)->size()`).printed[0]).toMatch(
      /^\[8, 8, 7, 7/,
    );
  });

  it('sees a change to the input', () => {
    const { printed } = run(
      `${COPY}rule A { from a : Zoo!Animal do {
        ${ALL}->select(x | x.name = 'new')->size().debug('');
        a.name <- 'new';
      } }`,
      { input },
    );
    expect(printed).toEqual(Array.from({ length: 30 }, (_, i) => String(i)));
  });

  it('serves the guard of several source elements', () => {
    const rule = 'rule R { from a : Zoo!Animal, b : Zoo!Bird (a.eats = b) to t : Zoo!Park }';
    const { code, output } = run(COPY + rule, { input });
    expect(code).toContain('new Lookup');
    expect(output).toBe('<Park/>'.repeat(10));
  });
});

describe('an invariant', () => {
  it('is kept', () => {
    expect(each(`${ALL}->collect(x | x.legs)->sum() + a.legs`).code).toContain('once$');
  });

  it('is not kept when it counts targets', () => {
    const { printed } = run(
      `${COPY}entrypoint rule E() { do { for (i in Sequence{1, 2}) {
        Zoo!Park.newInstance();
        Zoo!Park.allInstances()->select(p | true)->size().debug('');
      } } }`,
    );
    expect(printed).toEqual(['2', '3']);
  });
});

const HELPERS = `
  helper context Zoo!Animal def: label : String = self.name;
  helper context Zoo!Animal def: preyName() : String = self.eats.name;
  helper context Zoo!Bird def: preyName() : String = 'seed';
  helper def: birds : Sequence(Zoo!Bird) = Zoo!Bird.allInstancesFrom('IN');
  helper def: count : Integer = 0;`;

/** Conditions on `x` and `a`, among them some that fail, print, or are no Boolean. */
const { value } = fc.letrec((tie) => {
  const pick = (...texts) => fc.constantFrom(...texts);
  const join = (parts, form) => fc.tuple(...parts).map((texts) => form(...texts));
  const keyOf = (v) =>
    pick('name', 'legs', 'eats', 'label', 'legs / 2', 'preyName()', 'eats.legs', 'tags').map(
      (p) => `${v}.${p}`,
    );
  const small = { maxDepth: 2 };
  return {
    condition: fc.oneof(
      small,
      join([keyOf('x'), pick('=', '=', '=', '<>'), keyOf('a')], (l, o, r) => `${l} ${o} ${r}`),
      pick(
        'x.oclIsKindOf(Zoo!Bird)',
        'x.legs > thisModule.count',
        'not x.eats.oclIsUndefined()',
        'x = a',
      ),
      pick("(x.legs = 3).debug('')", 'x.name', "x.name.startsWith('n1')", '6 div x.legs = 2'),
      join(
        [tie('condition'), pick('and', 'and', 'or', 'implies'), tie('condition')],
        (l, o, r) => `${l} ${o} (${r})`,
      ),
      join([tie('animals')], (xs) => `${xs}->includes(x)`),
    ),
    animals: fc.oneof(
      small,
      pick(
        ALL,
        'a.park.animals',
        'thisModule.birds',
        'Zoo!Bird.allInstances()',
        'Sequence{a, a.eats}',
      ),
      join(
        [tie('animals'), pick('select', 'reject'), tie('condition')],
        (xs, name, c) => `${xs}->${name}(x | ${c})`,
      ),
      join(
        [tie('animals'), pick('collect(x | x.eats)', 'asSet()', 'sortedBy(x | x.legs)')],
        (xs, step) => `${xs}->${step}`,
      ),
    ),
    value: fc.oneof(
      join(
        [tie('animals'), pick('exists', 'forAll', 'any', 'one'), tie('condition')],
        (xs, name, c) => `${xs}->${name}(x | ${c})`,
      ),
      join(
        [
          tie('animals'),
          pick('first()', 'size()', 'notEmpty()', 'collect(x | x.eats)->includes(a)'),
        ],
        (xs, last) => `${xs}->${last}`,
      ),
      join(
        [tie('animals'), keyOf('x')],
        (xs, key) => `${xs}->iterate(x; s : String = '' | s + (${key}).toString())`,
      ),
    ),
  };
});

it.each(['', EMFTVM, '-- @atlcompiler guide\n'])('random programs agree both ways %j', (tag) => {
  const action = fc.constantFrom(
    '',
    'thisModule.count <- a.legs;',
    "a.name <- 'n1';",
    't.name <- a.label;',
  );
  const outcomes = new Set();
  const agrees = fc.property(value, action, (expression, statement) => {
    const rule = `rule R { from a : Zoo!Animal to t : Zoo!Bird (name <- a.name)
      do { (${expression}).debug('value'); ${statement} } }`;
    const { error, code } = run(tag + COPY + HELPERS + rule, { input });
    outcomes.add(error ? 'failed' : 'ran').add(code.includes('new Lookup') ? 'indexed' : 'plain');
  });
  fc.assert(agrees, { seed: 11, numRuns: Number(process.env.RUNS ?? 120), endOnFailure: true });
  expect([...outcomes].sort()).toEqual(['failed', 'indexed', 'plain', 'ran']);
});

describe('a costly side of `and` or `or`', () => {
  const COSTLY = "a.tags->exists(t | t = 'x')";
  const skips = ({ code }) => /if \(!?v\d+\) \{[^}]*\$tags/.test(code);

  it('is skipped, on the left or on the right, when nothing can tell', () => {
    const right = each(`a.legs = 1 or ${COSTLY}`);
    const left = each(`${COSTLY} and a.legs = 1`);
    expect([skips(right), skips(left)]).toEqual([true, true]);
    expect(right.printed[0]).toMatch(/^\[false, true, false, false, false, true/);
    expect(left.printed[0]).not.toContain('true');
  });

  it('still fails, and still prints', () => {
    expect(each("true or a.eats.tags->exists(t | t = 'x')").error.code).toBe('navigated-undefined');
    expect(each(`${COSTLY}.debug('') and false`).printed).toHaveLength(30 + 1);
  });

  it('is evaluated before a side that changes what it reads', () => {
    const body = "a.tags->exists(t | t = 'x') and a.refSetValue('tags', 'x') = a";
    expect(each(body).printed[0]).not.toContain('true');
  });
});

describe('collections of elements', () => {
  it('are flattened while they are collected', () => {
    const { code, printed } = run(
      `query Q = Zoo!Park.allInstances()->collect(p | p.animals)->flatten()->collect(a | a.name);`,
    );
    expect(code).not.toContain('"flatten"');
    expect(printed).toEqual(['[fox, hen, ara]']);
  });

  it('lose their repeats in the order of first appearance, and keep their trace links', () => {
    const { output } = run(`${COPY}
      rule P { from p : Zoo!Park to t : Zoo!Park (
        animals <- Sequence{p.animals->last(), p.animals}->flatten()->asOrderedSet()) }
      rule A { from a : Zoo!Animal to t : Zoo!Animal (name <- a.name) }`);
    expect(output.match(/(?<=name=")\w+/g)).toEqual(['ara', 'fox', 'hen']);
  });

  it('intersect as arrays, in the order of the first, also with a long one', () => {
    const animals = Array.from({ length: 200 }, (_, i) => `<animals name="${i}"/>`).join('');
    const { code, printed } = run(
      `query Q = Zoo!Park.allInstances()->collect(p | p.animals->asSet()->intersection(
        p.animals->select(a | a.name.size() < 3 or a.name > '120')->reverse())->collect(a | a.name))
        ->collect(names | Sequence{names->size(), names->first(), names->last()});`,
      { input: park(animals) },
    );
    expect(code).toContain('commonAtoms(');
    expect(printed).toEqual(['[[179, 0, 199]]']);
  });

  it('intersect when they hold other values too', () => {
    const both = 'Set{a, 1.5, Set{2}}->intersection(Set{Set{2}, a.eats, 1.5, a})->size()';
    expect(each(both).printed[0]).toMatch(/^\[3, 3, 3/);
  });
});
