// The one reader of values for operators, conditions and the library's pipes. A back end may send
// the same value in many spellings, and each gives the same reading. docs/api.md has the table.

import { Markup } from '../../render/format-value';
import { isDate, timeOf } from '../../values/print-date';
import { isObject, printObject } from '../../values/print-value';
import { callOwnMethod, isBuiltIn } from '../../values/read-property';
import { trimSpace } from '../../values/spaces';
import { excerpt } from '../../values/to-primitive';
import { DateValue } from './dates/date-value';
import { Duration } from './dates/duration';
import { readDateText } from './dates/read-date-text';
import { FormattedNumber } from './formatted-number';
import { nameUnreadable } from './unreadable';

/** What there is to know of each kind. */
interface Facts {
  missing: unknown;
  boolean: { readonly isTrue: boolean };
  number: { readonly number: number | bigint };
  date: { readonly date: DateValue };
  list: unknown;
  text: { readonly text: string };
  markup: { readonly value: Markup };
  record: unknown;
  unreadable: { readonly what: string };
}

export type Kind = keyof Facts;

/** A value, and what it means. It has a `text` if it was spelt as one. */
export type Reading<K extends Kind = Kind> = {
  [Each in K]: {
    readonly kind: Each;
    readonly value: unknown;
    readonly text?: string;
  } & Facts[Each];
}[K];

/** Longer text is no flag, number or date, and is not searched for one. */
const LONGEST_SPELLING = 120;
const BOOLEAN = /^(?:(true)|false)$/i;
const PLAIN_NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE_NUMBER = /^[+-]?\d+$/;
/** Go and .NET send the year 1 for a date that was never set, and MySQL sends zeros. */
const NEVER_SET =
  /^(?:0001-01-01|0000-00-00)(?:[T ]\d[\d:.]* ?(?:Z|[+-][\d:]+)?(?: ?(?:[A-Z]{3}|[AP]M|BC))?|Z|[+-]\d\d:\d\d)?$/;
const START_OF_YEAR_2 = -62_104_060_800_000;

export function readKind(value: unknown): Reading {
  if (typeof value === 'string') return readSpelling(value, value);
  if (typeof value === 'boolean') return { kind: 'boolean', value, isTrue: value };
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) {
    return { kind: 'number', value, number: value };
  }
  if (isObject(value) || typeof value === 'function') return readObject(value);
  return { kind: typeof value === 'symbol' ? 'record' : 'missing', value };
}

/** A value and its kind, for a message. */
export function nameKind(reading: Reading): string {
  const { kind, value, text } = reading;
  if (kind === 'unreadable') return `${reading.what} (unreadable)`;
  if (kind === 'list' || kind === 'record') return `a ${kind}`;
  if (text !== undefined || !isObject(value)) return `${excerpt(text ?? value)} (${kind})`;
  if (kind === 'number') return `${excerpt(reading.number)} (number)`;
  return kind === 'date' ? `${excerpt(new Date(reading.date.time).toJSON())} (date)` : kind;
}

function readSpelling(value: unknown, text: string): Reading {
  const spelt = trimSpace(text);
  if (!spelt || NEVER_SET.test(spelt)) return { kind: 'missing', value, text };
  if (spelt.length > LONGEST_SPELLING) return { kind: 'text', value, text };
  if (PLAIN_NUMBER.test(spelt)) return { kind: 'number', value, text, number: toNumber(spelt) };
  const [word, isTrue] = BOOLEAN.exec(spelt) ?? [];
  if (word) return { kind: 'boolean', value, text, isTrue: !!isTrue };
  const date = readDateText(spelt);
  return date ? readDate(value, date, text) : { kind: 'text', value, text };
}

/** An id that is too long for a number keeps its digits. */
function toNumber(digits: string): number | bigint {
  return !Number.isSafeInteger(+digits) && WHOLE_NUMBER.test(digits) ? BigInt(digits) : +digits;
}

function readDate(value: unknown, date: DateValue, text?: string): Reading {
  const isSet = date.form !== 'instant' || date.time >= START_OF_YEAR_2;
  return isSet ? { kind: 'date', value, text, date } : { kind: 'missing', value, text };
}

function readObject(value: object): Reading {
  if (value instanceof DateValue) return { kind: 'date', value, date: value };
  if (value instanceof Duration) return { kind: 'number', value, number: value.milliseconds };
  if (value instanceof FormattedNumber) {
    return { kind: 'number', value, text: value.text, number: value.number };
  }
  if (value instanceof Markup) return { kind: 'markup', value };
  if (Array.isArray(value) || isBuiltIn(value, 'Set')) return { kind: 'list', value };
  if (isDate(value)) return readDate(value, new DateValue('instant', timeOf(value)));
  const what = nameUnreadable(value);
  if (what) return { kind: 'unreadable', value, what };
  try {
    return readDateObject(value) ?? readByText(value);
  } catch {
    // What cannot be printed can still be tested.
    return { kind: 'record', value };
  }
}

/** Day.js, Luxon and Temporal give ISO 8601 through `toJSON`, or `null` for an invalid date. */
function readDateObject(value: object): Reading | undefined {
  const json = callOwnMethod(value, 'toJSON');
  if (json !== null && typeof json !== 'string') return undefined;
  const reading = readSpelling(value, json ?? '');
  const isDateObject = reading.kind === 'date' || reading.kind === 'missing';
  return isDateObject ? { ...reading, text: undefined } : undefined;
}

/** A Decimal, an id or a URL means what its `toString` says. */
function readByText(value: object): Reading {
  const text = printObject(value);
  if (!text) return { kind: 'record', value };
  const reading = readSpelling(value, text === 'NaN' ? '' : text);
  return reading.kind === 'text' ? reading : { ...reading, text: undefined };
}
