// Java's String. Its positions count from 0 in every dialect.
import { stringTooLong } from '../../../diagnostics/catalogue/library.js';
import { fail } from '../../../diagnostics/error.js';
import { DataValue } from '../../../model/element.js';
import { Kind } from '../../kind.js';
import { sequence } from '../../values/collection.js';
import type { Value } from '../../values/value.js';
import { anInteger, aString, outOfRange, refuse } from '../operands.js';
import { JAVA_WHITESPACE } from '../regex/classes.js';
import { matches, replaceMatches, split } from '../regex/pattern.js';
import { rowsOf, type Row } from '../rows.js';

/** V8's limit. */
const LONGEST = 2 ** 29 - 24;
let whitespace: RegExp | undefined;

function strip(self: string, leading: boolean, trailing: boolean): string {
  whitespace ??= new RegExp(JAVA_WHITESPACE, 'v');
  let start = 0;
  let end = self.length;
  while (leading && start < end && whitespace.test(self[start]!)) start++;
  while (trailing && end > start && whitespace.test(self[end - 1]!)) end--;
  return self.slice(start, end);
}

function difference(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a.charCodeAt(i) - b.charCodeAt(i);
  }
  return a.length - b.length;
}

/** Character by character, as Java ignores case: the length stays. */
function folded(text: string): string {
  return text.replace(/[^]/g, (character) => {
    const upper = character.toUpperCase();
    return (upper.length === 1 ? upper : character).toLowerCase()[0]!;
  });
}

function indexIn(name: string, self: string, value: Value): number {
  const index = anInteger(name, value);
  return index >= 0 && index < self.length ? index : outOfRange(name, [index], self, 0);
}

function plain(
  name: string,
  result: string,
  doc: string,
  [self, value]: readonly [string, string],
  apply: (self: string) => Value,
): Row {
  return {
    name,
    result,
    doc,
    example: [`${self}.${name}()`, value],
    run: (_, self: string) => apply(self),
  };
}

/** Its example is a call on 'abc'. */
function withString(
  name: string,
  result: string,
  doc: string,
  [other, value]: readonly [string, string],
  apply: (self: string, other: string) => Value,
): Row {
  return {
    name,
    parameters: ['other: String'],
    result,
    doc,
    example: [`'abc'.${name}(${other})`, value],
    run: (_, self: string, other) => apply(self, aString(name, other)),
  };
}

function searchFrom(name: 'indexOf' | 'lastIndexOf', word: string, value: string): Row {
  return {
    name,
    parameters: ['part: String', 'index: Integer'],
    result: 'Integer',
    doc: `Searches ${word} from an index. Both count from 0; -1 for nowhere.`,
    example: [`'test'.${name}('t', 1)`, value],
    run: (_, self: string, part, index) => {
      const from = anInteger(name, index);
      return from < 0 && name === 'lastIndexOf' ? -1 : self[name](aString(name, part), from);
    },
  };
}

export const javaStringRows = rowsOf({ receiver: Kind.String, java: true }, [
  plain('length', 'Integer', 'The same as `size`.', ["'abc'", '3'], (self) => self.length),
  plain('isEmpty', 'Boolean', 'Whether it has no character.', ["''", 'true'], (self) => !self),
  plain(
    'isBlank',
    'Boolean',
    'Whether it is all white space.',
    ["' '", 'true'],
    (self) => !strip(self, true, false),
  ),
  plain('toUpperCase', 'String', 'In capitals.', ["'aB'", "'AB'"], (self) => self.toUpperCase()),
  plain('toLowerCase', 'String', 'In small letters.', ["'aB'", "'ab'"], (self) =>
    self.toLowerCase(),
  ),
  plain('intern', 'String', 'The String itself.', ["'a'", "'a'"], (self) => self),
  plain('strip', 'String', 'Without white space at either end.', ["' a '", "'a'"], (self) =>
    strip(self, true, true),
  ),
  plain('stripLeading', 'String', 'Without white space at the start.', ["' a '", "'a '"], (self) =>
    strip(self, true, false),
  ),
  plain('stripTrailing', 'String', 'Without white space at the end.', ["' a '", "' a'"], (self) =>
    strip(self, false, true),
  ),
  withString(
    'contains',
    'Boolean',
    'Whether the other occurs in it.',
    ["'bc'", 'true'],
    (self, other) => self.includes(other),
  ),
  withString(
    'contentEquals',
    'Boolean',
    'Whether both are equal.',
    ["'abc'", 'true'],
    (self, other) => self === other,
  ),
  withString(
    'matches',
    'Boolean',
    'Whether all of it matches a Java regular expression.',
    ["'a.c'", 'true'],
    matches,
  ),
  withString(
    'compareTo',
    'Integer',
    'The first difference of code units, or else of lengths.',
    ["'abe'", '-2'],
    difference,
  ),
  withString(
    'compareToIgnoreCase',
    'Integer',
    'Like `compareTo`, whatever the case.',
    ["'ABC'", '0'],
    (self, other) => difference(folded(self), folded(other)),
  ),
  {
    name: 'equalsIgnoreCase',
    parameters: ['other: String'],
    result: 'Boolean',
    doc: 'Whether both are equal but for case.',
    example: ["'abc'.equalsIgnoreCase('ABC')", 'true'],
    run: (_, self: string, other) =>
      other !== undefined && folded(self) === folded(aString('equalsIgnoreCase', other)),
  },
  {
    name: 'replace',
    parameters: ['old: String', 'new: String'],
    result: 'String',
    doc: 'Replaces each occurrence of plain text.',
    example: ["'a.b'.replace('.', '::')", "'a::b'"],
    run: (_, self: string, old, replacement) => {
      const text = aString('replace', replacement);
      return self.replaceAll(aString('replace', old), () => text);
    },
  },
  {
    name: 'replaceFirst',
    parameters: ['regex: String', 'replacement: String'],
    result: 'String',
    doc: 'Replaces the first match of a Java regular expression.',
    example: ["'banana'.replaceFirst('a(n)', '$1')", "'bnana'"],
    run: (_, self: string, regex, by) =>
      replaceMatches(self, aString('replaceFirst', regex), aString('replaceFirst', by), 'first'),
  },
  {
    name: 'split',
    parameters: ['regex: String', 'limit: Integer'],
    result: 'Sequence(String)',
    doc: 'At most `limit` parts. A negative limit keeps empty parts at the end.',
    example: ["'a,b,c'.split(',', 2)", "Sequence {'a', 'b,c'}"],
    run: (_, self: string, regex, limit) =>
      sequence(split(self, aString('split', regex), anInteger('split', limit))),
  },
  searchFrom('indexOf', 'forward', '3'),
  searchFrom('lastIndexOf', 'backward', '0'),
  {
    name: 'startsWith',
    parameters: ['prefix: String', 'index: Integer'],
    result: 'Boolean',
    doc: 'Whether the prefix stands at an index from 0.',
    example: ["'test'.startsWith('es', 1)", 'true'],
    run: (_, self: string, prefix, index) => {
      const at = anInteger('startsWith', index);
      return at >= 0 && at <= self.length && self.startsWith(aString('startsWith', prefix), at);
    },
  },
  {
    name: 'charAt',
    parameters: ['index: Integer'],
    result: 'Other',
    doc: 'The character at an index from 0, as an EChar, which equals no String.',
    example: ["'abc'.charAt(1)", 'b'],
    run: (_, self: string, index) =>
      new DataValue('char', String(self.charCodeAt(indexIn('charAt', self, index)))),
  },
  {
    name: 'codePointAt',
    parameters: ['index: Integer'],
    result: 'Integer',
    doc: 'The code point at an index from 0.',
    example: ["'abc'.codePointAt(0)", '97'],
    run: (_, self: string, index) => self.codePointAt(indexIn('codePointAt', self, index)),
  },
  {
    name: 'subSequence',
    parameters: ['start: Integer', 'end: Integer'],
    result: 'String',
    doc: 'The characters from `start`, counted from 0, up to but without `end`.',
    example: ["'test'.subSequence(1, 3)", "'es'"],
    run: (_, self: string, start, end) => {
      const [from, to] = [anInteger('subSequence', start), anInteger('subSequence', end)];
      if (from < 0 || to > self.length || from > to) outOfRange('subSequence', [from, to], self, 0);
      return self.slice(from, to);
    },
  },
  {
    name: 'repeat',
    parameters: ['count: Integer'],
    result: 'String',
    doc: 'So many times in a row.',
    example: ["'ab'.repeat(2)", "'abab'"],
    run: (_, self: string, count) => {
      const times = anInteger('repeat', count);
      if (times < 0) refuse('repeat', 'a count of 0 or more', count);
      return times * self.length > LONGEST ? fail(stringTooLong('repeat')) : self.repeat(times);
    },
  },
]);
