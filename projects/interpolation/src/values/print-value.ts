import { withinOutputLimit } from '../errors/limits';
import { CallOptions } from './call-options';
import { isDate, timeOf } from './print-date';
import { callOwnMethod, readList } from './read-property';

/** How the `toString` of Angular's `SafeValue` begins. */
const SAFE_VALUE = 'SafeValue must use';
/** The lists being printed, so that one which holds itself comes to an end. */
const openLists = new Set<unknown>();

/** The text for a value, wherever a value becomes text. `''` means that it prints nothing. */
export function printValue(value: unknown, options: CallOptions): string {
  const { formatters, print } = options.config;
  if (typeof value === 'string' && !formatters.length) return value;
  if (value === undefined || value === null) return '';
  return applyFormatters(value, options) ?? print(value, options);
}

/** The text from the first of the app's formatters that handles the value. */
export function applyFormatters(value: unknown, { config }: CallOptions): string | undefined {
  for (const format of config.formatters) {
    const text = format(value);
    if (text !== undefined) return printPrimitive(text);
  }
  return undefined;
}

/** The text for a value that no formatter has claimed. */
export function printByDefault(value: unknown, options: CallOptions): string {
  if (!isObject(value)) return printPrimitive(value);
  if (isDate(value))
    return Number.isNaN(timeOf(value)) ? '' : options.config.printDate(timeOf(value), options);
  const items = readList(value);
  return items ? printList(value, items, options) : printObject(value);
}

/** An object's text by the `toString` of its own or of its class, or `''`. */
export function printObject(value: object): string {
  const text = printPrimitive(callOwnMethod(value, 'toString'));
  if (!text.startsWith(SAFE_VALUE)) return text;
  throw new Error('It is a SafeValue. The app must pass text, or use trustedHtml().');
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

function printList(list: object, items: readonly unknown[], options: CallOptions): string {
  if (openLists.has(list)) return '';
  openLists.add(list);
  try {
    let all = '';
    for (const item of items) {
      const text = printValue(item, options);
      if (text) all = withinOutputLimit(all ? `${all}, ${text}` : text, options.config.limits);
    }
    return all;
  } finally {
    openLists.delete(list);
  }
}
