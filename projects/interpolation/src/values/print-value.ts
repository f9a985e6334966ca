import { withinOutputLimit } from '../errors/limits';
import { RenderError, msg } from '../errors/message';
import { CallOptions } from './call-options';
import { isDate, timeOf } from './print-date';
import { callOwnMethod, readList } from './read-property';

/** The start of the text that `toString` returns for Angular's `SafeValue`. */
const SAFE_VALUE_PREFIX = 'SafeValue must use';

/**
 * Converts a value to text. Placeholders, `+` and pipes all use it, so they print a value alike.
 *
 * @param outerLists The lists that the value is in. A list that contains itself would never end.
 */
export function printValue(
  value: unknown,
  options: CallOptions,
  outerLists?: readonly object[],
): string {
  const { formatters, print } = options.config;
  if (typeof value === 'string' && !formatters.length) return value;
  if (value === undefined || value === null) return '';
  return applyFormatters(value, options) ?? print(value, options, outerLists);
}

/** Returns the text from the first of the app's formatters that handles the value. */
export function applyFormatters(value: unknown, { config }: CallOptions): string | undefined {
  for (const format of config.formatters) {
    const text = format(value);
    if (text !== undefined) return printPrimitive(text);
  }
  return undefined;
}

/** Prints a value that none of the app's formatters has handled. */
export function printByDefault(
  value: unknown,
  options: CallOptions,
  outerLists: readonly object[] = [],
): string {
  if (!isObject(value)) return printPrimitive(value);
  if (isDate(value))
    return Number.isNaN(timeOf(value)) ? '' : options.config.printDate(timeOf(value), options);
  const items = readList(value);
  if (!items) return printObject(value);
  return outerLists.includes(value) ? '' : printList(items, options, [...outerLists, value]);
}

/** Prints an object with its `toString`, or returns `''` if it has only the default one. */
export function printObject(value: object): string {
  const text = printPrimitive(callOwnMethod(value, 'toString'));
  if (!text.startsWith(SAFE_VALUE_PREFIX)) return text;
  throw new RenderError(msg`It is a SafeValue. The app must pass text, or use trustedHtml().`);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function printPrimitive(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      return Number.isNaN(value) ? '' : `${value}`;
    case 'boolean':
    case 'bigint':
      return `${value}`;
    default:
      return '';
  }
}

function printList(items: readonly unknown[], options: CallOptions, lists: object[]): string {
  const { limits } = options.config;
  let joined = '';
  for (const item of items) {
    const text = printValue(item, options, lists);
    if (text) joined = withinOutputLimit(joined ? `${joined}, ${text}` : text, limits);
  }
  return joined;
}

/**
 * Converts a value to a primitive: a date to its milliseconds, and `[1, 2]` to `'1,2'`.
 * JavaScript's own coercion is avoided, because it would call `valueOf` and `Symbol.toPrimitive` on
 * the objects of the context.
 */
export function toPrimitive(value: unknown): unknown {
  if (!isObject(value))
    return typeof value === 'symbol' || typeof value === 'function' ? NaN : value;
  if (isDate(value)) return timeOf(value);
  return readList(value)?.map(toPrimitive).join() ?? (printObject(value) || NaN);
}

/** Quotes a value for an error message, and shortens it if it is long. */
export function excerpt(value: unknown): string {
  const text = String(value);
  return text.length > 40 ? `"${text.slice(0, 40)}…"` : `"${text}"`;
}
