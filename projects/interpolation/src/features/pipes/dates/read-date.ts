import { MINUTE, isDate } from '../../../values/print-date';
import { isObject } from '../../../values/print-value';
import { callOwnMethod } from '../../../values/read-property';
import { excerpt } from '../../../values/to-primitive';
import { readInput } from '../pipe-input';
import { readDateText } from './read-date-text';
import { readIsoDate } from './read-iso-date';
import { TimeZone } from './time-zone';
import { DAY, atClockTime, atInstant } from './wall-clock';

const QUARTER_HOUR = 900_000;
/** Unix time in seconds, from 2001 to 2099. As milliseconds, it would be early 1970. */
const [FIRST_SECOND, LAST_SECOND] = [1e9, 4.1e9];
/** The years 1 to 9999. Microseconds lie far past them. */
const [FIRST_INSTANT, LAST_INSTANT] = [-62_135_596_800_000, 253_402_300_800_000];
const TIMESTAMP = /^(?:\d{10}(?:\.\d+)?|\d{12,13})$/;
const DOT_NET = /^\/Date\((-?\d+)(?:[+-]\d{4})?\)\/$/;
const DAY_IN_DIGITS = /^(?:19|20)\d{6}$/;
/** What Go and .NET send for a date that was never set. */
const NEVER_SET = /^0001-01-01(?:[T ]00:00|$)/;

/** The dates that `laterBy` made, and what of. */
const shifts = /* @__PURE__ */ new WeakMap<object, { value: unknown; days: number }>();

/**
 * The date some calendar days after a value. Around a clock change that depends on the zone, so
 * `readDate` works it out again in the zone that the date is shown in.
 */
export function laterBy(value: unknown, days: number, zone: TimeZone): Date | undefined {
  const clock = readShifted(value, days, zone);
  if (!clock) return undefined;
  const date = new Date(clock.getTime() + clock.getTimezoneOffset() * MINUTE);
  shifts.set(date, { value, days });
  return date;
}

function readShifted(value: unknown, days: number, zone: TimeZone): Date | undefined {
  const date = readDate(value, zone);
  return date && atClockTime(date.getTime() + days * DAY, zone);
}

/** A value as a date on the zone's clock, or `undefined` if it is missing. */
export function readDate(value: unknown, zone: TimeZone): Date | undefined {
  const shift = isObject(value) && shifts.get(value);
  if (shift) return readShifted(shift.value, shift.days, zone);
  const input = readInput(fromDateObject(value));
  if (input === undefined) return undefined;
  if (isDate(value)) return atInstant(input as number, zone);
  const text = String(input);
  if (NEVER_SET.test(text)) return undefined;
  if (typeof input === 'number' || typeof input === 'bigint' || TIMESTAMP.test(text)) {
    return atInstant(readMilliseconds(Number(input)), zone);
  }
  const [, milliseconds] = DOT_NET.exec(text) ?? [];
  if (milliseconds) return atInstant(readMilliseconds(+milliseconds), zone);

  const date = readDateText(text);
  if (!date)
    throw notADate(text, 'The app must give it as a Date, or in ISO 8601 as in 2025-03-01.');
  if (date.offset === undefined) return atClockTime(date.clock, zone);
  return atInstant(date.clock - date.offset * MINUTE, zone);
}

/** The dates of Day.js, Luxon and Temporal give their ISO 8601 text through `toJSON`. */
function fromDateObject(value: unknown): unknown {
  const json = isObject(value) && !isDate(value) ? callOwnMethod(value, 'toJSON') : undefined;
  return typeof json === 'string' || json === null ? json : value;
}

function readMilliseconds(number: number): number {
  if (!(number >= FIRST_INSTANT && number < LAST_INSTANT)) {
    throw notADate(number, 'The app must give it in milliseconds.');
  }
  // A real date in early 1970, such as a birthday, is midnight in some zone.
  if (number % QUARTER_HOUR === 0) return number;
  if (number >= FIRST_SECOND && number <= LAST_SECOND) {
    throw new Error(
      `${excerpt(number)} looks like a time in seconds, but a date needs milliseconds. The app must multiply it by 1000.`,
    );
  }
  if (DAY_IN_DIGITS.test(`${number}`) && readIsoDate(`${number}`)) {
    throw new Error(`${excerpt(number)} looks like a day in digits. The app must give it as text.`);
  }
  return number;
}

function notADate(input: unknown, remedy: string): Error {
  return new Error(`${excerpt(input)} is not a real date. ${remedy}`);
}
