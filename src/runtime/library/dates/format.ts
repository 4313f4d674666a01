// Java's SimpleDateFormat.
import { invalidDateFormat, notADate } from '../../../diagnostics/catalogue/library.js';
import { fail } from '../../../diagnostics/error.js';
import { clockOf, fieldsOf, weekYearOf, type FIELD_NAMES, type Fields } from './calendar.js';
import { localTime, MINUTE, momentOf, offsetText, padded, parseOffset, zoneName } from './date.js';

/** Plain text, or a run of one letter. */
type Token = string | { readonly letter: string; readonly count: number };

const FIELD_OF: Readonly<Record<string, (typeof FIELD_NAMES)[number]>> = {
  G: 'era',
  y: 'year',
  Y: 'year',
  M: 'month',
  L: 'month',
  w: 'week_of_year',
  W: 'week_of_month',
  D: 'day_of_year',
  d: 'day_of_month',
  F: 'day_of_week_in_month',
  E: 'day_of_week',
  u: 'day_of_week',
  a: 'am_pm',
  H: 'hour_of_day',
  k: 'hour_of_day',
  K: 'hour',
  h: 'hour',
  m: 'minute',
  s: 'second',
  S: 'millisecond',
};

/** Hours ahead of UTC. */
const ZONES = new Map(
  Object.entries({ Z: 0, UTC: 0, GMT: 0, CET: 1, CEST: 2, EST: -5, EDT: -4, PST: -8, PDT: -7 }),
);

function tokensOf(format: string): Token[] {
  const parts = format.matchAll(/''|'((?:[^']|'')+)'|([a-zA-Z])\2*|[^']|(')/g);
  return Array.from(parts, ([text, quoted, letter, stray]) => {
    if (stray) fail(invalidDateFormat(format, 'a quote that is never closed'));
    if (!letter) return (quoted ?? text).replaceAll("''", "'");
    if (!FIELD_OF[letter] && !'zZX'.includes(letter)) {
      fail(invalidDateFormat(format, `the unknown letter '${letter}'`));
    }
    return { letter, count: text.length };
  });
}

/** The words for a field's values, or nothing if it is written as a number. */
function wordsOf(letter: string, count: number, locale: string): string[] | undefined {
  if (letter === 'G') return ['BC', 'AD'];
  if (letter === 'a') return ['AM', 'PM'];
  const width = count > 3 ? 'long' : 'short';
  if (letter === 'E') {
    const names = formatter(locale, { weekday: width });
    return Array.from({ length: 8 }, (_, day) => names.format(Date.UTC(2023, 0, day)));
  }
  if (FIELD_OF[letter] !== 'month' || count < 3) return undefined;
  const names = formatter(locale, { month: width });
  return Array.from({ length: 12 }, (_, month) => names.format(Date.UTC(2023, month)));
}

function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const tag = /^[a-z]{2,3}(?:[-_][a-z]{2})?(?![a-z])/i.exec(locale)?.[0].replace('_', '-');
  return new Intl.DateTimeFormat([tag ?? 'en', 'en'], { ...options, timeZone: 'UTC' });
}

export function formatDate(milliseconds: number, format: string, locale: string): string {
  const { clock, offset } = localTime(milliseconds);
  const fields = fieldsOf(clock);
  const texts = tokensOf(format).map((token) => {
    if (typeof token === 'string') return token;
    const { letter, count } = token;
    if (letter === 'z') return zoneName(milliseconds, count > 3 ? 'long' : 'short');
    if (letter === 'X' && offset === 0) return 'Z';
    if (letter === 'X' && count === 1) return offsetText(offset, '').slice(0, 3);
    if ('XZ'.includes(letter)) return offsetText(offset, letter === 'X' && count > 2 ? ':' : '');
    const value = letter === 'Y' ? weekYearOf(clock) : fields[FIELD_OF[letter]!];
    return wordsOf(letter, count, locale)?.[value] ?? padded(shown(letter, count, value), count);
  });
  return texts.join('');
}

function shown(letter: string, count: number, value: number): number {
  if (FIELD_OF[letter] === 'month') return value + 1;
  if (FIELD_OF[letter] === 'year' && count === 2) return value % 100;
  if (letter === 'u') return value - 1 || 7;
  if (letter === 'k') return value || 24;
  return letter === 'h' ? value || 12 : value;
}

/** The inverse of `shown`. Two digits of a year mean one from 80 years ago to 20 ahead. */
function meant(letter: string, count: number, digits: string): number {
  const value = Number(digits);
  if (FIELD_OF[letter] === 'month') return value - 1;
  if (FIELD_OF[letter] === 'year' && count <= 2 && /^\d\d$/.test(digits)) {
    const earliest = new Date().getFullYear() - 80;
    return earliest + ((value - (earliest % 100) + 100) % 100);
  }
  if (letter === 'u') return (value % 7) + 1;
  return (letter === 'k' && value === 24) || (letter === 'h' && value === 12) ? 0 : value;
}

/** As in Java, text after the date is ignored. */
export function parseDate(text: string, format: string, locale: string): number {
  const tokens = tokensOf(format);
  const fields: Fields = {};
  let offset: number | undefined;
  let rest = text;
  const take = (part: string | undefined): string => {
    if (part === undefined || !rest.toLowerCase().startsWith(part.toLowerCase())) {
      fail(notADate(text, format));
    }
    rest = rest.slice(part.length);
    return part;
  };
  tokens.forEach((token, i) => {
    if (typeof token === 'string') return void take(token);
    const { letter, count } = token;
    const field = FIELD_OF[letter];
    rest = rest.replace(/^[ \t]+/, '');
    if (!field) {
      const zone = take(/^(?:GMT|UTC)?[+-]\d\d?(?::?\d\d)?|^[A-Z]{1,4}/.exec(rest)?.[0]);
      offset = parseOffset(zone) ?? 60 * (ZONES.get(zone) ?? fail(notADate(text, format)));
    } else if (wordsOf(letter, count, locale)) {
      const words = [...wordsOf(letter, 4, locale)!, ...wordsOf(letter, 3, locale)!];
      const found = words.findIndex((word) => rest.toLowerCase().startsWith(word.toLowerCase()));
      take(words[found]);
      fields[field] = found % (words.length / 2) || (letter === 'E' ? 7 : 0);
    } else {
      const next = tokens[i + 1];
      const abuts = typeof next === 'object' && !'GEazZX'.includes(next.letter);
      const digits = /^-?\d+/.exec(abuts ? rest.slice(0, count) : rest)?.[0];
      fields[field] = meant(letter, count, take(digits));
    }
  });
  const clock = clockOf(fields);
  if (Number.isNaN(clock)) fail(notADate(text, format));
  return offset === undefined ? momentOf(clock) : clock - offset * MINUTE;
}
