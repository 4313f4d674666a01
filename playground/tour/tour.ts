import type { TextFile } from '../../src/report/snapshot.js';
import bindings from './Bindings.atl';
import guards from './Guards.atl';
import inheritance from './Inheritance.atl';
import lazy from './Lazy.atl';
import mistakes from './Mistakes.atl';
import music from './Music.km3';
import albums from './music.xmi';
import query from './Query.atl';
import refining from './Refining.atl';
import rules from './Rules.atl';
import site from './Site.km3';
import statements from './Statements.atl';
import targets from './Targets.atl';
import time from './Time.atl';

export interface TourStep {
  /** Stands in links, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** Backquotes mark code, here and in the exercise. */
  readonly lesson: string;
  readonly exercise: string;
  readonly files: readonly TextFile[];
}

const MUSIC = [
  { name: 'music.xmi', text: albums },
  { name: 'Music.km3', text: music },
];

function musicToSite(name: string, text: string): TextFile[] {
  return [{ name, text }, ...MUSIC, { name: 'Site.km3', text: site }];
}

export const TOUR: readonly TourStep[] = [
  {
    id: 'rules',
    title: 'Your first rule',
    lesson:
      'ATL turns one model into another: here, music into a web site. A rule finds each input element that fits its `from` part, and creates what its `to` part describes.',
    exercise:
      'Select a Page in the output to see where it came from. Then change `album.title` to `album.title.toUpper()`: it runs as you type.',
    files: musicToSite('Rules.atl', rules),
  },
  {
    id: 'bindings',
    title: 'Bindings connect rules',
    lesson:
      'A binding, `feature <- value`, fills a feature of the new element. If the value is an input element, ATL puts in whatever a rule made from it.',
    exercise:
      'Give each Section `text <- track.genre`. The Metamodel views show which features there are.',
    files: musicToSite('Bindings.atl', bindings),
  },
  {
    id: 'guards',
    title: 'Guards and helpers',
    lesson:
      'A guard, in brackets after the source, limits what a rule matches. Helpers add attributes and operations to a class, and are written in OCL.',
    exercise: 'Look under Unmatched for the track that was left out. Then change `300` to `200`.',
    files: musicToSite('Guards.atl', guards),
  },
  {
    id: 'targets',
    title: 'Several targets',
    lesson:
      'A rule may create several elements. Other rules get the first one, unless they ask for another by name with `resolveTemp`.',
    exercise: "Change `'credits'` to `'front'`, and watch the artist’s links move.",
    files: musicToSite('Targets.atl', targets),
  },
  {
    id: 'lazy',
    title: 'Lazy rules',
    lesson:
      'A lazy rule runs only when it is called. A `unique` one remembers what it made for each source, so the two jazz tracks share one Tag.',
    exercise: 'Remove the word `unique`, and count the Tags again.',
    files: musicToSite('Lazy.atl', lazy),
  },
  {
    id: 'inheritance',
    title: 'Rule inheritance',
    lesson:
      'A rule that `extends` another gets its bindings, and adds its own. The most specific rule that fits an element is the one that runs.',
    exercise: 'Put the cursor in each rule to see which elements it had a part in.',
    files: musicToSite('Inheritance.atl', inheritance),
  },
  {
    id: 'statements',
    title: 'Statements and called rules',
    lesson:
      'A `do` block runs statements in order, after the bindings. A called rule has parameters instead of a source, and gives the value of its last statement.',
    exercise:
      'Look under Console. Then restart the numbers for each album: put `thisModule.count <- 0;` before the loop.',
    files: musicToSite('Statements.atl', statements),
  },
  {
    id: 'refining',
    title: 'Refining a model',
    lesson:
      'With `refining` instead of `from`, you write rules only for what changes. All other elements stay as they are.',
    exercise: "Add the binding `genre <- 'epic'`.",
    files: [{ name: 'Refining.atl', text: refining }, ...MUSIC],
  },
  {
    id: 'queries',
    title: 'Queries and libraries',
    lesson:
      'A query computes a value, often a text, instead of a model. A library such as Time.atl holds helpers that any module or query can use.',
    exercise: "Keep only the jazz: put `->select(t | t.genre = 'jazz')` before `->sortedBy`.",
    files: [{ name: 'Query.atl', text: query }, { name: 'Time.atl', text: time }, ...MUSIC],
  },
  {
    id: 'mistakes',
    title: 'Finding mistakes',
    lesson:
      'The editor knows your metamodels. It underlines mistakes, explains what you point at, and completes names with Ctrl+Space.',
    exercise:
      'Mend the spelling. Then write the rule that `links` is missing, from `Music!Artist` to `Site!Page`. After that, Open your own files.',
    files: musicToSite('Mistakes.atl', mistakes),
  },
];
