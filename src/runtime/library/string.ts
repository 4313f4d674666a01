import { Kind } from '../kind.js';
import { sequence } from '../values/collection.js';
import { queryText } from '../values/print.js';
import { Real, type Value } from '../values/value.js';
import { toInt } from './arithmetic.js';
import { encode } from './charset.js';
import { choicesOf, given, unless } from './choices.js';
import { aNumber, anInteger, aString, outOfRange, refuse } from './operands.js';
import type { Context } from './operation.js';
import { parseInteger, parseReal, trim } from './parse-number.js';
import { replaceMatches, split } from './regex/pattern.js';
import { rowsOf, type Row } from './rows.js';

function concatenation(name: string, example: string): Row {
  return {
    name,
    parameters: ['other: OclAny'],
    result: 'String',
    doc: 'This String followed by the text of the other value.',
    example: [example, "'n1'"],
    run: (context, self: string, other) =>
      self + (typeof other === 'string' ? other : queryText(context, other)),
  };
}

function comparison(name: string, value: string, holds: (a: string, b: string) => boolean): Row {
  return {
    name,
    parameters: ['other: String'],
    result: 'Boolean',
    doc: 'Compares by UTF-16 code units, so capitals come first.',
    example: [`'B' ${name} 'a'`, value],
    run: (_, self: string, other) => holds(self, aString(name, other)),
  };
}

function search(name: 'indexOf' | 'lastIndexOf', word: string, value: string): Row {
  return {
    name,
    parameters: ['part: String'],
    result: 'Integer',
    doc: `Where the part ${word} occurs: from 0 in \`emfvm\`, else from 1. One less for nowhere.`,
    example: [`'test'.${name}('t')`, value],
    run: (context, self: string, part) =>
      self[name](aString(name, part)) + choicesOf(context.dialect).firstStringPosition,
  };
}

function characters(name: string): Row {
  return {
    name,
    result: 'Sequence(String)',
    doc: 'Its characters, each as a String.',
    example: [`'ab'.${name}()`, "Sequence {'a', 'b'}"],
    run: (_, self: string) => sequence(self.split('')),
  };
}

function regexReplacement(name: string, when?: Row['when']): Row {
  return {
    name,
    parameters: ['regex: String', 'replacement: String'],
    result: 'String',
    when,
    doc: 'Replaces each match of a Java regular expression. `$1` stands for its first group.',
    example: [`'a1b22'.${name}('([0-9]+)', '<$1>')`, "'a<1>b<22>'"],
    run: (context, self: string, regex, replacement) => {
      const which = choicesOf(context.dialect).replacesEmptyMatches ? 'all' : 'non-empty';
      return replaceMatches(self, aString(name, regex), aString(name, replacement), which);
    },
  };
}

function substring(self: string, lower: Value, upper: Value): string {
  const from = toInt(aNumber('substring', lower));
  const to = toInt(aNumber('substring', upper));
  if (from < 1 || to > self.length || from - 1 > to) outOfRange('substring', [from, to], self);
  return self.slice(from - 1, to);
}

function firstCharacter(value: Value): string {
  return aString('replaceAll', value)[0] ?? refuse('replaceAll', 'one character', value);
}

function write(context: Context, self: string, path: string, charset: string): Value {
  context.writeFile(path, encode(context, self, charset, path));
  return choicesOf(context.dialect).writeToGivesText ? self : true;
}

export const stringRows = rowsOf({ receiver: Kind.String }, [
  concatenation('+', "'n' + 1"),
  concatenation('concat', "'n'.concat(1)"),
  comparison('<', 'true', (a, b) => a < b),
  comparison('<=', 'true', (a, b) => a <= b),
  comparison('>', 'false', (a, b) => a > b),
  comparison('>=', 'false', (a, b) => a >= b),
  {
    name: 'size',
    result: 'Integer',
    doc: 'Its length in UTF-16 code units.',
    example: ["'abc'.size()", '3'],
    run: (_, self: string) => self.length,
  },
  {
    name: 'substring',
    parameters: ['lower: Number', 'upper: Number'],
    result: 'String',
    doc: 'The characters from `lower` to `upper`, both included, counted from 1.',
    example: ["'test'.substring(2, 3)", "'es'"],
    run: (_, self: string, lower, upper) => substring(self, lower, upper),
  },
  {
    name: 'substring',
    parameters: ['lower: Number'],
    result: 'String',
    doc: 'The characters from `lower` to the end.',
    example: ["'test'.substring(2)", "'est'"],
    run: (_, self: string, lower) => substring(self, lower, self.length),
  },
  {
    name: 'at',
    parameters: ['position: Integer'],
    result: 'String',
    doc: 'The character at a position from 1.',
    example: ["'abc'.at(2)", "'b'"],
    run: (_, self: string, position) => {
      const at = anInteger('at', position);
      return self[at - 1] ?? outOfRange('at', [at], self);
    },
  },
  characters('toSequence'),
  characters('characters'),
  search('indexOf', 'first', '0'),
  search('lastIndexOf', 'last', '3'),
  {
    name: 'startsWith',
    parameters: ['prefix: String'],
    result: 'Boolean',
    doc: 'Whether it begins with the prefix.',
    example: ["'test'.startsWith('te')", 'true'],
    run: (_, self: string, prefix) => self.startsWith(aString('startsWith', prefix)),
  },
  {
    name: 'endsWith',
    parameters: ['suffix: String'],
    result: 'Boolean',
    doc: 'Whether it ends with the suffix.',
    example: ["'test'.endsWith('ast')", 'false'],
    run: (_, self: string, suffix) => self.endsWith(aString('endsWith', suffix)),
  },
  {
    name: 'toUpper',
    result: 'String',
    doc: 'In capitals.',
    example: ["'aB'.toUpper()", "'AB'"],
    run: (_, self: string) => self.toUpperCase(),
  },
  {
    name: 'toLower',
    result: 'String',
    doc: 'In small letters.',
    example: ["'aB'.toLower()", "'ab'"],
    run: (_, self: string) => self.toLowerCase(),
  },
  {
    name: 'trim',
    result: 'String',
    doc: 'Without spaces and control characters at either end.',
    example: ["' a b '.trim()", "'a b'"],
    run: (_, self: string) => trim(self),
  },
  {
    name: 'toInteger',
    result: 'Integer',
    doc: 'The Integer that it spells. Fails on anything else.',
    example: ["'-42'.toInteger()", '-42'],
    run: (_, self: string) => parseInteger(self),
  },
  {
    name: 'toReal',
    result: 'Real',
    doc: 'The Real that it spells. Fails on anything else.',
    example: ["'1e3'.toReal()", '1000.0'],
    run: (_, self: string) => new Real(parseReal(self)),
  },
  {
    name: 'toBoolean',
    result: 'Boolean',
    doc: 'Whether it is `true`, in any case.',
    example: ["'TRUE'.toBoolean()", 'true'],
    run: (_, self: string) => self.toLowerCase() === 'true',
  },
  {
    name: 'split',
    parameters: ['regex: String'],
    result: 'Sequence(String)',
    doc: 'The parts between matches of a Java regular expression, less empty ones at the end.',
    example: ["'a,,b,'.split(',')", "Sequence {'a', '', 'b'}"],
    run: (_, self: string, regex) => sequence(split(self, aString('split', regex), 0)),
  },
  {
    name: 'replaceAll',
    parameters: ['old: String', 'new: String'],
    result: 'String',
    when: unless('replaceAllIsRegex'),
    doc: 'Replaces the first character of `old` by the first of `new`, everywhere.',
    example: ["'a.b.c'.replaceAll('.', '/')", "'a/b/c'"],
    run: (_, self: string, old, by) => self.split(firstCharacter(old)).join(firstCharacter(by)),
  },
  regexReplacement('replaceAll', given('replaceAllIsRegex')),
  regexReplacement('regexReplaceAll'),
  {
    name: 'println',
    result: 'Undefined',
    effect: 'writes',
    doc: 'Prints it as a line.',
    example: ["'hello'.println()", 'OclUndefined'],
    run: (context, self: string) => void context.print(self),
  },
  {
    name: 'writeTo',
    parameters: ['path: String'],
    result: 'Boolean | String',
    effect: 'writes',
    doc: 'Writes it to a file in UTF-8, making its folders. Gives true; in `guide`, the String.',
    example: ["'text'.writeTo('out.txt')", 'true'],
    run: (context, self: string, path) => write(context, self, aString('writeTo', path), 'UTF-8'),
  },
  {
    name: 'writeToWithCharset',
    parameters: ['path: String', 'charset: String'],
    result: 'Boolean | String',
    effect: 'writes',
    doc: 'Like `writeTo`, in UTF-8, UTF-16 or a character set of single bytes.',
    example: ["'text'.writeToWithCharset('out.txt', 'ISO-8859-1')", 'true'],
    run: (context, self: string, path, charset) => {
      const name = 'writeToWithCharset';
      return write(context, self, aString(name, path), aString(name, charset));
    },
  },
]);
