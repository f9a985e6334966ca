// Decides what kind of value an operator, a condition or one of the library's pipes has been given.
// Back ends send the same value in many formats: `5`, `'5'` and a Decimal object are all the number
// 5. docs/values.md has the full table.

import { Message, msg } from '../errors/message';
import { Markup } from '../render/format-value';
import { isDate, timeOf } from '../values/print-date';
import { excerpt, isObject, printObject } from '../values/print-value';
import { callOwnMethod, isBuiltIn } from '../values/read-property';
import { trimSpace } from '../values/spaces';
import { DateValue } from './dates/date-value';
import { Duration } from './dates/duration';
import { parseDate, parseJsonDate } from './dates/parse-date';
import { FormattedNumber } from './formatted-number';
import { describeUnreadable } from './unreadable';

/** The kinds of value, each with the extra properties that it has. */
interface KindDetails {
  missing: unknown;
  boolean: { readonly isTrue: boolean };
  number: { readonly number: number | bigint };
  date: { readonly date: DateValue };
  list: unknown;
  text: { readonly text: string };
  markup: { readonly value: Markup };
  record: unknown;
  unreadable: { readonly what: Message };
}

export type Kind = keyof KindDetails;

/** A value with its kind and its meaning. `text` is set if the value was given as text. */
export type ClassifiedValue<K extends Kind = Kind> = {
  [Each in K]: {
    readonly kind: Each;
    readonly value: unknown;
    readonly text?: string;
  } & KindDetails[Each];
}[K];

/** Longer text cannot be a boolean, a number or a date, so it is not parsed. */
const MAX_PARSED_LENGTH = 120;
const BOOLEAN = /^(?:(true)|false)$/i;
const PLAIN_NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE_NUMBER = /^[+-]?\d+$/;
/** Go and .NET send the year 1 for a date that was never set, and MySQL sends zeros. */
const UNSET_DATE =
  /^(?:0001-01-01|0000-00-00)(?:[T ]\d[\d:.]* ?(?:Z|[+-][\d:]+)?(?: ?(?:[A-Z]{3}|[AP]M|BC))?|Z|[+-]\d\d:\d\d)?$/;
const START_OF_YEAR_2 = -62_104_060_800_000;

/** Finds the kind of a value. For example, `'2025-03-05'` is a date, and `' '` is missing. */
export function classifyValue(value: unknown): ClassifiedValue {
  if (typeof value === 'string') return classifyText(value, value);
  if (typeof value === 'boolean') return { kind: 'boolean', value, isTrue: value };
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) {
    return { kind: 'number', value, number: value };
  }
  if (isObject(value) || typeof value === 'function') return classifyObject(value);
  return { kind: typeof value === 'symbol' ? 'record' : 'missing', value };
}

export function isMissing(value: unknown): boolean {
  return classifyValue(value).kind === 'missing';
}

/** Describes a value and its kind for an error message, as in `"N/A" (text)`. */
export function describeValue(classified: ClassifiedValue): Message {
  const { kind, value, text } = classified;
  if (kind === 'unreadable') return msg`${classified.what} (unreadable)`;
  if (kind === 'list') return msg`a list`;
  if (kind === 'record') return msg`a record`;
  if (kind === 'markup') return msg`markup`;
  const isAsGiven = text !== undefined || !isObject(value);
  const show = (meaning?: unknown): string => excerpt(isAsGiven ? (text ?? value) : meaning);
  if (kind === 'number') return msg`${show(classified.number)} (number)`;
  if (kind === 'date') return msg`${show(new Date(classified.date.time).toJSON())} (date)`;
  if (kind === 'boolean') return msg`${show(classified.isTrue)} (boolean)`;
  return kind === 'text' ? msg`${show()} (text)` : msg`${show('')} (missing)`;
}

function classifyText(value: unknown, text: string): ClassifiedValue {
  // Most dates come in this format. Trying it first saves about a tenth of the render time.
  const timestamp = parseJsonDate(text);
  if (timestamp && timestamp.time >= START_OF_YEAR_2) return classifyDate(value, timestamp, text);
  const trimmed = trimSpace(text);
  if (!trimmed || UNSET_DATE.test(trimmed)) return { kind: 'missing', value, text };
  if (trimmed.length > MAX_PARSED_LENGTH) return { kind: 'text', value, text };
  if (PLAIN_NUMBER.test(trimmed))
    return { kind: 'number', value, text, number: parseNumber(trimmed) };
  const [word, isTrue] = BOOLEAN.exec(trimmed) ?? [];
  if (word) return { kind: 'boolean', value, text, isTrue: !!isTrue };
  const date = parseDate(trimmed);
  return date ? classifyDate(value, date, text) : { kind: 'text', value, text };
}

/** Parses a number. An id with too many digits for a double becomes a bigint. */
function parseNumber(digits: string): number | bigint {
  return !Number.isSafeInteger(+digits) && WHOLE_NUMBER.test(digits) ? BigInt(digits) : +digits;
}

function classifyDate(value: unknown, date: DateValue, text?: string): ClassifiedValue {
  const isSet = date.form !== 'instant' || date.time >= START_OF_YEAR_2;
  return isSet ? { kind: 'date', value, text, date } : { kind: 'missing', value, text };
}

function classifyObject(value: object): ClassifiedValue {
  if (value instanceof DateValue) return { kind: 'date', value, date: value };
  if (value instanceof Duration) return { kind: 'number', value, number: value.milliseconds };
  if (value instanceof FormattedNumber) {
    return { kind: 'number', value, text: value.text, number: value.number };
  }
  if (value instanceof Markup) return { kind: 'markup', value };
  if (Array.isArray(value) || isBuiltIn(value, 'Set')) return { kind: 'list', value };
  if (isDate(value)) return classifyDate(value, new DateValue('instant', timeOf(value)));
  const what = describeUnreadable(value);
  if (what) return { kind: 'unreadable', value, what };
  try {
    return classifyByJson(value) ?? classifyByToString(value);
  } catch {
    // Its `toString` or `toJSON` threw. It cannot be printed, but a condition can still test it.
    return { kind: 'record', value };
  }
}

/** The dates of Day.js, Luxon and Temporal return ISO 8601 from `toJSON`, or `null` if invalid. */
function classifyByJson(value: object): ClassifiedValue | undefined {
  const json = callOwnMethod(value, 'toJSON');
  if (json !== null && typeof json !== 'string') return undefined;
  const classified = classifyText(value, json ?? '');
  const isDateObject = classified.kind === 'date' || classified.kind === 'missing';
  return isDateObject ? { ...classified, text: undefined } : undefined;
}

/** Classifies an object such as a Decimal, an id or a URL by the result of its `toString`. */
function classifyByToString(value: object): ClassifiedValue {
  const text = printObject(value);
  if (!text) return { kind: 'record', value };
  const classified = classifyText(value, text === 'NaN' ? '' : text);
  return classified.kind === 'text' ? classified : { ...classified, text: undefined };
}
