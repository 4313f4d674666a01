// docs/standard-library.md, from the table. `npx vitest run test/docs -u` rewrites the page.
import { dialects } from '../../src/runtime/dialect.js';
import { ANY, COLLECTION, Kind, NUMBER } from '../../src/runtime/kind.js';
import { iterators } from '../../src/runtime/library/iterators.js';
import { accessorRows } from '../../src/runtime/library/java/ecore-accessors.js';
import { operations } from '../../src/runtime/library/lookup.js';

const INTRODUCTION = `# Standard library

Every operation works in every [dialect](language.md#dialects), after \`.\` or \`->\`. An entry that
names dialects gives their form of it. A helper of the same name and context replaces an operation.
Those marked _Java_ exist in Eclipse only as Java methods; no others of Java's can be called.

| In a signature | Means |
| --- | --- |
| \`Self\`, \`$1\`, \`$2\` | the type of the receiver, or of an argument |
| \`Same(T)\` | the receiver's kind of collection, with members of type \`T\` |
| \`Member\`, \`Key\`, \`Value\` | of the receiver; with \`1\`, of the first argument |
| \`Leaf\` | a member at any depth that is no collection |
| \`Instance\` | an element of the class that the receiver names |
| \`Other\` | a long, a character, a big number, a date, a resource or a URI |

This page is generated from \`src/runtime/library\` by \`npx vitest run test/docs -u\`.`;

/** A row goes under the first heading whose kinds take in all of its own. */
const SECTIONS = [
  ['Boolean', Kind.Boolean],
  ['Other values', Kind.Other],
  ['Numbers', NUMBER | Kind.Other],
  ['String', Kind.String],
  ['Collections', COLLECTION],
  ['Map and Tuple', Kind.Map | Kind.Tuple | Kind.Sequence],
  ['Elements', Kind.Element],
  ['thisModule', Kind.Module],
  ['Any value', ANY],
];
const ORDER = [8, 0, 2, 3, 4, 5, 6, 7, 1];

function receiverOf({ receiver, ecoreClass }) {
  if (ecoreClass) return ecoreClass;
  const names = (bits) =>
    [['Collection', COLLECTION], ['Number', NUMBER], ...Object.entries(Kind)].flatMap(
      ([name, kinds]) => ((bits & kinds) === kinds ? ((bits &= ~kinds), [name]) : []),
    );
  if (receiver === ANY) return 'OclAny';
  return receiver & Kind.Undefined
    ? `OclAny but ${names(ANY & ~receiver).join(', ')}`
    : names(receiver).join(', ');
}

const sentence = ({ doc, example }) =>
  example ? `${doc} \`${example[0]}\` is \`${example[1]}\`.` : doc;

function entry(row) {
  const names = Object.values(dialects).filter((one) => row.when?.(one));
  const notes = [
    receiverOf(row),
    ...names.map(({ name }) => name),
    ...(row.java ? ['_Java_'] : []),
  ];
  const signature = `${row.name}(${row.parameters.join(', ')}): ${row.result}`;
  return `- \`${signature}\` (${notes.join('; ')}). ${sentence(row)}`;
}

function accessors() {
  const classes = new Set(accessorRows.map(({ ecoreClass }) => ecoreClass));
  return Array.from(classes, (name) => {
    const rows = accessorRows.filter(({ ecoreClass }) => ecoreClass === name);
    return `- ${name}: ${rows.map((row) => `\`${row.name}\``).join(', ')}`;
  });
}

export function standardLibraryPage() {
  const listed = operations.filter(
    (row) =>
      row.parameters[0] !== 'body: Lambda' && !accessorRows.some(({ run }) => run === row.run),
  );
  const sectionOf = (row) => SECTIONS.findIndex(([, kinds]) => (row.receiver & ~kinds) === 0);
  const sections = ORDER.map((index) => [
    SECTIONS[index][0],
    listed.filter((row) => sectionOf(row) === index).map(entry),
  ]);
  sections.splice(5, 0, [
    'Iterators',
    iterators.map((one) => `- \`${one.name}\`. ${sentence(one)}`),
  ]);
  sections.push(["Java's getters and setters of Ecore", accessors()]);
  const texts = sections.map(([title, lines]) => `## ${title}\n\n${lines.join('\n')}`);
  return `${[INTRODUCTION, ...texts].join('\n\n')}\n`;
}
