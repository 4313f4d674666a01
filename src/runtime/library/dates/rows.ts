import { Kind } from '../../kind.js';
import { Tuple } from '../../values/tuple.js';
import type { Value } from '../../values/value.js';
import { isDate } from '../comparison.js';
import { anInteger, aString, refuse } from '../operands.js';
import { rowsOf, type Row } from '../rows.js';
import { clockOf, FIELD_NAMES, fieldsOf, type Fields } from './calendar.js';
import { dateAt, localTime, millisecondsOf, momentOf } from './date.js';
import { formatDate, parseDate } from './format.js';

const SAMPLE = "'2020-02-03 04:05:06'.toDate('yyyy-MM-dd HH:mm:ss')";

function aMoment(operation: string, value: Value): number {
  return isDate(value) ? millisecondsOf(value) : refuse(operation, 'a date', value);
}

const toDate: Row['run'] = (_, self: string, format, locale = 'en') =>
  dateAt(parseDate(self, aString('toDate', format), aString('toDate', locale)));

const toText: Row['run'] = (_, self: Value, format, locale = 'en') =>
  formatDate(aMoment('toString', self), aString('toString', format), aString('toString', locale));

const toTuple: Row['run'] = (_, self: Value, argument) => {
  const zone = argument === undefined ? undefined : aString('toTuple', argument);
  const fields = fieldsOf(localTime(aMoment('toTuple', self), zone).clock);
  const name = zone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return new Tuple(['timezone', ...FIELD_NAMES], [name, ...FIELD_NAMES.map((one) => fields[one])]);
};

function fromTuple(self: Tuple): Value {
  const fields: Fields = {};
  for (const name of FIELD_NAMES) {
    if (self.names.includes(name)) fields[name] = anInteger('toDate', self.get(name));
  }
  const clock = clockOf(fields);
  if (Number.isNaN(clock)) refuse('toDate', 'a date within 270,000 years', self);
  const zone = self.get('timezone');
  return dateAt(momentOf(clock, zone === undefined ? undefined : aString('toDate', zone)));
}

function getter(name: string, doc: string, value: string, get: (clock: Date) => number): Row {
  return {
    name,
    result: 'Integer',
    java: true,
    doc: `Of a date: ${doc}.`,
    example: [`${SAMPLE}.${name}()`, value],
    run: (_, self: Value) => get(localTime(aMoment(name, self)).clock),
  };
}

function ordering(name: string, sign: number): Row {
  return {
    name,
    parameters: ['other: Other'],
    result: 'Boolean',
    java: true,
    doc: `Whether this date is ${name} the other.`,
    example: [`${SAMPLE}.${name}('2021'.toDate('yyyy'))`, String(sign < 0)],
    run: (_, self: Value, other) => Math.sign(aMoment(name, self) - aMoment(name, other)) === sign,
  };
}

export const dateRows = rowsOf({ receiver: Kind.Other }, [
  {
    name: 'toDate',
    receiver: Kind.String,
    parameters: ['format: String'],
    result: 'Other',
    doc: "The date that it spells, by a format of Java's SimpleDateFormat, in the machine's zone.",
    example: ["'2020-02-03'.toDate('yyyy-MM-dd').toString('d MMM yy')", "'3 Feb 20'"],
    run: toDate,
  },
  {
    name: 'toDate',
    receiver: Kind.String,
    parameters: ['format: String', 'locale: String'],
    result: 'Other',
    doc: 'The same with the names of months and days in a language, such as `fr`.',
    example: ["'3 mars 2020'.toDate('d MMMM yyyy', 'fr').toString('MMMM')", "'March'"],
    run: toDate,
  },
  {
    name: 'toDate',
    receiver: Kind.Tuple,
    result: 'Other',
    doc: 'The date with these parts, which are named as `toTuple` names them.',
    example: ["Tuple{year = 1999, month = 11}.toDate().toString('yyyy-MM-dd')", "'1999-12-01'"],
    run: (_, self: Tuple) => fromTuple(self),
  },
  {
    name: 'toString',
    parameters: ['format: String'],
    result: 'String',
    doc: "A date as text, by a format of Java's SimpleDateFormat.",
    example: [`${SAMPLE}.toString('EEE h:mm a')`, "'Mon 4:05 AM'"],
    run: toText,
  },
  {
    name: 'toString',
    parameters: ['format: String', 'locale: String'],
    result: 'String',
    doc: 'The same in a language.',
    example: [`${SAMPLE}.toString('MMMM', 'de')`, "'Februar'"],
    run: toText,
  },
  {
    name: 'toTuple',
    result: 'Tuple',
    doc: 'The parts of a date: `year`, `month` (from 0), `day_of_month`, `hour_of_day` and so on.',
    example: [`${SAMPLE}.toTuple().day_of_year`, '34'],
    run: toTuple,
  },
  {
    name: 'toTuple',
    parameters: ['timezone: String'],
    result: 'Tuple',
    doc: 'The same in a time zone.',
    example: ["'2020 +0000'.toDate('yyyy Z').toTuple('Asia/Tokyo').hour", '9'],
    run: toTuple,
  },
  {
    name: 'getTime',
    result: 'Other',
    java: true,
    doc: 'Of a date: the milliseconds since 1970, as a long.',
    example: ["'1971 +0000'.toDate('yyyy Z').getTime()", '31536000000'],
    run: (_, self: Value) => BigInt(aMoment('getTime', self)),
  },
  ordering('before', -1),
  ordering('after', 1),
  getter('getYear', 'the year less 1900', '120', (clock) => clock.getUTCFullYear() - 1900),
  getter('getMonth', 'the month, from 0', '1', (clock) => clock.getUTCMonth()),
  getter('getDate', 'the day of the month', '3', (clock) => clock.getUTCDate()),
  getter('getDay', 'the day of the week, from Sunday, 0', '1', (clock) => clock.getUTCDay()),
  getter('getHours', 'the hour', '4', (clock) => clock.getUTCHours()),
  getter('getMinutes', 'the minute', '5', (clock) => clock.getUTCMinutes()),
  getter('getSeconds', 'the second', '6', (clock) => clock.getUTCSeconds()),
]);
