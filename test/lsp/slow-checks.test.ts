import { expect, it } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnostics } from '../../src/lsp/features/diagnostics.js';
import { Workspace } from '../../src/lsp/workspace.js';

const metamodel = 'package M { class A { reference b[*] container : B; } class B {} }';
const workspace = new Workspace({ read: (file) => (file === '/M.km3' ? metamodel : undefined) });

function analysed(text: string, milliseconds: number) {
  const document = TextDocument.create('file:///T.atl', 'atl', 1, text);
  workspace.update(document);
  const analysis = workspace.analysisOf(document);
  analysis.advance(milliseconds);
  return { workspace, document, analysis, offset: 0 };
}

const header = 'module T; create OUT : M from IN : M;\n';
const rule = 'rule R { from s : M!A to t : M!A (b <- s.b) }\n';

it('keeps a late warning on show, at its new line, until the slow checks are through', () => {
  const last = analysed(header + rule, Infinity).analysis;
  const lines = (text: string, milliseconds: number) =>
    diagnostics(analysed(text, milliseconds), last)
      .filter(({ code }) => code === 'unresolved-binding')
      .map(({ range }) => range.start.line);

  expect(lines(`${header}\n\n${rule}`, 0)).toEqual([3]);
  expect(lines(`${header}${rule}\n\n`, 0)).toEqual([1]);
  expect(lines(header + rule.replace('R', 'Edited'), 0)).toEqual([]);
  const mended = `${header}${rule}rule S { from s : M!B to t : M!B }`;
  expect(lines(mended, 0)).toEqual([1]);
  expect(lines(mended, Infinity)).toEqual([]);
});
