import { describe, expect, it } from 'vitest';
import { CLI } from '../support/command.js';
import { original, useEditor } from './editor.js';

const editor = useEditor(CLI);
const labels = async () => (await editor.ask('completion')).map(({ label }) => label);

describe('completion', () => {
  it.each([
    ['i.cost', 'i.§', ['name', 'price', 'cost', 'oclIsKindOf'], ['items', 'between', 'select']],
    ['i.cost', 'i.pr§ic', ['price'], ['items']],
    ["i.name.between('[', ']'),", 'i.name.§', ['between', 'toUpper'], ['price']],
    ['i.cost', 'if i.§ then', ['price'], ['items']],
    ['lines <- o.items', 'lines <- o.items->§', ['select', 'iterate', 'first'], ['price']],
    ['lines <- o.items', 'lines <- o.items->select(x | x.§', ['price'], ['items']],
    ['self.price', 'Tuple{left = self}.§', ['left'], ['price']],
    ['self.price', 'Shop!Item.§', ['allInstances'], ['price']],
    ['each.name', '§', ['each', 'o', 'e', 'thisModule', 'Shop'], ['i', 'self']],
    ['self.price', 'let a : Real = 1.0 in §', ['a', 'self'], ['o']],
    ['i : Shop!Item', 'i : Shop!§', ['Order', 'Item'], ['Entry']],
    ['i : Shop!Item', 'i : §', ['Shop', 'Ledger', 'String'], ['Order']],
    ['amount <- i.cost', '§', ['amount'], ['text', 'price']],
    ['uses Strings', 'uses §', ['Strings'], ['Shop2Ledger', 'Shop']],
    ['self.price', "self.refGetValue('a' + self.name).§", ['items', 'toUpper'], []],
    ['#paid', '#§', ['open', 'paid'], ['name']],
    ["'line'", "'§'", ['line'], ['e']],
    ['rule Item2Line', 'rule Item2Line extends §', ['Order2Entry'], ['Item2Line']],
    ['rule Item2Line', '§\nrule Item2Line', ['rule', 'helper'], ['price']],
  ])('for %s as %j', async (before, after, wanted, unwanted) => {
    await editor.edit(before, after);
    const found = await labels();
    expect(found).toEqual(expect.arrayContaining(wanted));
    expect(found.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  it('has the rules that can be called, at the end of an unfinished file', async () => {
    const lazy = 'lazy rule Copy { from s : Shop!Item to t : Ledger!Line }';
    await editor.type(`${original}${lazy} rule Last() { do { thisModule.§`);
    expect(await labels()).toContain('Copy');
    expect(await labels()).not.toContain('Item2Line');
  });

  it('quotes a keyword, and brings brackets', async () => {
    const inserted = async (name: string) =>
      (await editor.ask('completion')).find(({ label }) => label === name).textEdit.newText;
    await editor.edit('Shop!Gift', 'Shop!§');
    expect(await inserted('Map')).toBe('"Map"');
    await editor.edit('lines <- o.items', 'lines <- o.items->§');
    expect(await inserted('first')).toBe('first()');
    expect(await inserted('select')).toBe('select(${1:e} | $0)');
  });

  it('is silent in comments, strings and numbers', async () => {
    for (const text of ['0 -- i.§\n', "'i.§'", '1§']) {
      await editor.edit('i.cost', text);
      expect(await labels()).toEqual([]);
    }
    await editor.edit("'line'", "'line'§");
    expect(await labels()).toEqual([]);
  });
});

describe('signature help', () => {
  it.each([
    ["i.name.between('[', §", 'between(left : String, right : String)', 1],
    ['i.name.between(Sequence{1, §', 'between(left : String, right : String)', 0],
    ['i.name.between(i.name.substring(1, 2§), 3)', 'substring(', 1],
  ])('in %s', async (text, label, activeParameter) => {
    await editor.edit('i.cost', text);
    const help = await editor.ask('signatureHelp');
    expect(help.signatures[help.activeSignature].label).toContain(label);
    expect(help.activeParameter).toBe(activeParameter);
  });
});
