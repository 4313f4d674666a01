import { describe, expect, it } from 'vitest';
import { EMFTVM, park, REFINE, run } from './support.js';

const input = park(
  '<animals name="fox" eats="//@animals.1"/><animals xsi:type="Bird" name="hen"/>',
);
const refined = (text) => run(text, { input }).output;
const holding = (animals) => `<Park name="z">${animals}</Park>`;

describe('refining in place', () => {
  it.each(['', EMFTVM])('lets bindings read the old model and do blocks the new %j', (tag) => {
    const { output, printed } = run(
      `${tag}${REFINE}
      rule A { from s : Zoo!Animal to t : Zoo!Animal (name <- s.park.animals->first().name + '!')
        do { t.name.debug('now'); } }`,
      { input },
    );
    expect(output.match(/name="fox!"/g)).toHaveLength(2);
    expect(printed).toEqual(["now: 'fox!'", "now: 'fox!'"]);
  });

  it('does not match the elements that it creates', () => {
    const { printed } = run(
      `${REFINE}
      rule P { from s : Zoo!Park to t : Zoo!Park (animals <- chick), chick : Zoo!Bird }
      rule B { from s : Zoo!Bird (s.name.debug('seen') = '') to t : Zoo!Bird }`,
      { input },
    );
    expect(printed).toEqual(["seen: 'hen'"]);
  });

  it('drops an element', () => {
    const rule = "rule D { from s : Zoo!Animal (s.name = 'fox') to drop }";
    expect(refined(`-- @atlcompiler atl2010\n${REFINE}${rule}`)).toBe(
      holding('<animals xsi:type="Bird" name="hen"/>'),
    );
  });

  it('on EMFTVM deletes an element without a target, and the references to it', () => {
    expect(refined(`${EMFTVM}${REFINE}rule D { from s : Zoo!Bird }`)).toBe(
      holding('<animals name="fox"/>'),
    );
  });

  it('on EMFTVM puts a target of another class in the place of its source', () => {
    expect(refined(`${EMFTVM}${REFINE}rule R { from s : Zoo!Bird to t : Zoo!Parrot }`)).toBe(
      holding('<animals name="fox" eats="//@animals.1"/><animals xsi:type="Parrot"/>'),
    );
  });

  it('on EMFTVM repeats a recursive rule until it no longer matches', () => {
    const rule = `-- @recursive
      rule R { from s : Zoo!Bird (s.name.size() < 6) to t : Zoo!Bird (name <- s.name + 'n') }`;
    expect(refined(EMFTVM + REFINE + rule)).toContain('name="hennnn"');
  });

  it('on EMFTVM keeps the source that a sub-rule adds', () => {
    const rules = `
      abstract rule A { from s : Zoo!Bird to t : Zoo!Bird (name <- 'goose') }
      rule B extends A { from p : Zoo!Park to q : Zoo!Park }`;
    expect(refined(EMFTVM + REFINE + rules)).toBe(
      holding('<animals name="fox" eats="//@animals.1"/><animals xsi:type="Bird" name="goose"/>'),
    );
  });
});

it("atl2004's refining copies just what a binding reaches", () => {
  const rule = "rule A { from s : Zoo!Animal (s.name = 'fox') to t : Zoo!Animal (eats <- s.eats) }";
  expect(refined(`-- @atlcompiler atl2004\n${REFINE}${rule}`)).toBe(
    '<Animal eats="/1"/><Bird name="hen"/>',
  );
});
