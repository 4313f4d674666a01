// The user guide's sections on rules and statements, in the `guide` dialect.
import { describe, expect, it } from 'vitest';
import { bare, outputOf, runAtl } from './library.js';

const journal = (rest) => `rule J { from j : Lib!Journal ${rest} }`;
const ARTICLE = 'rule A { from a : Lib!Article to t : Lib!Article (name <- a.name) }';

describe('imperative code', () => {
  it('The assignment statement: to an attribute and to a feature, resolving', () => {
    const rule = journal(`to t : Lib!Journal
      do { thisModule.n <- thisModule.n + 1; t.name <- 'no. ' + thisModule.n; t.articles <- j.articles; }`);
    expect(outputOf(`helper def : n : Integer = 6; ${rule} ${ARTICLE}`)).toBe(
      '<Journal name="no. 7"><articles name="owls"/><articles name="bats"/></Journal>',
    );
  });

  it('The if statement: with and without braces', () => {
    const rule = `rule A { from a : Lib!Article to t : Lib!Article
      do { if (a.state = #printed) t.name <- 'out'; else { if (a.pages > 5) { t.name <- 'long'; } } } }`;
    expect(outputOf(rule)).toBe('<Article name="out"/><Article name="long"/>');
  });

  it('The for statement', () => {
    const rule = journal('to t : Lib!Article do { for (a in j.articles) { t.tags <- a.name; } }');
    expect(outputOf(rule)).toBe('<Article><tags>owls</tags><tags>bats</tags></Article>');
  });

  it('Current limitations: a block may declare and change variables', () => {
    const rule = journal(
      'to t : Lib!Article do { let n : Integer = 1; n <- n + 1; t.pages <- n; }',
    );
    expect(outputOf(rule)).toBe('<Article pages="2"/>');
  });
});

describe('Matched Rules', () => {
  it('Source pattern: a guard', () => {
    const rule =
      'rule A { from a : Lib!Article (a.pages > 5) to t : Lib!Article (name <- a.name) }';
    expect(outputOf(rule)).toBe('<Article name="bats"/>');
  });

  it('Source and target patterns: `in` picks a model', () => {
    const { written } = runAtl(
      `module M; create OUT : Lib, OUT2 : Lib from IN : Lib, IN2 : Lib;
      rule A { from a : Lib!Article in IN2 to t : Lib!Article in OUT2 (name <- a.name) }`,
      { inputs: ['IN', 'IN2'], outputs: ['OUT', 'OUT2'] },
    );
    expect([...written.values()].map(bare)).toEqual(['', '<Article name="news"/>']);
  });

  it('Local variables section', () => {
    const rule = journal(`using { n : Integer = j.articles->size(); m : Integer = n.square(); }
      to t : Lib!Article (pages <- m)`);
    expect(outputOf(rule)).toBe('<Article pages="4"/>');
  });

  it('Simple target pattern element: local, default and named targets', () => {
    const rules = `${journal(`to t : Lib!Journal (articles <- Sequence{local, j.articles->first(),
        thisModule.resolveTemp(j.articles->first(), 'note')}), local : Lib!Article (name <- 'local')`)}
      rule A { from a : Lib!Article (a.pages = 4)
        to t : Lib!Article (name <- a.name), note : Lib!Article (name <- 'note') }`;
    expect(outputOf(rules)).toBe(
      '<Journal><articles name="local"/><articles name="owls"/><articles name="note"/></Journal>',
    );
  });

  it('The ATL Module data type: resolveTemp finds nothing before matching', () => {
    const start = `entrypoint rule Start() { to t : Lib!Journal (name <-
      thisModule.resolveTemp(Lib!Review.allInstances()->any(r | true), 't').toString()) }`;
    expect(outputOf(`${start} ${ARTICLE}`)).toContain('<Journal name="OclUndefined"/>');
  });

  it('Iterative target pattern element: collections are dealt out by position', () => {
    const rule = journal(`using { names : Sequence(String) = Sequence{'x', 'y'}; }
      to t : Lib!Journal (articles <- rows),
        rows : distinct Lib!Article foreach (n in names) (
          pages <- names->indexOf(n), tags <- Sequence{Set{'p'}, Set{'q', 'r'}}, cites <- notes),
        notes : distinct Lib!Review foreach (n in names) (name <- n)`);
    expect(outputOf(rule)).toBe(
      '<Journal><articles pages="1" cites="/1"><tags>p</tags></articles>' +
        '<articles pages="2" cites="/2"><tags>q</tags><tags>r</tags></articles></Journal>' +
        '<Review name="x"/><Review name="y"/>',
    );
  });

  it('Imperative block section: runs after the bindings of its match', () => {
    const rule = `helper def : id : Integer = 0;
      rule A { from a : Lib!Article to t : Lib!Article (pages <- a.pages)
        do { thisModule.id <- thisModule.id + 1; t.pages <- t.pages * 10 + thisModule.id; } }`;
    expect(outputOf(rule)).toBe('<Article pages="41"/><Article pages="62"/>');
  });

  it('Multiple matching: an error, which oclIsTypeOf avoids', () => {
    const review = 'rule R { from a : Lib!Review to t : Lib!Review }';
    expect(() => outputOf(`${ARTICLE} ${review}`)).toThrow(/bats/);
    const exact = ARTICLE.replace(' to ', ' (a.oclIsTypeOf(Lib!Article)) to ');
    expect(outputOf(`${exact} ${review}`)).toBe('<Article name="owls"/><Review/>');
  });
});

describe('other rules', () => {
  const twice = journal(
    'to t : Lib!Journal (articles <- Sequence{j, j}->collect(x | thisModule.L(x)))',
  );
  const lazy = 'lazy rule L { from j : Lib!Journal to t : Lib!Article }';

  it('Lazy Rules: a target for each call, and none without one', () => {
    expect(outputOf(`${twice} ${lazy}`)).toBe('<Journal><articles/><articles/></Journal>');
    expect(outputOf(lazy)).toBe('');
  });

  it('Rules usage: a unique lazy rule makes one target, and nodefault is not resolved', () => {
    expect(outputOf(`${twice} unique ${lazy}`)).toBe('<Journal><articles/></Journal>');
    const holder = journal('to t : Lib!Journal (articles <- j.articles)');
    expect(outputOf(`${holder} nodefault ${ARTICLE}`)).toMatch(/^<Journal\/><Article /);
  });

  it('Called Rules: the entrypoint runs first, and others take parameters', () => {
    const rules = `helper def : root : Lib!Journal = OclUndefined;
      entrypoint rule Start() { to t : Lib!Journal do { thisModule.root <- t; } }
      rule Add(n : Integer) { using { m : Integer = n + 1; } to t : Lib!Article (pages <- m)
        do { thisModule.root.articles <- t; } }
      rule R { from r : Lib!Review do { thisModule.Add(r.pages); } }`;
    expect(outputOf(rules)).toBe('<Journal><articles pages="7"/></Journal>');
  });

  it('Rule inheritance: bindings are united, and do is not inherited', () => {
    const rules = `abstract rule A { from a : Lib!Article to t : Lib!Article (name <- a.name)
        do { t.tags <- 'top'; } }
      rule R extends A { from a : Lib!Review to t : Lib!Review (pages <- a.pages) }`;
    expect(outputOf(rules)).toBe('<Review name="bats" pages="6"/>');
  });
});
