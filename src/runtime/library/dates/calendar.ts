// The fields of Java's Calendar, with weeks that begin on Sunday.
import { DAY } from './date.js';

export type Fields = Partial<Record<string, number>>;

/** `clock` shows the local time in its UTC fields. Months count from 0, weekdays from Sunday, 1. */
export function fieldsOf(clock: Date): Record<(typeof FIELD_NAMES)[number], number> {
  const year = clock.getUTCFullYear();
  const day = clock.getUTCDate();
  const weekday = clock.getUTCDay();
  const hour = clock.getUTCHours();
  const dayOfYear = Math.floor((clock.getTime() - clockOf({ year })) / DAY) + 1;
  const weekOf = (dayOfPeriod: number): number => Math.ceil((dayOfPeriod + 6 - weekday) / 7);
  return {
    era: year > 0 ? 1 : 0,
    year: year > 0 ? year : 1 - year,
    month: clock.getUTCMonth(),
    day_of_month: day,
    day_of_week: weekday + 1,
    day_of_week_in_month: Math.ceil(day / 7),
    day_of_year: dayOfYear,
    week_of_month: weekOf(day),
    week_of_year: weekYearOf(clock) > year ? 1 : weekOf(dayOfYear),
    am_pm: hour < 12 ? 0 : 1,
    hour: hour % 12,
    hour_of_day: hour,
    minute: clock.getUTCMinutes(),
    second: clock.getUTCSeconds(),
    millisecond: clock.getUTCMilliseconds(),
  };
}

export const FIELD_NAMES = [
  'era',
  'year',
  'month',
  'day_of_month',
  'day_of_week',
  'day_of_week_in_month',
  'day_of_year',
  'week_of_month',
  'week_of_year',
  'am_pm',
  'hour',
  'hour_of_day',
  'minute',
  'second',
  'millisecond',
] as const;

/** A week belongs to the year of its Saturday. */
export function weekYearOf(clock: Date): number {
  return new Date(clock.getTime() + (6 - clock.getUTCDay()) * DAY).getUTCFullYear();
}

/** The local time of these fields. What is missing is that of 1970's start; too much rolls over. */
export function clockOf(fields: Fields): number {
  const { year = 1970, minute = 0, second = 0, millisecond = 0 } = fields;
  const clock = new Date(0);
  const byYear = fields.day_of_month === undefined && (fields.day_of_year ?? fields.week_of_year);
  clock.setUTCFullYear(fields.era === 0 ? 1 - year : year, byYear ? 0 : (fields.month ?? 0), 1);
  clock.setUTCDate(fields.day_of_month ?? fields.day_of_year ?? dayByWeek(fields, clock));
  const hour = fields.hour_of_day ?? (fields.hour ?? 0) + 12 * (fields.am_pm ?? 0);
  return clock.setUTCHours(hour, minute, second, millisecond);
}

function dayByWeek(fields: Fields, first: Date): number {
  const ahead = (fields.day_of_week ?? 1) - 1 - first.getUTCDay();
  const week = fields.week_of_year ?? fields.week_of_month;
  if (week !== undefined) return 1 + ahead + 7 * (week - 1);
  if ((fields.day_of_week ?? fields.day_of_week_in_month) === undefined) return 1;
  return 1 + ((ahead + 7) % 7) + 7 * ((fields.day_of_week_in_month ?? 1) - 1);
}
