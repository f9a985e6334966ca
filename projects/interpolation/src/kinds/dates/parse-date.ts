// Parses dates that are written in an unambiguous format. `01.03.2025` is not one of them: it can
// be 1 March or 3 January, and a guess must not reach a customer.

import { MINUTE } from '../../values/print-date';
import { DateValue } from './date-value';
import { DAY, findTimeZone, offsetAtClock, parseOffset, parseZone } from './time-zone';

const MONTHS =
  'january february march april may june july august september october november december';
const HAS_YEAR = /\d{4}/;
/** What `JSON.stringify` writes for a date. The milliseconds may be left out. */
const JSON_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;
const DOT_NET_DATE = /^\/Date\((-?\d{1,15})(?:[+-]\d{4})?\)\/$/;
const HAS_TIME = /:|^[\d-]{8,10}[T ]\d/i;
/** `2025` and `2025-03` are dates only if they stand alone, and not in `2025 (estimated)`. */
const YEAR_OR_MONTH = /^\d{4}(?:-\d\d)?$/;

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /i;
/** `(Central European Time)` after JavaScript's dates, and `[u-ca=iso8601]` after Temporal's. */
const REMARK = / ?\([^()]*\)$|\[!?[a-z-]+=[^\]]*\]/g;
const ZONE_IN_BRACKETS = / ?\[!?([^\]]+)\]$/;

const YEAR_FIRST = /^(?<year>\d{4})(?<sign>[-/.])(?<month>\d\d?)\k<sign>(?<day>\d\d?)(?!\d)/;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})/i;
const MONTH_FIRST = /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i;
/** The format of the Unix `date` command and of Twitter: `Mar 05 14:07:00 +0000 2025`. */
const YEAR_LAST = /^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/i;

const TIME =
  /^(?:T|,? (?:at )?)(?<hours>\d\d?):(?<minutes>\d\d)(?::(?<seconds>\d\d)(?<fraction>[.,]\d+)?)? ?(?<amPm>[ap]m)? ?(?<zone>.*)$/i;
/** An offset, after which Go adds an abbreviation (`+0100 CET`), or an unambiguous abbreviation. */
const WRITTEN_ZONE =
  /^(?:((?:UTC|GMT)?[+-](?:[01]?\d|2[0-3])(?::?[0-5]\d)?)(?: [A-Z]{3,5})?|(Z|UTC?|GMT|[ECMP][SD]T))$/i;

/** Parses a date. Returns `undefined` for other text, or if the day does not exist. */
export function parseDate(given: string): DateValue | undefined {
  if (!HAS_YEAR.test(given)) return undefined;
  const iso = parseIsoDate(given);
  if (iso) return toDateValue(iso, given);
  const [, milliseconds] = DOT_NET_DATE.exec(given) ?? [];
  if (milliseconds) return new DateValue('instant', +milliseconds);

  const text = given.replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(REMARK, '');
  const [bracket = '', zoneName] = ZONE_IN_BRACKETS.exec(text) ?? [];
  const rest = text.slice(0, text.length - bracket.length);
  const date = parseIsoDate(rest) ?? parseNonIsoDate(rest.replace(YEAR_LAST, '$1 $3 $2'));
  return date && !YEAR_OR_MONTH.test(rest) ? toDateValue(date, rest, zoneName) : undefined;
}

/** A shortcut for the most common format, which `Date` parses alike in every browser. */
export function parseJsonDate(text: string): DateValue | undefined {
  if (!JSON_DATE.test(text)) return undefined;
  const [time, day] = [Date.parse(text), Number(text.slice(8, 10))];
  // Some browsers turn 31 February into a day in March.
  const exists = day <= 28 ? !Number.isNaN(time) : new Date(time).getUTCDate() === day;
  return exists ? new DateValue('instant', time) : undefined;
}

function toDateValue(
  { clock, offset }: IsoDate,
  text: string,
  zoneName?: string,
): DateValue | undefined {
  if (offset !== undefined) return new DateValue('instant', clock - offset * MINUTE);
  // A day without a time stays the same day in every time zone.
  if (!HAS_TIME.test(text)) return new DateValue('day', clock);
  return zoneName ? toInstantInZone(clock, zoneName) : new DateValue('clock time', clock);
}

function toInstantInZone(clock: number, zoneName: string): DateValue | undefined {
  try {
    return new DateValue('instant', clock - offsetAtClock(clock, findTimeZone(zoneName)) * MINUTE);
  } catch {
    // The text in the brackets is not a time zone.
    return undefined;
  }
}

/** Parses a date such as `5 March 2025, 2:07 PM` by rewriting it in ISO 8601. */
function parseNonIsoDate(text: string): IsoDate | undefined {
  const match = YEAR_FIRST.exec(text) ?? DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text);
  if (!match?.groups) return undefined;
  const { year, month, day } = match.groups;
  const isoDay = `${year}-${twoDigits(+month || parseMonth(month))}-${twoDigits(+day)}`;
  const rest = text.slice(match[0].length);
  return rest ? parseWithTime(isoDay, rest) : parseIsoDate(isoDay);
}

function parseWithTime(isoDay: string, text: string): IsoDate | undefined {
  const time = TIME.exec(text)?.groups;
  if (!time) return undefined;
  const { hours, minutes, seconds = '00', fraction = '', amPm, zone } = time;
  const [, offset, abbreviation] = WRITTEN_ZONE.exec(zone) ?? [];
  const zoneName = offset ?? abbreviation;
  if ((zone && !zoneName) || (amPm && +hours > 12)) return undefined;

  const hour = amPm ? (+hours % 12) + (/p/i.test(amPm) ? 12 : 0) : +hours;
  // A leap second stays within its minute, and so within its day.
  const second = seconds === '60' ? '59' : seconds;
  const date = parseIsoDate(`${isoDay}T${twoDigits(hour)}:${minutes}:${second}${fraction}`);
  return date && zoneName ? { ...date, offset: Number(parseZone(zoneName)) } : date;
}

/** Returns 1 to 12 for an English month. Any other word gives 0, which makes the date invalid. */
function parseMonth(word: string): number {
  return MONTHS.split(' ').findIndex((name) => name.startsWith(word.toLowerCase())) + 1;
}

function twoDigits(number: number): string {
  return `${number}`.padStart(2, '0');
}

/** A parsed ISO 8601 date. */
export interface IsoDate {
  /** The date and time as written, in milliseconds as if they were in UTC. */
  readonly clock: number;
  /** Minutes east of UTC, if an offset is written. */
  readonly offset: number | undefined;
}

/**
 * `2025`, `2025-03`, `2025-03-05` or `20250305`. Only a full day may be followed by a time.
 * Otherwise the phone number `0301 1234` would be a date.
 */
const ISO_DATE = /^(\d{4})(?:-(\d\d)|(-?)(\d\d)\3(\d\d)(?:[T ](.+))?)?$/i;
const ISO_TIME =
  /^(\d\d)(?::?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d{1,3})\d*)?)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/i;
/**
 * The days in 400 years, after which the calendar repeats. `Date.UTC` reads the years 0 to 99 as
 * 19xx, so it is called with a year that is 400 later, and these days are subtracted.
 */
const DAYS_IN_400_YEARS = 146_097;

/** Parses an ISO 8601 date. Returns `undefined` for other text, or if the day does not exist. */
export function parseIsoDate(text: string): IsoDate | undefined {
  const date = ISO_DATE.exec(text);
  if (!date) return undefined;
  const [, year, loneMonth = '01', , month = loneMonth, day = '01', timeText = '00'] = date;
  const time = ISO_TIME.exec(timeText);
  if (!time) return undefined;

  const midnight = Date.UTC(+year + 400, +month - 1, +day);
  const { 1: hours, 2: minutes = 0, 3: seconds = 0, 4: fraction = '', 5: zone } = time;
  const sinceMidnight =
    ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0');
  const offset = zone?.length > 1 ? parseOffset(zone) : zone ? 0 : undefined;

  const exists = new Date(midnight).getUTCMonth() === +month - 1 && sinceMidnight <= DAY;
  if (!exists || (zone && offset === undefined)) return undefined;
  return { clock: midnight - DAYS_IN_400_YEARS * DAY + sinceMidnight, offset };
}
