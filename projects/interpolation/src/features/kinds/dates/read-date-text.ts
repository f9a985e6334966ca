// Reads the spellings of a date that have one meaning, by respelling them in ISO 8601.
// `01.03.2025` is not among them: Angular reads it as 3 January, and a guess must not be sent.

import { MINUTE } from '../../../values/print-date';
import { DateValue } from './date-value';
import { IsoDate, readIsoDate } from './read-iso-date';
import { readZone } from './read-zone';
import { findTimeZone, offsetAtClock } from './time-zone';

const MONTHS =
  'january february march april may june july august september october november december';
const HAS_YEAR = /\d{4}/;
const DOT_NET = /^\/Date\((-?\d{1,15})(?:[+-]\d{4})?\)\/$/;
const HAS_TIME = /:|^[\d-]{8,10}[T ]\d/i;
/** A year, or a year and a month. With a word or a remark beside it, it is no date. */
const PART_OF_DAY = /^\d{4}(?:-\d\d)?$/;

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /i;
/** `(Central European Time)` after JavaScript's dates, and `[u-ca=iso8601]` after Temporal's. */
const REMARK = / ?\([^()]*\)$|\[!?[a-z-]+=[^\]]*\]/g;
const ZONE_IN_BRACKETS = / ?\[!?([^\]]+)\]$/;

const YEAR_FIRST = /^(?<year>\d{4})(?<sign>[-/.])(?<month>\d\d?)\k<sign>(?<day>\d\d?)(?!\d)/;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})/i;
const MONTH_FIRST = /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i;
/** As `date` and Twitter write it: `Mar 05 14:07:00 +0000 2025`. */
const YEAR_LAST = /^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/i;

const TIME =
  /^(?:T|,? (?:at )?)(?<hours>\d\d?):(?<minutes>\d\d)(?::(?<seconds>\d\d)(?<fraction>[.,]\d+)?)? ?(?<half>[ap]m)? ?(?<zone>.*)$/i;
/** An offset, which Go follows with an abbreviation, or an abbreviation that has one meaning. */
const WRITTEN_ZONE =
  /^(?:((?:UTC|GMT)?[+-](?:[01]?\d|2[0-3])(?::?[0-5]\d)?)(?: [A-Z]{3,5})?|(Z|UTC?|GMT|[ECMP][SD]T))$/i;

/** Reads a date, if the text is one and that day exists. */
export function readDateText(given: string): DateValue | undefined {
  if (!HAS_YEAR.test(given)) return undefined;
  const iso = readIsoDate(given);
  if (iso) return toDateValue(iso, given);
  const [, milliseconds] = DOT_NET.exec(given) ?? [];
  if (milliseconds) return new DateValue('instant', +milliseconds);

  const text = given.replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(REMARK, '');
  const [bracket = '', zoneName] = ZONE_IN_BRACKETS.exec(text) ?? [];
  const rest = text.slice(0, text.length - bracket.length);
  const date = readIsoDate(rest) ?? readRespelt(rest.replace(YEAR_LAST, '$1 $3 $2'));
  return date && !PART_OF_DAY.test(rest) ? toDateValue(date, rest, zoneName) : undefined;
}

function toDateValue(
  { clock, offset }: IsoDate,
  text: string,
  zoneName?: string,
): DateValue | undefined {
  if (offset !== undefined) return new DateValue('instant', clock - offset * MINUTE);
  // A day alone never moves, whatever its zone.
  if (!HAS_TIME.test(text)) return new DateValue('day', clock);
  return zoneName ? readInZone(clock, zoneName) : new DateValue('clock time', clock);
}

function readInZone(clock: number, zoneName: string): DateValue | undefined {
  try {
    return new DateValue('instant', clock - offsetAtClock(clock, findTimeZone(zoneName)) * MINUTE);
  } catch {
    // What stands in the brackets is no zone.
    return undefined;
  }
}

function readRespelt(text: string): IsoDate | undefined {
  const match = YEAR_FIRST.exec(text) ?? DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text);
  if (!match?.groups) return undefined;
  const { year, month, day } = match.groups;
  const isoDay = `${year}-${twoDigits(+month || numberOfMonth(month))}-${twoDigits(+day)}`;
  const rest = text.slice(match[0].length);
  return rest ? readWithTime(isoDay, rest) : readIsoDate(isoDay);
}

function readWithTime(isoDay: string, text: string): IsoDate | undefined {
  const time = TIME.exec(text)?.groups;
  if (!time) return undefined;
  const { hours, minutes, seconds = '00', fraction = '', half, zone } = time;
  const [, offset, abbreviation] = WRITTEN_ZONE.exec(zone) ?? [];
  const zoneName = offset ?? abbreviation;
  if ((zone && !zoneName) || (half && +hours > 12)) return undefined;

  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  // A leap second stays within its minute, and so within its day.
  const second = seconds === '60' ? '59' : seconds;
  const date = readIsoDate(`${isoDay}T${twoDigits(hour)}:${minutes}:${second}${fraction}`);
  return date && zoneName ? { ...date, offset: Number(readZone(zoneName)) } : date;
}

/** 0 for a word that is no English month, which no date then has. */
function numberOfMonth(word: string): number {
  return MONTHS.split(' ').findIndex((name) => name.startsWith(word.toLowerCase())) + 1;
}

function twoDigits(number: number): string {
  return `${number}`.padStart(2, '0');
}
