import { describe, expect, it } from 'vitest';
import { AtlError } from '../../src/diagnostics/error.js';
import { dialects } from '../../src/runtime/dialect.js';
import { Kind } from '../../src/runtime/kind.js';
import { iterators } from '../../src/runtime/library/iterators.js';
import { accepts, candidates, operations } from '../../src/runtime/library/lookup.js';
import { kindOf } from '../../src/runtime/values/kind-of.js';
import { ocl, session } from './ocl.js';

const dialectOf = (row) => Object.values(dialects).find((one) => row.when?.(one) ?? true);

describe('the examples of the table', () => {
  const rows = [...operations, ...iterators].filter(({ example }) => example);
  it.each(rows.map((row) => [...row.example, dialectOf(row).name]))(
    '%s is %s',
    (expression, printed, dialect) => {
      expect(ocl(expression, { dialect })).toBe(printed);
      expect(ocl(expression, { dialect, optimize: false })).toBe(printed);
    },
  );
});

describe('the table', () => {
  it('offers every operation in every dialect', () => {
    for (const dialect of Object.values(dialects)) {
      for (const { name, parameters, receiver } of operations) {
        const kinds = candidates(dialect, name, parameters.length, true).reduce(
          (all, row) => all | row.receiver,
          0,
        );
        expect(receiver & ~kinds, `${name} in ${dialect.name}`).toBe(0);
      }
    }
  });

  const { evaluator } = session();
  const samples = String.raw`OclUndefined; true; 0; 2; -1; 2.5; 0 / 0; 1.floatValue(); ''; 'a(';
    'name'; #red; Ecore!EEnum; Ecore!EString; Ecore!EEnum.eReferences->first(); Sequence{};
    Sequence{2, 'a', 2}; Set{1.5, 1}; OrderedSet{Set{2}}; Bag{2, 0, 2}; Map{(2, 'a')}; Tuple{year = 2};
    Integer; 2.longValue(); 'a'.charAt(0); '2020'.toDate('yyyy'); Ecore!EEnum.eResource();
    Ecore!EEnum.eResource().getURI()`
    .split(';')
    .map((text) => evaluator.evaluate(text));

  /** The kinds that a row's `result` allows, as far as they can be told without types of members. */
  function promised(row, self, args) {
    const alternatives = row.result.replace(/\((?:[^()]|\([^()]*\))*\)/g, '').split(' | ');
    return alternatives.reduce((kinds, word) => {
      if (word === 'Self' || word === 'Same') return kinds | kindOf(self);
      if (word.startsWith('$')) return kinds | kindOf(args[word[1] - 1]);
      return kinds | (word.startsWith('Ecore!') ? Kind.Element : (Kind[word] ?? -1));
    }, 0);
  }

  const tuplesOf = (length) =>
    length === 0 ? [[]] : tuplesOf(length - 1).flatMap((rest) => samples.map((s) => [s, ...rest]));

  it('gives, for any operands, the kind of value that it promises or else a message', () => {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    const faults = new Set();
    const needsRun = /^(resolve|refGetValue|allInstances|sum)/;
    for (const row of operations.filter((r) => r.effect !== 'writes' && !needsRun.test(r.name))) {
      const context = { ...evaluator.naming, dialect: dialectOf(row) };
      for (const self of samples.filter((sample) => accepts(row, sample))) {
        for (const args of tuplesOf(row.parameters.length)) {
          try {
            const result = row.run(context, self, ...args);
            const whole = typeof result !== 'number' || Object.is(result, result | 0);
            if (!whole || !(kindOf(result) & promised(row, self, args))) faults.add(row.name);
          } catch (error) {
            if (!(error instanceof AtlError)) faults.add(`${row.name}: ${error}`);
          }
        }
      }
    }
    Error.stackTraceLimit = limit;
    expect([...faults]).toEqual([]);
  }, 30_000);
});

describe('failures', () => {
  it.each([
    ['1 div 0', 'division-by-zero'],
    ['1.longValue() mod 0.longValue()', 'division-by-zero'],
    ["1 - 'one'", 'wrong-operand'],
    ['true and OclUndefined', 'wrong-operand'],
    ['Sequence{1}->union(2)', 'wrong-operand'],
    ['Sequence{1}->at(0)', 'position-out-of-range'],
    ['Sequence{1}->insertAt(3, 1)', 'position-out-of-range'],
    ['Sequence{1}->subSequence(1, 2)', 'position-out-of-range'],
    ["'abc'.substring(2, 4)", 'position-out-of-range'],
    ["'2147483648'.toInteger()", 'not-a-number'],
    ["' 1'.toInteger()", 'not-a-number'],
    ["'1,5'.toReal()", 'not-a-number'],
    ['Sequence{}->max()', 'no-such-member'],
    ['1.oclIsKindOf(2)', 'not-a-type'],
    ["'a'.oclAsType(Integer)", 'wrong-operand'],
    ["'x'.toDate('yyyy')", 'not-a-date'],
    ["'1'.toDate('q')", 'invalid-date-format'],
    ["'a'.writeToWithCharset('f', 'EBCDIC')", 'unknown-charset'],
    ["Ecore!EClass.getInstanceById('NONE', '/')", 'no-such-model'],
  ])('%s fails with %s', (text, code) => expect(ocl(text)).toBe(`error: ${code}`));

  it.each(['constructor', '__proto__', 'valueOf', 'toLocaleString', 'padStart'])(
    "never reaches JavaScript's %s",
    (name) => expect(ocl(`'a'.${name}()`)).toMatch(/^error/),
  );
});

describe('writing files', () => {
  it.each([
    ['ISO-8859-1', [0xe9, 0x3f], ['characters-replaced']],
    ['windows-1252', [0xe9, 0x80], []],
    ['UTF-16', [0xfe, 0xff, 0, 0xe9, 0x20, 0xac], []],
  ])('encodes %s', (charset, bytes, expectedWarnings) => {
    const { show, files, warnings } = session();
    show(`'é€'.writeToWithCharset('f', '${charset}')`);
    expect([[...files.get('f')], warnings]).toEqual([bytes, expectedWarnings]);
  });
});

describe('lazy collections', () => {
  it.each([
    ['->union(Sequence{9})->first()', [1]],
    ['->prepend(0)->at(2)', [1]],
    ['->flatten()->asSet()->includes(2)', [1, 2]],
    ['->excluding(1)->first()', [1, 2]],
    ['->last()', [3]],
    ['->size()', []],
  ])('compute for %s only %j', (use, computed) => {
    const { show, printed } = session({ dialect: 'emftvm' });
    show(`Sequence{1, 2, 3}->collect(n | n.debug())${use}`);
    expect(printed.map(Number)).toEqual(computed);
  });
});

describe('dates', () => {
  it.each([
    ["'20200230'.toDate('yyyyMMdd').toString('yyyy-MM-dd')", "'2020-03-01'"],
    ["'12:05 AM'.toDate('h:mm a').toString('HH:mm k K')", "'00:05 24 0'"],
    ["'Sun, 5 Jan 99'.toDate('EEE, d MMM yy').toString('yyyy D w u EEEE')", "'1999 5 2 2 Tuesday'"],
    ["'2019-12-31'.toDate('yyyy-MM-dd').toString('YYYY \\'week\\' w')", "'2020 week 1'"],
    [
      "'2020-07-01T00:30+02:00'.toDate('yyyy-MM-dd\\'T\\'HH:mmXXX').toTuple('UTC').day_of_month",
      '30',
    ],
    ["Tuple{year = 1970, timezone = 'GMT+1'}.toDate().getTime()", '-3600000'],
  ])('%s is %s', (text, printed) => expect(ocl(text)).toBe(printed));
});

describe('large Reals', () => {
  it.each([
    ['2147483647 * 12345678.5', '2.6512142689869488E16'],
    ['2147483647.floatValue()', '2.14748365E9'],
    ['2560436.25.floatValue()', '2560436.2'],
    ['-100000000000000000.0', '-1.0E17'],
  ])('%s prints as in Java 17: %s', (text, printed) => expect(ocl(text)).toBe(printed));
});
