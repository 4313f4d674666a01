import { describe, expect, it } from 'vitest';
import { COPY, EMFTVM, park, run } from './support.js';

describe('a failure', () => {
  it('names its place, the calls that led there and the elements', () => {
    const { error, output } = run(
      [
        COPY.trim(),
        'helper context Zoo!Animal def: prey : String = self.eats.name;',
        'rule A { from a : Zoo!Animal to t : Zoo!Animal (name <- a.prey) }',
      ].join('\n'),
    );
    expect(error).toMatchObject({ code: 'navigated-undefined', place: 'M.atl:2:58' });
    expect(error.frames.map(({ name, location }) => `${name} ${location.line}`)).toEqual([
      'helper prey 2',
      'rule A 3',
    ]);
    expect(error.frames[1].element).toContain("'hen'");
    expect(output).toBeUndefined();
  });

  it.each(['', EMFTVM])('of two rules on one element names both, and resolveTemp %j', (tag) => {
    const { error } = run(`${tag}${COPY}
      rule First { from a : Zoo!Parrot to t : Zoo!Animal }
      rule Second { from a : Zoo!Bird to t : Zoo!Animal }`);
    expect(error.message).toMatch(/First and Second .*'ara'/);
    expect(error.remedy).toContain('resolveTemp');
  });

  it('of endless recursion has a shortened chain', () => {
    const { error } = run(
      'query Q = thisModule.f(0); helper def: f(n : Integer) : Integer = thisModule.f(n + 1);',
    );
    expect(error.code).toBe('recursion-too-deep');
    expect(error.frames).toHaveLength(12);
    expect(error.frames.at(-1).name).toBe('query Q');
    expect(error.frames[7].omitted).toBeGreaterThan(100);
  });

  it.each([
    ['name <- a.nmae', 'no-such-property', "Did you mean 'name'?"],
    ['nmae <- a.name', 'no-such-feature', "Did you mean 'name'?"],
    ['name <- a.name.toUper()', 'no-such-operation', "Did you mean 'toUpper'?"],
    ['name <- Zoo!Brid.name', 'no-such-class', "Did you mean 'Bird'?"],
    ['name <- a.park.animals.name', 'navigated-collection', 'collect'],
    ['park <- t', 'wrong-value-for-reference', 'Bind an element'],
    ['name <- b', 'undeclared-variable', 'Did you mean'],
    ['name <- \'#native\'.f("#native"!"java::util::Date")', 'native-class', 'TypeScript'],
  ])('in %s is %s', (binding, code, remedy) => {
    const { error } = run(`${COPY}rule A { from a : Zoo!Animal to t : Zoo!Animal (${binding}) }`);
    expect(error.code).toBe(code);
    expect(error.remedy).toContain(remedy);
    expect(error.place).toMatch(/^M\.atl:2:\d+$/);
  });

  it('in code that is never reached does not happen', () => {
    expect(run('query Q = if true then 1 else Zoo!Nothing.x endif;').printed).toEqual(['1']);
  });
});

describe("users' text stays text", () => {
  it.each(['__proto__', 'constructor', 'at', 'run', 'v1', 'a b', '`${x}`', '*/ //', 'é\u2028'])(
    'as the name %j',
    (name) => {
      const quoted = `"${name}"`;
      const { printed } = run(`query Q = let ${quoted} : OclAny = Tuple{${quoted} = #${quoted}} in
        thisModule.${quoted}(${quoted}.${quoted});
        helper def: ${quoted}(${quoted} : OclAny) : String = ${quoted}.toString() + '${name}';`);
      expect(printed).toEqual([name + name]);
    },
  );

  it.each(['constructor', '__proto__', 'metaClass', 'hasOwnProperty'])(
    'and %s reaches nothing of ours',
    (name) => {
      for (const self of ["'s'", 'Zoo!Park.allInstances()->first()', 'thisModule']) {
        expect(run(`query Q = ${self}."${name}";`).error.code).toBe('no-such-property');
        expect(run(`query Q = ${self}."${name}"();`).error.code).toBe('no-such-operation');
      }
    },
  );
});

it('a chain of thousands of operators compiles', () => {
  const { printed } = run(`query Q = ${Array(6000).fill('1').join(' + ')};`, { input: park('') });
  expect(printed).toEqual(['6000']);
});
