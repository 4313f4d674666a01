import { describe, expect, it } from 'vitest';
import { COPY, EMFTVM, run } from './support.js';

const PARK = 'rule P { from p : Zoo!Park to q : Zoo!Park (animals <- p.animals) }\n';

describe('matched rules', () => {
  it('resolve bindings, and leave out with a warning what no rule matched', () => {
    const { output, warnings } = run(`${COPY}${PARK}
      rule B { from b : Zoo!Bird to t : Zoo!Animal (name <- b.name) }`);
    expect(output).toBe('<Park><animals name="hen"/><animals name="ara"/></Park>');
    expect(warnings).toEqual(['element-left-out 2']);
  });

  it('find a match of several elements by a tuple', () => {
    const { output } = run(`${COPY}
      rule Meal { from a : Zoo!Animal, b : Zoo!Bird (a.eats = b)
        to t : Zoo!Animal (name <- a.name + b.name, eats <- Tuple{a = a, b = b}) }`);
    expect(output).toBe('<Animal name="foxhen" eats="/"/>');
  });

  it('give each target of a foreach the member at its position', () => {
    const { output } = run(`${COPY}
      rule P { from p : Zoo!Park to t : distinct Zoo!Animal foreach(n in Sequence{'a', 'b'})
        (name <- n, legs <- Sequence{6, 8}) }`);
    expect(output).toBe('<Animal name="a" legs="6"/><Animal name="b" legs="8"/>');
  });

  it('add a target to another through a reverse binding', () => {
    const { output } = run(`-- @atlcompiler atl2010\n${COPY}
      rule P { from p : Zoo!Park to q : Zoo!Park }
      rule A { from a : Zoo!Parrot to t : Zoo!Bird -> (a.park.animals) }`);
    expect(output).toBe('<Park><animals xsi:type="Bird"/></Park>');
  });

  it('are replaced in their place by a superimposed module', () => {
    const rule = (name, type, text) =>
      `rule ${name} { from s : Zoo!${type} to t : Zoo!Park (name <- '${text}') }\n`;
    const { output } = run(COPY + rule('A', 'Park', 'old') + rule('B', 'Parrot', 'kept'), {
      files: { 'Top.atl': COPY.replace('M;', 'Top;') + rule('A', 'Park', 'new') },
      superimposed: ['Top.atl'],
    });
    expect(output).toBe('<Park name="new"/><Park name="kept"/>');
  });
});

describe('inheritance', () => {
  const family = `
    rule A { from s : Zoo!Animal to t : Zoo!Animal (tags <- Sequence{'a'}) do { 'A'.debug('do'); } }
    rule B extends A { from s : Zoo!Parrot to t : Zoo!Bird (tags <- Sequence{'b'}) }`;
  const plain = '<Animal><tags>a</tags></Animal>'.repeat(2);

  it("on EMFVM replaces a binding, and leaves out the parent's do block", () => {
    const { output, printed } = run(COPY + family);
    expect(output).toBe(`${plain}<Bird><tags>b</tags></Bird>`);
    expect(printed).toHaveLength(2);
  });

  it("on EMFTVM runs the parent's do block too", () => {
    const { output, printed } = run(EMFTVM + COPY + family);
    expect(output).toBe(`${plain}<Bird><tags>b</tags></Bird>`);
    expect(printed).toHaveLength(3);
  });

  it.each(['', EMFTVM])('applies a rule with two super-rules once %j', (tag) => {
    const { output } = run(`${tag}${COPY}
      abstract rule Named { from s : Zoo!Animal to t : Zoo!Animal (name <- s.name) }
      rule Legged { from s : Zoo!Bird to t : Zoo!Animal (legs <- s.legs) }
      rule Both extends Named, Legged { from s : Zoo!Parrot to t : Zoo!Animal }`);
    expect(output.match(/<[^>]*>/g).sort()).toEqual([
      '<Animal legs="2"/>',
      '<Animal name="ara" legs="2"/>',
    ]);
  });
});

describe('lazy and called rules', () => {
  const twice = (tag) =>
    run(`${tag}${COPY}
      rule P { from p : Zoo!Park to q : Zoo!Park (
        animals <- Sequence{thisModule.U('x', 1), thisModule.U('x', 2)}) }
      unique lazy rule U { from n : String, legs : Integer to t : Zoo!Animal (legs <- legs) }`)
      .output;

  it('key a unique rule as each engine does', () => {
    expect(twice('')).toBe('<Park><animals legs="1"/></Park>');
    expect(twice(EMFTVM)).toBe('<Park><animals legs="1"/><animals legs="2"/></Park>');
  });

  it('refuse to bind a called rule that gives nothing', () => {
    const program = (action) => `${COPY}
      rule P { from p : Zoo!Park to q : Zoo!Park (animals <- thisModule.C()) }
      rule C() { to t : Zoo!Animal ${action} }`;
    expect(run(program('')).error.code).toBe('rule-without-result');
    expect(run(program('do { t; }')).output).toBe('<Park><animals/></Park>');
  });
});

describe('helpers', () => {
  const kinds = `query Q = Zoo!Parrot.allInstances()->first().kind();
    helper context OclAny def: kind() : String = 'thing';
    helper context Zoo!Bird def: kind() : String = 'bird';`;

  it('are searched as each engine does among several superclasses', () => {
    expect(run(kinds).printed).toEqual(['thing']);
    expect(run(EMFTVM + kinds).printed).toEqual(['bird']);
  });

  it('may read an attribute that is declared later, which is computed once', () => {
    const { printed } = run(`query Q = thisModule.a;
      helper def: a : Integer = thisModule.b + 1;
      helper def: b : Integer = 1.debug('b');`);
    expect(printed).toEqual(['b: 1', '2']);
  });

  it('of an imported query run after its own body on EMFTVM', () => {
    const files = { 'Other.atl': `${EMFTVM}query Other = 1.debug('other');` };
    expect(run(`${EMFTVM}query Q = 2; uses Other;`, { files }).printed).toEqual(['other: 1', '2']);
  });
});
