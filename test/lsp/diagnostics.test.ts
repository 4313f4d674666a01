import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI } from '../support/command.js';
import { MAIN, original, useEditor } from './editor.js';

const editor = useEditor(CLI);
const errors = (all) => all.filter(({ severity }) => severity === 1);

describe('diagnostics', () => {
  it('follow the typing', async () => {
    expect(await editor.type(original)).toEqual([]);
    const [problem, ...others] = await editor.edit('self.price', 'self.prise');
    expect(editor.show({ uri: editor.uri(MAIN), ...problem })).toBe(`${MAIN}:7 prise`);
    expect(others).toEqual([]);
    expect(await editor.edit('self.price', 'self.')).toMatchObject([{ code: 'syntax-error' }]);
    expect(await editor.type(original)).toEqual([]);
  });

  it('follow the unsaved text of a library', async () => {
    await editor.type(original);
    await editor.type('library Strings; helper def: a : Real = ;', 'Strings.atl');
    await editor.shows((all) =>
      expect(errors(all)[0].message).toContain('In Strings.atl: Expected an expression'),
    );
    await editor.close('Strings.atl');
    await editor.shows((all) => expect(all).toEqual([]));
  });

  it('follow a metamodel that changes, breaks, goes and returns', async () => {
    const file = join(editor.folder, 'Shop.ecore');
    const text = readFileSync(file, 'utf8');
    const shown = (pattern: RegExp) =>
      editor.shows((all) => expect(all.map(({ message }) => message).join('\n')).toMatch(pattern));
    await editor.type(original);
    writeFileSync(file, text.replace('price', 'fee'));
    await shown(/price/);
    writeFileSync(file, text.slice(0, 400));
    await shown(/In Shop.ecore/);
    rmSync(file);
    await shown(/^(?![^]*In Shop.ecore)[^]*Shop/);
    writeFileSync(file, text);
    await shown(/^$/);
  });

  it('find metamodels by a tag and by atl.json', async () => {
    const module =
      'module M; create OUT : A from IN : A; rule R { from s : A!Order (s.nope) to t : A!Order }';
    const tagged = await editor.type(`-- @path A=Shop.ecore\n${module}`, 'Tagged.atl');
    expect(tagged[0]!.message).toContain('nope');
    mkdirSync(join(editor.folder, 'sub'));
    const project = { version: 1, metamodels: { A: '../Shop.ecore' } };
    writeFileSync(join(editor.folder, 'sub/atl.json'), JSON.stringify(project));
    expect((await editor.type(module, 'sub/M.atl'))[0]!.message).toContain('nope');
  });

  it('see a superimposed module as its task in atl.json does', async () => {
    mkdirSync(join(editor.folder, 'task'));
    const step = { module: `../${MAIN}`, superimpose: ['Over.atl'] };
    const project = { version: 1, tasks: { run: step } };
    writeFileSync(join(editor.folder, 'task/atl.json'), JSON.stringify(project));
    const text = `module Over; create OUT : Ledger from IN : Shop;
      rule Item2Line { from i : Shop!Item to line : Ledger!Line (text <- i.name, amount <- i.cots) }`;
    await editor.type(original);
    expect(await editor.type(text, 'task/Over.atl')).toMatchObject([
      { message: expect.stringContaining("Did you mean 'cost'?") },
    ]);
  });

  it('come twice for a large module: the errors at once, then the warnings too', async () => {
    const large = original.replace('self.price', 'self.prise').replace(/text <- i.*/, '');
    const early = await editor.type(large + '-- padding\n'.repeat(1000), 'Large.atl');
    expect(early).toMatchObject([{ severity: 1 }]);
    await editor.shows(
      (all) => expect(all).toMatchObject([early[0], { severity: 2 }]),
      'Large.atl',
    );
  });

  it('report a library that is not there', async () => {
    expect((await editor.edit('uses Strings', 'uses Gone'))[0]!.message).toContain('Gone');
  });

  it('serve a document that is no file', async () => {
    expect(await editor.type('query Q = 1 +;', 'untitled:1')).toMatchObject([
      { code: 'syntax-error' },
    ]);
  });
});

describe('quick fixes', () => {
  const fixed = async () => {
    const [action] = await editor.ask('codeAction', { context: { diagnostics: [] } });
    return editor.applied(action.edit)[MAIN];
  };

  it.each([
    ['self.price', 'self.pr§ise'],
    ['Shop!Gift', 'Shop!Gi§tf'],
    ['each.name', 'eac§k.name'],
    ['\tfrom', '\tfo§rm'],
  ])('mend the spelling of %s', async (right, wrong) => {
    await editor.edit(right, wrong);
    expect(await fixed()).toBe(original);
  });

  it('quote a keyword wherever it is a name', async () => {
    await editor.edit('each | each.', '§rule | rule.');
    expect(await fixed()).toContain('collect("rule" | "rule".name)');
  });

  it('add a missing binding', async () => {
    await editor.edit("Line (\n\t\t\ttext <- i.name.between('[', ']'),", '§Line (');
    const text = await fixed();
    expect(text).toMatch(/Line \([^)]*text <- /);
    expect(await editor.type(text)).toEqual([]);
  });

  it('add a missing rule', async () => {
    const cut = original.slice(0, original.indexOf('\tdo {'));
    await editor.type(`${cut.replace('lines <-', '§lines <-')}}\n`);
    const text = await fixed();
    expect(text).toMatch(/from\s+\w+ : Shop!Item\s+to\s+\w+ : Ledger!Line/);
    expect(errors(await editor.type(text))).toEqual([]);
  });
});
