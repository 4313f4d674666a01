import { describe, expect, it } from 'vitest';
import { CLI } from '../support/command.js';
import { MAIN, original, useEditor } from './editor.js';

const editor = useEditor(CLI);
const places = async (method: string, params = {}) =>
  (await editor.ask(method, params)).map((place) => editor.show(place));

it.each([
  ['self.pr§ice', ['Item.price : EInt [0..1]', 'In cents, \\*without\\* tax.']],
  ['i.name.bet§ween', ['def: between(left : String', 'Puts the text between two marks.']],
  ['| ea§ch', ['each : Shop!Item']],
  ['->fi§rst', ['first() : ', 'first : Shop!Item']],
  ['Shop!Gi§ft', ['class Gift extends Item']],
])('hover on %s', async (place, parts) => {
  await editor.edit(place);
  const { contents } = await editor.ask('hover');
  for (const part of parts) expect(contents.value).toContain(part);
});

it.each([
  ['§i.cost', [`${MAIN}:26 i`]],
  ['i.co§st', [`${MAIN}:6 cost`, `${MAIN}:9 cost`]],
  ['.bet§ween', ['Strings.atl:4 between']],
  ['uses Str§ings', ['Strings.atl:1 Strings']],
  ['i.na§me', ['Shop.ecore:10 name']],
  ['Shop!Gi§ft', ['Shop.ecore:17 Gift']],
  ['#pa§id', ['Shop.ecore:21 paid']],
  ['Ledger!Li§ne', ['Ledger.km3:8 Line']],
  ['Led§ger!Line', ['Ledger.km3:1 Ledger']],
  ['te§xt <- i', ['Ledger.km3:9 text']],
  ['li§nes <-', ['Ledger.km3:5 lines', `${MAIN}:24 Item2Line`]],
  ['lines <§-', [`${MAIN}:24 Item2Line`]],
  ["'li§ne'", [`${MAIN}:28 line`]],
  ['->fi§rst', []],
])('definition of %s', async (place, expected) => {
  await editor.edit(place);
  expect((await places('definition')).sort()).toEqual(expected);
});

describe('references', () => {
  it('reach files that are not open', async () => {
    await editor.edit('.bet§ween');
    expect(await places('references', { context: { includeDeclaration: true } })).toEqual([
      'Strings.atl:4 between',
      `${MAIN}:29 between`,
      'Other.atl:1 between',
    ]);
  });

  it('tell features with one name apart', async () => {
    await editor.edit('te§xt <- i');
    const context = { includeDeclaration: false };
    expect(await places('references', { context })).toEqual([`${MAIN}:29 text`]);
    expect(await editor.ask('documentHighlight')).toHaveLength(1);
  });
});

describe('rename', () => {
  const renamed = async (newName: string) =>
    editor.applied(await editor.ask('rename', { newName }));

  it('takes along the helpers that share a call', async () => {
    await editor.edit('Gift def: co§st');
    expect(await renamed('fee')).toEqual({ [MAIN]: original.replaceAll('cost', 'fee') });
  });

  it('reaches the users of a library', async () => {
    await editor.edit('.bet§ween');
    const texts = await renamed('wrap');
    expect(texts['Other.atl']).toContain("'a'.wrap(");
    expect(texts['Strings.atl']).toContain('def: wrap(');
    expect(texts[MAIN]).toBe(original.replace('between', 'wrap'));
  });

  it('quotes a keyword, and follows resolveTemp', async () => {
    await editor.edit('li§ne :');
    const expected = original.replace('line :', '"to" :').replace("'line'", "'to'");
    expect(await renamed('to')).toEqual({ [MAIN]: expected });
  });

  it('follows inheritance', async () => {
    const family = (rule: string, name: string, cursor = '') =>
      `-- @atlcompiler emftvm\n${original}
      abstract rule ${rule} { from ${name} : Shop!Gift }
      -- @extends ${rule}
      rule B { from ${cursor}${name} : Shop!Gift }
      rule C extends ${rule} { from ${name} : Shop!Gift (${name} = ${name}) }`;
    await editor.type(family('A', 's', '§'));
    expect(await renamed('t')).toEqual({ [MAIN]: family('A', 't') });
    await editor.type(family('§A', 's'));
    expect(await renamed('Z')).toEqual({ [MAIN]: family('Z', 's') });
  });

  it.each([
    ['ea§ch |', 'o', 'already has a meaning'],
    ['i.co§st', 'price', 'already has a meaning'],
    ['Item2§Line', 'Order2Entry', 'already has a meaning'],
    ['self.pr§ice', 'fee', 'Only variables, helpers and rules'],
  ])('refuses %s to %s', async (place, newName, reason) => {
    await editor.edit(place);
    await expect(editor.ask('rename', { newName })).rejects.toThrow(reason);
  });
});

it('gives an outline', async () => {
  await editor.type(original);
  const names = (all) =>
    all.flatMap(({ name, children }) => (children[0] ? [name, names(children)] : name));
  expect(names(await editor.ask('documentSymbol'))).toEqual([
    ...['Shop2Ledger', 'cost', 'cost'],
    ...['Order2Entry', ['o', 'e', ['text', 'lines']]],
    ...['Item2Line', ['i', 'line', ['text', 'amount']]],
  ]);
});

it('gives semantic tokens', async () => {
  await editor.type(original);
  const { data } = await editor.ask('semanticTokens/full');
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  const tokens: string[] = [];
  for (let i = 0, line = 0, column = 0; i < data.length; i += 5) {
    line += data[i];
    column = (data[i] ? 0 : column) + data[i + 1];
    const text = original.split('\n')[line]!.slice(column, column + data[i + 2]);
    tokens.push(`${text} ${tokenTypes[data[i + 3]]}`);
  }
  expect(tokens).toEqual(
    expect.arrayContaining([
      ...['rule keyword', 'Shop namespace', 'Item class', 'price property', 'cost function'],
      ...['collect method', 'each variable', 'paid enumMember', "'[' string", 'Integer type'],
    ]),
  );
});

it('formats, unless there is a syntax error', async () => {
  const options = { tabSize: 4, insertSpaces: false };
  await editor.type(original.replace(/\s+/g, ' '));
  const edits = await editor.ask('formatting', { options });
  expect(editor.applied({ changes: { [editor.uri(MAIN)]: edits } })[MAIN]).toBe(original);
  await editor.edit('self.price', '  self.');
  expect(await editor.ask('formatting', { options })).toEqual([]);
});

/** The protocol demands it, and VS Code drops the whole outline otherwise. */
function expectNameInside({ range, selectionRange, children }) {
  const order = [range.start, selectionRange.start, selectionRange.end, range.end];
  expect(order.toSorted((a, b) => a.line - b.line || a.character - b.character)).toEqual(order);
  children.forEach(expectNameInside);
}

it('answers every request at any point of typing the module', async () => {
  const methods = ['completion', 'hover', 'definition', 'signatureHelp', 'semanticTokens/full'];
  for (let end = 0; end < original.length; end += 13) {
    await editor.type(`${original.slice(0, end)}§`);
    const answers = Promise.all([...methods, 'documentSymbol'].map((name) => editor.ask(name)));
    (await answers).at(-1).forEach(expectNameInside);
  }
});
