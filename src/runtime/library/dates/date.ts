// Dates, which are kept as the text that XMI has for them, and their fields in a time zone.
import { DataValue } from '../../../model/element.js';

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

/** A moment as a clock in some zone shows it. */
export interface LocalTime {
  /** Its UTC fields are the clock's. */
  readonly clock: Date;
  /** Minutes ahead of UTC. */
  readonly offset: number;
}

export function millisecondsOf(date: DataValue): number {
  return Date.parse(date.text.replace(/([+-]\d\d)(\d\d)$/, '$1:$2'));
}

export function dateAt(milliseconds: number): DataValue {
  const { clock, offset } = localTime(milliseconds);
  return new DataValue('date', clock.toISOString().replace('Z', offsetText(offset, '')));
}

/** Without a zone, in the machine's. */
export function localTime(milliseconds: number, zone?: string): LocalTime {
  const offset = offsetAt(milliseconds, zone);
  return { clock: new Date(milliseconds + offset * MINUTE), offset };
}

/** The moment at which the zone's clock shows what UTC shows at `clock`. */
export function momentOf(clock: number, zone?: string): number {
  const guess = clock - offsetAt(clock, zone) * MINUTE;
  return clock - offsetAt(guess, zone) * MINUTE;
}

export function offsetText(offset: number, separator: string): string {
  const minutes = Math.abs(offset);
  const sign = offset < 0 ? '-' : '+';
  return sign + padded(Math.floor(minutes / 60), 2) + separator + padded(minutes % 60, 2);
}

/** Of `GMT+2`, `-0130`, `+01:00` and the like. */
export function parseOffset(text: string): number | undefined {
  const match = /^(?:GMT|UTC)?([+-])(\d\d?):?(\d\d)?/.exec(text);
  if (!match) return undefined;
  return (match[1] === '-' ? -1 : 1) * (Number(match[2]) * 60 + Number(match[3] ?? 0));
}

export function padded(number: number, digits: number): string {
  return String(number).padStart(digits, '0');
}

export function zoneName(
  milliseconds: number,
  style: Intl.DateTimeFormatOptions['timeZoneName'],
  timeZone?: string,
): string {
  const parts = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: style });
  return parts.formatToParts(milliseconds).find(({ type }) => type === 'timeZoneName')!.value;
}

/** As Java's `Date.toString` gives it. */
export function javaDateText(date: DataValue): string {
  const milliseconds = millisecondsOf(date);
  const [weekday, day, month, year, time] = localTime(milliseconds).clock.toUTCString().split(' ');
  const zone = zoneName(milliseconds, 'short');
  return `${weekday!.slice(0, 3)} ${month} ${day} ${time} ${zone} ${year}`;
}

function offsetAt(milliseconds: number, zone: string | undefined): number {
  if (zone === undefined) return 0 - new Date(milliseconds).getTimezoneOffset();
  try {
    return parseOffset(zone) ?? parseOffset(zoneName(milliseconds, 'longOffset', zone)) ?? 0;
  } catch (error) {
    // Java takes a zone that it does not know as GMT.
    if (error instanceof RangeError) return 0;
    throw error;
  }
}
