import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { setupOf } from '../../playground/app/project.js';
import { run } from '../../playground/app/run.js';
import { classGraph, elementName, objectGraph } from '../../playground/views/graph.js';

/** A module of the tour, with one replacement if it is given. */
function tour(module, ...replacement) {
  const files = [`${module}.atl`, 'Time.atl', 'Music.km3', 'Site.km3', 'music.xmi'].map((name) => ({
    name,
    text: readFileSync(new URL(`../../playground/tour/${name}`, import.meta.url), 'utf8'),
  }));
  if (replacement.length > 0) files[0].text = files[0].text.replace(...replacement);
  return run({ files, choices: [] }).snapshot;
}

const outputOf = ({ models, value }) => value ?? models.at(-1).xmi.text;
const linksOf = ({ links, elements }) => {
  const names = (items) =>
    items.map((item) => (elements[item] ? elementName(elements[item]) : item));
  return links.map(({ rule, sources, targets }) => `${names(sources)} ${rule} ${names(targets)}`);
};

test.each([
  ['Rules', 'title="Lazy Days"', ['album.title', 'album.title.toUpper()'], 'title="LAZY DAYS"'],
  [
    'Bindings',
    '<sections heading="Flatten"/>',
    ['track.title', '$&, text <- track.genre'],
    'text="rock"',
  ],
  ['Guards', 'Ordered Set (2019)', ['300', '200'], 'title="Lazy Days (2023)"/>'],
  ['Targets', 'title="The Tuples" links="/1 /3"', ["'credits'", "'front'"], 'links="/0 /2"'],
  ['Lazy', '"Undefined" tag="/3"', ['unique ', ''], '"Undefined" tag="/5"'],
  ['Statements', 'No. 3', ['for (', 'thisModule.count <- 0; $&'], '"No. 1" text="Undefined"'],
  ['Inheritance', 'heading="First" text="jazz"', ['work.title', "'-'"], 'heading="-" text="jazz"'],
  ['Refining', 'Flatten (extended)', ['title <-', "genre <- 'epic', $&"], 'genre="epic"'],
  [
    'Query',
    '3:05  First\n4:00  Undefined\n6:52',
    ['->sortedBy', "->select(t | t.genre = 'rock')$&"],
    /^6:52/,
  ],
])(
  'the example %s runs without a problem, and so does its exercise',
  (module, text, edit, edited) => {
    const [before, after] = [tour(module), tour(module, ...edit)];
    expect([...before.diagnostics, ...after.diagnostics]).toEqual([]);
    expect(outputOf(before)).toMatch(text);
    expect(outputOf(after)).toMatch(edited);
  },
);

test('in refining mode the input is shown as it was', () => {
  expect(linksOf(tour('Refining'))).toEqual([
    "Track 'Flatten' MarkLongTracks Track 'Flatten (extended)'",
  ]);
});

test('lazy and called rules leave links', () => {
  expect(linksOf(tour('Lazy'))).toContain("the String 'rock' Genre2Tag Tag 'rock'");
  expect(linksOf(tour('Statements'))).toContain("Track 'First' Numbered Section 'No. 1'");
});

test('a rule counts the matches of the rules that extend it', () => {
  const { rules, unmatched } = tour('Inheritance');
  expect(rules.map(({ kind, matches }) => `${kind} ${matches}`)).toEqual([
    'abstract 5',
    'matched 2',
    'matched 3',
  ]);
  expect(unmatched).toEqual([{ model: 'IN', type: 'Artist', count: 1, elements: [0] }]);
});

test('a failed run keeps its input, what it printed, and the calls', () => {
  const { models, printed, frames } = tour(
    'Rules',
    'album.title',
    "album.title.debug('t').nothing()",
  );
  expect(models.map(({ name }) => name)).toEqual(['IN']);
  expect(printed).toBe("t: 'Ordered Set'\n");
  expect(frames[0].name).toBe('rule Album2Page');
});

test('diagrams draw a pair of opposites once', () => {
  const snapshot = tour('Rules');
  const classes = classGraph(snapshot.metamodels.find(({ name }) => name === 'Music'));
  expect(classes.edges.map(({ kind, label }) => label ?? kind).sort()).toEqual([
    'albums [*] / artist',
    'inheritance',
    'inheritance',
    'tracks [*]',
  ]);
  expect(objectGraph(snapshot, snapshot.models[0]).edges).toHaveLength(5);
});

test('files are matched to the header by tag, name, package and order, and a choice wins', () => {
  const header = '-- @path A=/p/first.ecore\nmodule M; create OUT : A from X : B, Y : C;';
  const texts = {
    'M.atl': header,
    'first.ecore': '<ecore:EPackage />',
    'b.km3': '',
    'other.km3': 'package C {}',
  };
  const files = Object.entries({ ...texts, 'y.xmi': '', 'some.xmi': '' }).map(([name, text]) => ({
    name,
    text,
  }));
  const chosen = (choices) =>
    setupOf({ files, choices }).slots.map(({ name, file }) => `${name}=${file}`);
  expect(chosen([])).toEqual([
    '=M.atl',
    'B=b.km3',
    'C=other.km3',
    'A=first.ecore',
    'X=some.xmi',
    'Y=y.xmi',
  ]);
  expect(chosen([{ role: 'input', name: 'X', file: 'y.xmi' }])).toContain('X=y.xmi');
  const [problem] = run({ files: files.slice(0, 4), choices: [] }).snapshot.diagnostics;
  expect(problem.message).toBe('No file is chosen for the input X.');
});

test('a library is found by its own name, whatever its file is called', () => {
  const files = [
    {
      name: 'a.atl',
      text: 'library Twice; helper context Integer def : twice() : Integer = 2 * self;',
    },
    { name: 'b.atl', text: 'query Q = 21.twice(); uses Twice;' },
  ];
  expect(run({ files, choices: [] }).snapshot.value).toBe('42');
});
