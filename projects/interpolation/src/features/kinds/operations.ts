// The table of what each operation takes. A kind or a pair that has no entry is an error.

import { CallOptions } from '../../values/call-options';
import { isBuiltIn, readList, sizeOf } from '../../values/read-property';
import { isBlank, trimSpace } from '../../values/spaces';
import { excerpt, toPrimitive } from '../../values/to-primitive';
import { Duration, assertMilliseconds } from './dates/duration';
import { readMilliseconds } from './dates/read-milliseconds';
import { DAY, findTimeZone } from './dates/time-zone';
import { Kind, Reading, nameKind, readKind } from './read-kind';
import { orderAlphabetically, orderByNotation } from './text-order';

type Singles<Result> = {
  readonly [K in Kind]?: (reading: Reading<K>, options: CallOptions) => Result;
};
/** Each pair stands once, and serves both orders. */
type Pairs<Result> = {
  readonly [A in Kind]?: {
    readonly [B in Kind]?: (a: Reading<A>, b: Reading<B>, options: CallOptions) => Result;
  };
};
type Ordered = number | bigint | string;

/** A PIN or another code such as `0000`, which is not the amount zero. */
const CODE_OF_ZEROS = /^\s*00+\s*$/;
const YEAR = /^(?:19\d\d|2\d{3}|9999)$/;

/** Whether it meets a condition. */
const CONDITION: Singles<boolean> = {
  missing: () => false,
  boolean: ({ isTrue }) => isTrue,
  number: ({ number, value }) =>
    Number(number) !== 0 || (typeof value === 'string' && CODE_OF_ZEROS.test(value)),
  date: () => true,
  list: ({ value }) => sizeOf(value) !== 0,
  text: () => true,
  markup: ({ value }) => !value.isEmpty(),
  record: ({ value }) => !isBuiltIn(value, 'Map') || sizeOf(value) !== 0,
};

/** What it counts as in a calculation. */
const CALCULATION: Singles<number> = {
  missing: () => NaN,
  boolean: ({ isTrue }) => Number(isTrue),
  number: toExactNumber,
  date: toInstant,
};

/** Whether two are equal. Any other pair of readable kinds is not. */
const EQUALITY: Pairs<boolean> = {
  missing: {
    missing: () => true,
    // PHP and forms send blank text for `false` and for an empty list.
    boolean: (a, b) => isBlankText(a) && !b.isTrue,
    list: (a, b) => isBlankText(a) && sizeOf(b.value) === 0,
  },
  boolean: {
    boolean: (a, b) => a.isTrue === b.isTrue,
    number: (a, b) => Number(a.isTrue) === b.number,
  },
  number: {
    number(a, b) {
      const [one, other] = toComparedNumbers(a, b);
      return one == other;
    },
    date: (a, b, options) => a.number == (isYear(a) ? toYear : toInstant)(b, options),
  },
  date: { date: (a, b, options) => toInstant(a, options) === toInstant(b, options) },
  list: {
    list: haveEqualItems,
    boolean: equalsAsOne,
    number: equalsAsOne,
    date: equalsAsOne,
    text: equalsAsOne,
  },
  markup: {
    markup: (a, b) => a.value === b.value,
    text: (a, b) => isSameText(String(a.value), b.text),
  },
  record: { record: (a, b) => a.value === b.value },
};

/** What stands for two values when they are compared by size. */
const ORDER: Pairs<[Ordered, Ordered] | undefined> = {
  boolean: {
    // Any other number is a mistake, such as the 5 in `1 < n < 5`.
    number: (a, b) => (b.number === 0 || b.number === 1 ? [Number(a.isTrue), b.number] : undefined),
  },
  number: { number: toComparedNumbers },
  date: {
    date: (a, b, options) => [toInstant(a, options), toInstant(b, options)],
    number(a, b, options) {
      if (isYear(b)) return [toYear(a, options), b.number];
      assertMilliseconds(b.number, DAY / 24);
      const date = readMilliseconds(Number(b.number));
      return [toInstant(a, options), date.instantIn(findTimeZone(options.timeZone))];
    },
  },
};

export function isMet(value: unknown, options: CallOptions): boolean {
  if (typeof value === 'boolean') return value;
  const reading = readKind(value);
  return lookUp(CONDITION, reading, options) ?? refuse('A condition cannot test', reading);
}

/** The number to calculate with: `NaN` for a missing value, and nothing for another kind. */
export function toCalculated(reading: Reading, options: CallOptions): number | undefined {
  return lookUp(CALCULATION, reading, options);
}

/** `==`. */
export function areEqual(left: unknown, right: unknown, options: CallOptions): boolean {
  return equal(readKind(left), readKind(right), options);
}

/** `===`, which also wants the same kind. */
export function areSame(left: unknown, right: unknown, options: CallOptions): boolean {
  const [a, b] = [readKind(left), readKind(right)];
  return equal(a, b, options) && a.kind === b.kind;
}

/**
 * What stands for two values under `<` and `>`. A missing value meets no comparison, and neither
 * does a word such as `N/A` that came in place of a number or a date.
 *
 * @param hasQuotedWord Whether the author wrote a word, as in `due < 'today'`. That is an error.
 */
export function toOrdered(
  left: unknown,
  right: unknown,
  options: CallOptions,
  hasQuotedWord: boolean,
): Ordered[] {
  const [a, b] = [readKind(left), readKind(right)];
  refuseUnreadable(a, b);
  if (a.kind === 'missing' || b.kind === 'missing') return [NaN, NaN];
  const pair =
    lookUpPair(ORDER, a, b, options) ??
    lookUpPair(ORDER, b, a, options)?.reverse() ??
    orderAsText(a, b);
  if (pair) return pair;
  if (!hasQuotedWord && (replacesValue(a, b) || replacesValue(b, a))) return [NaN, NaN];
  throw new Error(
    `There is no order between ${nameKind(a)} and ${nameKind(b)}. Compare two plain numbers, two dates such as '2025-03-01', or two texts of one shape.`,
  );
}

/** Whether a value is text without a digit. */
export function isWord({ kind, text }: Reading): boolean {
  return kind === 'text' && !/\p{N}/u.test(text);
}

/** `contains`: an item of a list, or a stretch of a text. */
export function contains(whole: unknown, part: unknown, options: CallOptions): boolean {
  const [a, b] = [readKind(whole), readKind(part)];
  refuseUnreadable(a, b);
  if (b.kind === 'missing') return false;
  const items = readList(whole);
  if (items) return items.some((item) => equal(readKind(item), b, options));
  const [text, sought] = [a, b].map(spell);
  return !!text && !!sought && asTyped(text).includes(asTyped(sought));
}

/** Text as it was typed, before an editor made its spaces unbreakable and curled its apostrophes. */
export function asTyped(text: string): string {
  return text.replaceAll('\u00a0', ' ').replaceAll('’', "'");
}

/** Throws the error for a kind that an operation does not take. */
export function refuse(operation: string, reading: Reading, remedy = ''): never {
  const advice = reading.kind === 'unreadable' ? 'The app must pass the value itself.' : remedy;
  throw new Error(`${operation} ${nameKind(reading)}. ${advice}`.trim());
}

/** A number as a double, unless that would change its digits. */
export function toExactNumber({ number, value }: Reading<'number'>): number {
  if (typeof value === 'number' || Math.abs(Number(number)) <= Number.MAX_SAFE_INTEGER) {
    return Number(number);
  }
  throw new Error(`${excerpt(number)} has too many digits to calculate with or to format.`);
}

function lookUp<Result>(
  table: Singles<Result>,
  reading: Reading,
  options: CallOptions,
): Result | undefined {
  return table[reading.kind]?.(reading as never, options);
}

function lookUpPair<Result>(
  table: Pairs<Result>,
  a: Reading,
  b: Reading,
  options: CallOptions,
): Result | undefined {
  return table[a.kind]?.[b.kind]?.(a as never, b as never, options);
}

function refuseUnreadable(...readings: Reading[]): void {
  const unreadable = readings.find(({ kind }) => kind === 'unreadable');
  if (unreadable) refuse('A comparison cannot take', unreadable);
}

function equal(a: Reading, b: Reading, options: CallOptions): boolean {
  refuseUnreadable(a, b);
  // Two texts may be codes, so `'007'` is not `'7'`.
  if (a.text !== undefined && b.text !== undefined && !compareByMeaning(a, b)) {
    return isSameText(a.text, b.text);
  }
  return lookUpPair(EQUALITY, a, b, options) ?? lookUpPair(EQUALITY, b, a, options) ?? false;
}

/** Whether two texts can be equal in different spellings, as `True` and `true` are. */
function compareByMeaning(a: Reading, b: Reading): boolean {
  if (a.kind === b.kind) return a.kind === 'date' || a.kind === 'missing' || a.kind === 'boolean';
  return (a.kind === 'date' && isYear(b)) || (b.kind === 'date' && isYear(a));
}

function toComparedNumbers(a: Reading<'number'>, b: Reading<'number'>): [Ordered, Ordered] {
  if (a.value instanceof Duration !== b.value instanceof Duration) {
    assertMilliseconds(a.value instanceof Duration ? b.number : a.number);
  }
  // A long id that the app passes as a number is already rounded, so the bigint is rounded too.
  const types = [typeof a.value, typeof b.value];
  const isRounded = types.includes('number') && types.includes('bigint');
  return isRounded ? [Number(a.number), Number(b.number)] : [a.number, b.number];
}

function isSameText(a: string, b: string): boolean {
  return a === b || (a.length === b.length && asTyped(a) === asTyped(b));
}

function isBlankText({ text }: Reading): boolean {
  return text !== undefined && isBlank(text);
}

function haveEqualItems(a: Reading, b: Reading, options: CallOptions): boolean {
  if (a.value === b.value) return true;
  const [some, others] = [readList(a.value) ?? [], readList(b.value) ?? []];
  return (
    some.length === others.length &&
    some.every((item, index) => areEqual(item, others[index], options))
  );
}

/** A field with several choices equals its only one, or all of them with commas between. */
function equalsAsOne(list: Reading, other: Reading, options: CallOptions): boolean {
  const items = readList(list.value) ?? [];
  return equal(readKind(items.length === 1 ? items[0] : toPrimitive(items)), other, options);
}

function orderAsText(a: Reading, b: Reading): Ordered[] | undefined {
  const [one, other] = [a, b].map(toNotation);
  const pair = one && other ? orderByNotation(one, other) : undefined;
  return (
    pair ??
    (a.kind === 'text' && b.kind === 'text' ? orderAlphabetically(a.text, b.text) : undefined)
  );
}

/** The text of a time, a version or a postcode. A fraction has none, since `1.10` has become `1.1`. */
function toNotation({ text, value }: Reading): string | undefined {
  return Number.isInteger(value) ? String(value) : text && trimSpace(text);
}

/** Whether a word stands where the other side has a number, a date, a time or a version. */
function replacesValue(word: Reading, other: Reading): boolean {
  if (!isWord(word)) return false;
  if (other.kind === 'text') return !!orderByNotation(other.text, other.text);
  return other.kind === 'number' || other.kind === 'date';
}

function isYear(reading: Reading): boolean {
  return reading.kind === 'number' && YEAR.test(trimSpace(reading.text ?? String(reading.number)));
}

function toYear({ date }: Reading<'date'>, { timeZone }: CallOptions): number {
  return new Date(date.clockIn(findTimeZone(timeZone)).time).getUTCFullYear();
}

function toInstant({ date }: Reading<'date'>, { timeZone }: CallOptions): number {
  return date.instantIn(findTimeZone(timeZone));
}

/** The text that `contains` searches, or searches for. */
function spell({ kind, value, text }: Reading): string | undefined {
  if (kind === 'missing' || kind === 'record') return undefined;
  return text ?? (kind === 'date' ? undefined : String(toPrimitive(value)));
}
