import { expect, test } from 'vitest';
import * as expressions from '../../src/diagnostics/catalogue/check-expressions.js';
import * as names from '../../src/diagnostics/catalogue/check-names.js';
import * as rules from '../../src/diagnostics/catalogue/check-rules.js';
import * as linking from '../../src/diagnostics/catalogue/link.js';
import { examples } from './examples.js';
import { codesOf, HEADER, problemsOf } from './support.js';

const catalogue = [linking, names, expressions, rules].flatMap((entries) => Object.values(entries));

test('each entry of the catalogue has an example', () => {
  expect(catalogue.map(({ code }) => code).filter((code) => !(code in examples))).toEqual([]);
});

test.each(Object.entries(examples))(
  'the example of %s gets that message and no other',
  (code, text) => {
    expect(codesOf(text)).toEqual([code]);
  },
);

test('docs/codes.md shows the catalogue (write it with: npx vitest run test/analysis -u)', async () => {
  const entries = Object.entries(examples)
    .map(([code, text]) => ({ text, ...problemsOf(text).find((one) => one.code === code)! }))
    .sort((a, b) => (a.code < b.code ? -1 : 1));
  const section = (severity: string, title: string) => [
    `## ${title}`,
    ...entries
      .filter((entry) => entry.severity === severity)
      .flatMap(({ code, text, message, remedy }) => [
        `### ${code}`,
        `\`\`\`atl\n${text}\n\`\`\``,
        `> ${message} ${remedy}`.replace(/[<*_]/g, '\\$&'),
      ]),
  ];
  const page = [
    '# Codes of atl check',
    'Each code with an example and the message that it gets. [check.md](check.md) explains the severities and how to silence a code. ' +
      'The page is generated from the catalogue by `npx vitest run test/analysis -u`.',
    'The examples use the metamodels [Shop](../test/analysis/fixtures/Shop.km3) and [Site](../test/analysis/fixtures/Site.ecore). One without a header has this one:',
    `\`\`\`atl\n${HEADER}\`\`\``,
    ...section('error', 'Errors'),
    ...section('warning', 'Warnings'),
    ...section('hint', 'Hints'),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../docs/codes.md');
});
