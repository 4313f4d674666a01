import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { describe, expect, it } from 'vitest';
import { wordsOf } from '../../editors/vscode/src/words.js';
import { KEYWORDS } from '../../src/syntax/keywords.js';
import { parseText, sample } from '../syntax/sample.js';

const read = (path: string) =>
  readFileSync(new URL(`../../editors/vscode/${path}`, import.meta.url), 'utf8');
const { contributes } = JSON.parse(read('package.json'));
const wasm = createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm');

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(readFileSync(wasm)).then(() => oniguruma),
  loadGrammar: async (scope) => {
    const { path } = contributes.grammars.find(({ scopeName }) => scopeName === scope);
    return textmate.parseRawGrammar(read(path), path);
  },
});

/** Each token's text with its innermost scope. */
async function tokenize(language: string, text: string) {
  const grammar = (await registry.loadGrammar(`source.${language}`))!;
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((t) => [line.slice(t.startIndex, t.endIndex), t.scopes.at(-1)!]);
  });
}

describe('the ATL grammar', () => {
  it.each([
    ['@path', 'storage.type.tag'],
    [' the usual case', 'comment.line.double-dash'],
    ['Everything', 'entity.name.namespace'],
    ['"Order"', 'entity.name.type.class'],
    ['label', 'entity.name.function.helper'],
    ['Both', 'entity.name.function.rule'],
    ['select', 'entity.name.function.call'],
    ['rule', 'variable.other.property'],
    ['to', 'variable.other.property'],
    ['to', 'keyword.other'],
    ['#open', 'variable.other.enummember'],
    ['0.07', 'constant.numeric'],
    ["\\'", 'constant.character.escape'],
    ['<:=', 'keyword.operator.assignment'],
    ['thisModule', 'variable.language'],
  ])('marks %s as %s', async (text, scope) => {
    expect(await tokenize('atl', sample)).toContainEqual([text, `${scope}.atl`]);
  });

  it('knows every keyword of the parser', async () => {
    const tokens = await tokenize('atl', [...KEYWORDS].join('\n'));
    expect(tokens).toHaveLength(KEYWORDS.size);
    expect(tokens.filter(([, scope]) => /^(source|variable\.other)/.test(scope!))).toEqual([]);
  });

  it('follows a string over lines, and sees no comment in it', async () => {
    const tokens = await tokenize('atl', "'a -- b\nif' endif");
    expect(tokens).toContainEqual(['a -- b', 'string.quoted.single.atl']);
    expect(tokens).toContainEqual(['if', 'string.quoted.single.atl']);
    expect(tokens).toContainEqual(['endif', 'keyword.control.atl']);
  });
});

it('tokenises KM3', async () => {
  const text =
    'abstract class A { -- note\n reference "package"[1-*] container : B oppositeOf a; }';
  expect(await tokenize('km3', text)).toEqual(
    expect.arrayContaining([
      ['abstract', 'storage.modifier.km3'],
      ['A', 'entity.name.type.km3'],
      [' note', 'comment.line.double-dash.km3'],
      ['"package"', 'variable.other.property.km3'],
      ['*', 'constant.numeric.km3'],
      ['B', 'entity.name.type.km3'],
    ]),
  );
});

it.each(Object.values(JSON.parse(read('snippets/atl.json'))))(
  'the snippet $prefix is valid ATL',
  ({ prefix, body }) => {
    const text = body.join('\n').replace(/\$\{\d:\$?([^}]*)\}|\$\d/g, '$1');
    const header = 'module M; create OUT : B from IN : A;';
    const whole = /^(module|refining|query|library)$/.test(prefix)
      ? text
      : /^(if|let)$/.test(prefix)
        ? `query Q = ${text};`
        : header + (prefix === 'for' ? `rule R() { do { ${text} } }` : text);
    expect(parseText(whole).diagnostics).toEqual([]);
  },
);

it("splits the Run command's arguments", () => {
  expect(wordsOf(String.raw` -i IN="my models\a.xmi"  -o '$(b).xmi'`)).toEqual([
    '-i',
    String.raw`IN=my models\a.xmi`,
    '-o',
    '$(b).xmi',
  ]);
});
