// Angular's formatters trust their input, and in production their errors are bare numbers. Here
// the input comes from agents and customers, so it is checked first and refused in words.

import { readList, sizeOf } from '../../values/read-property';
import { trimSpace } from '../../values/spaces';
import { DateValue } from '../kinds/dates/date-value';
import { Duration } from '../kinds/dates/duration';
import { readIsoDate } from '../kinds/dates/read-iso-date';
import { readMilliseconds } from '../kinds/dates/read-milliseconds';
import { refuse, toExactNumber } from '../kinds/operations';
import { Reading, readKind } from '../kinds/read-kind';

const MAX_FORMAT_LENGTH = 100;
const DAY_IN_DIGITS = /^(?:\d{4}){1,2}$/;
const TIMESTAMP = /^(?:\d{10}(?:\.\d+)?|\d{12,13})$/;

/** What a pipe is given, unless that is unreadable. */
export function readInput(value: unknown): Reading {
  const reading = readKind(value);
  return reading.kind === 'unreadable' ? refuse('A pipe cannot take', reading) : reading;
}

/** The number that a pipe works on, or `undefined` if the value is missing. */
export function readNumber(value: unknown): number | undefined {
  if (value instanceof Duration) return value.toPrinted();
  const reading = readOne(value);
  if (reading?.kind === 'number') return toExactNumber(reading);
  const remedy = 'That is not a number. Remove the pipe to print it as it is.';
  return reading && refuse('This pipe cannot take', reading, remedy);
}

/** The date that a pipe works on, or `undefined` if the value is missing. */
export function readDate(value: unknown): DateValue | undefined {
  const reading = readOne(value);
  if (reading?.kind === 'date') return reading.date;
  const date = reading?.kind === 'number' ? readDigits(reading) : undefined;
  if (date) return readOne(date) && date;
  const remedy =
    'That is not a real date with one meaning. Give it as a Date, or in ISO 8601 as in 2025-03-01.';
  return reading && refuse('This pipe cannot take', reading, remedy);
}

/** A text argument of bounded length, or `undefined` if it is left out or empty. */
export function readText(argument: unknown, what: string, example: string): string | undefined {
  if (argument === undefined || argument === null || argument === '') return undefined;
  if (typeof argument !== 'string') {
    throw new Error(`Write the ${what} in quotes, as in '${example}'.`);
  }
  if (argument.length > MAX_FORMAT_LENGTH) {
    throw new Error(`The ${what} is longer than ${MAX_FORMAT_LENGTH} characters. Shorten it.`);
  }
  return trimSpace(argument) ? argument : undefined;
}

/** One value, which may be the only item of a list. A record prints nothing, so it is missing too. */
function readOne(value: unknown): Reading | undefined {
  const reading = readInput(value);
  if (reading.kind === 'list' && (sizeOf(value) ?? 0) <= 1) return readOne(readList(value)?.[0]);
  return reading.kind === 'missing' || reading.kind === 'record' ? undefined : reading;
}

/** A number is milliseconds. Digits in text may also be a year or a day, as in `20250305`. */
function readDigits({ number, text }: Reading<'number'>): DateValue | undefined {
  const digits = text && trimSpace(text);
  if (!digits || TIMESTAMP.test(digits)) return readMilliseconds(Number(number));
  const day = DAY_IN_DIGITS.test(digits) ? readIsoDate(digits) : undefined;
  return day && new DateValue('day', day.clock);
}
