// Conditions, calculations and comparisons. Each has a table of the kinds of value that it accepts.
// In a condition or an ordering, a kind without an entry is an error.

import { Message, RenderError, msg } from '../errors/message';
import { CallOptions } from '../values/call-options';
import { excerpt, toPrimitive } from '../values/print-value';
import { isBuiltIn, readList, sizeOf } from '../values/read-property';
import { isEmptyText, trimSpace } from '../values/spaces';
import { ClassifiedValue, Kind, classifyValue, describeValue } from './classify-value';
import { Duration, assertMilliseconds, dateFromMilliseconds } from './dates/duration';
import { DAY, findTimeZone } from './dates/time-zone';
import { orderAlphabetically, orderByNotation } from './text-order';

/** A table for one operand. */
type UnaryTable<Result> = {
  readonly [K in Kind]?: (classified: ClassifiedValue<K>, options: CallOptions) => Result;
};
/** A table for two operands. Each pair of kinds is listed once, and is used in both orders. */
type BinaryTable<Result> = {
  readonly [A in Kind]?: {
    readonly [B in Kind]?: (
      a: ClassifiedValue<A>,
      b: ClassifiedValue<B>,
      options: CallOptions,
    ) => Result;
  };
};
type Comparable = number | bigint | string;

/** A code such as the PIN `0000`. Unlike the number 0, it meets a condition. */
const CODE_OF_ZEROS = /^\s*00+\s*$/;
const YEAR = /^(?:19\d\d|2\d{3}|9999)$/;

/** Whether a value meets a condition. */
const CONDITION: UnaryTable<boolean> = {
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

/** The number that a value counts as in a calculation. */
const CALCULATION: UnaryTable<number> = {
  missing: () => NaN,
  boolean: ({ isTrue }) => Number(isTrue),
  number: toExactNumber,
  date: toInstant,
};

/** Whether two values are equal. A pair of kinds without an entry is never equal. */
const EQUALITY: BinaryTable<boolean> = {
  missing: {
    missing: () => true,
    // PHP and forms send empty text for `false` and for an empty list.
    boolean: (a, b) => holdsEmptyText(a) && !b.isTrue,
    list: (a, b) => holdsEmptyText(a) && sizeOf(b.value) === 0,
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
    boolean: listEqualsValue,
    number: listEqualsValue,
    date: listEqualsValue,
    text: listEqualsValue,
  },
  markup: {
    markup: (a, b) => a.value === b.value,
    text: (a, b) => isSameText(String(a.value), b.text),
  },
  record: { record: (a, b) => a.value === b.value },
};

/** Converts two values to primitives that `<` and `>` can compare. */
const ORDER: BinaryTable<[Comparable, Comparable] | undefined> = {
  boolean: {
    // Only 0 and 1 compare with a boolean, so that `1 < n < 5` is reported as an error.
    number: (a, b) => (b.number === 0 || b.number === 1 ? [Number(a.isTrue), b.number] : undefined),
  },
  number: { number: toComparedNumbers },
  date: {
    date: (a, b, options) => [toInstant(a, options), toInstant(b, options)],
    number(a, b, options) {
      if (isYear(b)) return [toYear(a, options), b.number];
      assertMilliseconds(b.number, DAY / 24);
      const date = dateFromMilliseconds(Number(b.number));
      return [toInstant(a, options), date.instantIn(findTimeZone(options.timeZone))];
    },
  },
};

/** Whether a value meets a condition, as in `{% if value %}` or `value ? a : b`. */
export function isMet(value: unknown, options: CallOptions): boolean {
  if (typeof value === 'boolean') return value;
  const classified = classifyValue(value);
  return (
    lookUp(CONDITION, classified, options) ??
    rejectValue(classified, (given) => msg`A condition cannot test ${given}.`)
  );
}

/** Returns the number to calculate with: `NaN` if missing, and `undefined` if the kind has none. */
export function toCalculated(
  classified: ClassifiedValue,
  options: CallOptions,
): number | undefined {
  return lookUp(CALCULATION, classified, options);
}

/** The `==` operator, which compares by meaning: `5 == '5'` is true. */
export function areEqual(left: unknown, right: unknown, options: CallOptions): boolean {
  return equal(classifyValue(left), classifyValue(right), options);
}

/** The `===` operator: like `==`, but both values must also be of the same kind. */
export function areSame(left: unknown, right: unknown, options: CallOptions): boolean {
  const [a, b] = [classifyValue(left), classifyValue(right)];
  return equal(a, b, options) && a.kind === b.kind;
}

/**
 * Converts two values to primitives that `<` and `>` can compare. A missing value gives `NaN`, so
 * the comparison is false. So does a word such as `N/A` in place of a number or a date.
 *
 * @param hasQuotedWord Whether the author wrote such a word, as in `due < 'today'`, which throws.
 */
export function toOrdered(
  left: unknown,
  right: unknown,
  options: CallOptions,
  hasQuotedWord: boolean,
): Comparable[] {
  const [a, b] = [classifyValue(left), classifyValue(right)];
  assertReadable(a, b);
  if (a.kind === 'missing' || b.kind === 'missing') return [NaN, NaN];
  const pair =
    lookUpPair(ORDER, a, b, options) ??
    lookUpPair(ORDER, b, a, options)?.reverse() ??
    orderAsText(a, b);
  if (pair) return pair;
  if (!hasQuotedWord && (isWordInPlaceOfValue(a, b) || isWordInPlaceOfValue(b, a)))
    return [NaN, NaN];
  throw new RenderError(
    msg`There is no order between ${describeValue(a)} and ${describeValue(b)}. Compare two plain numbers, two dates such as '2025-03-01', or two texts of one shape.`,
  );
}

/** Whether a value is text without a digit. */
export function isWord({ kind, text }: ClassifiedValue): boolean {
  return kind === 'text' && !/\p{N}/u.test(text);
}

/** The `contains` operator, which looks for an item in a list, or for a substring in a text. */
export function contains(whole: unknown, part: unknown, options: CallOptions): boolean {
  const [a, b] = [classifyValue(whole), classifyValue(part)];
  assertReadable(a, b);
  if (b.kind === 'missing') return false;
  const items = readList(whole);
  if (items) return items.some((item) => equal(classifyValue(item), b, options));
  const [text, substring] = [a, b].map(toSearchText);
  return !!text && !!substring && asTyped(text).includes(asTyped(substring));
}

/** Turns an editor's no-break spaces and curly apostrophes back into plain ones. */
export function asTyped(text: string): string {
  return text.replaceAll('\u00a0', ' ').replaceAll('’', "'");
}

/** Throws the error for a kind of value that an operation does not accept. */
export function rejectValue(
  classified: ClassifiedValue,
  describe: (value: Message) => Message,
  hint?: Message,
): never {
  const cause = describe(describeValue(classified));
  const advice = classified.kind === 'unreadable' ? msg`The app must pass the value itself.` : hint;
  throw new RenderError(advice ? msg`${cause} ${advice}` : cause);
}

/** Converts a number to a double, and throws if that would lose digits. */
export function toExactNumber({ number, value }: ClassifiedValue<'number'>): number {
  if (typeof value === 'number' || Math.abs(Number(number)) <= Number.MAX_SAFE_INTEGER) {
    return Number(number);
  }
  throw new RenderError(
    msg`${excerpt(number)} has too many digits to calculate with or to format.`,
  );
}

function lookUp<Result>(
  table: UnaryTable<Result>,
  classified: ClassifiedValue,
  options: CallOptions,
): Result | undefined {
  return table[classified.kind]?.(classified as never, options);
}

function lookUpPair<Result>(
  table: BinaryTable<Result>,
  a: ClassifiedValue,
  b: ClassifiedValue,
  options: CallOptions,
): Result | undefined {
  return table[a.kind]?.[b.kind]?.(a as never, b as never, options);
}

function assertReadable(...readings: ClassifiedValue[]): void {
  const unreadable = readings.find(({ kind }) => kind === 'unreadable');
  if (unreadable) rejectValue(unreadable, (given) => msg`A comparison cannot take ${given}.`);
}

function equal(a: ClassifiedValue, b: ClassifiedValue, options: CallOptions): boolean {
  assertReadable(a, b);
  // Two texts are compared as text, because they may be codes: `'007'` is not `'7'`.
  if (a.text !== undefined && b.text !== undefined && !areComparedByMeaning(a, b)) {
    return isSameText(a.text, b.text);
  }
  return lookUpPair(EQUALITY, a, b, options) ?? lookUpPair(EQUALITY, b, a, options) ?? false;
}

/** Whether two different texts can still be equal, as `True` and `true` are. */
function areComparedByMeaning(a: ClassifiedValue, b: ClassifiedValue): boolean {
  if (a.kind === b.kind) return a.kind === 'date' || a.kind === 'missing' || a.kind === 'boolean';
  return (a.kind === 'date' && isYear(b)) || (b.kind === 'date' && isYear(a));
}

function toComparedNumbers(
  a: ClassifiedValue<'number'>,
  b: ClassifiedValue<'number'>,
): [Comparable, Comparable] {
  if (a.value instanceof Duration !== b.value instanceof Duration) {
    assertMilliseconds(a.value instanceof Duration ? b.number : a.number);
  }
  // A long id that the app passes as a number has lost digits, so the bigint is rounded to match.
  const types = [typeof a.value, typeof b.value];
  const isRounded = types.includes('number') && types.includes('bigint');
  return isRounded ? [Number(a.number), Number(b.number)] : [a.number, b.number];
}

function isSameText(a: string, b: string): boolean {
  return a === b || (a.length === b.length && asTyped(a) === asTyped(b));
}

function holdsEmptyText({ text }: ClassifiedValue): boolean {
  return text !== undefined && isEmptyText(text);
}

function haveEqualItems(a: ClassifiedValue, b: ClassifiedValue, options: CallOptions): boolean {
  if (a.value === b.value) return true;
  const [leftItems, rightItems] = [readList(a.value) ?? [], readList(b.value) ?? []];
  return (
    leftItems.length === rightItems.length &&
    leftItems.every((item, index) => areEqual(item, rightItems[index], options))
  );
}

/** Compares a list with a single value: `['a']` equals `'a'`, and `['a', 'b']` equals `'a,b'`. */
function listEqualsValue(
  list: ClassifiedValue,
  other: ClassifiedValue,
  options: CallOptions,
): boolean {
  const items = readList(list.value) ?? [];
  return equal(classifyValue(items.length === 1 ? items[0] : toPrimitive(items)), other, options);
}

function orderAsText(a: ClassifiedValue, b: ClassifiedValue): Comparable[] | undefined {
  const [one, other] = [a, b].map(toNotation);
  const pair = one && other ? orderByNotation(one, other) : undefined;
  return (
    pair ??
    (a.kind === 'text' && b.kind === 'text' ? orderAlphabetically(a.text, b.text) : undefined)
  );
}

/**
 * Returns the text to compare as a time, a version or a postcode. A number with decimals has none,
 * because the version `1.10` would already have become `1.1`.
 */
function toNotation({ text, value }: ClassifiedValue): string | undefined {
  return Number.isInteger(value) ? String(value) : text && trimSpace(text);
}

/** Whether a word such as `N/A` is compared with a number, a date, a time or a version. */
function isWordInPlaceOfValue(word: ClassifiedValue, other: ClassifiedValue): boolean {
  if (!isWord(word)) return false;
  if (other.kind === 'text') return !!orderByNotation(other.text, other.text);
  return other.kind === 'number' || other.kind === 'date';
}

function isYear(classified: ClassifiedValue): boolean {
  return (
    classified.kind === 'number' &&
    YEAR.test(trimSpace(classified.text ?? String(classified.number)))
  );
}

function toYear({ date }: ClassifiedValue<'date'>, { timeZone }: CallOptions): number {
  return new Date(date.clockIn(findTimeZone(timeZone)).time).getUTCFullYear();
}

function toInstant({ date }: ClassifiedValue<'date'>, { timeZone }: CallOptions): number {
  return date.instantIn(findTimeZone(timeZone));
}

/** Returns the text that `contains` searches in, or searches for. */
function toSearchText({ kind, value, text }: ClassifiedValue): string | undefined {
  if (kind === 'missing' || kind === 'record') return undefined;
  return text ?? (kind === 'date' ? undefined : String(toPrimitive(value)));
}
