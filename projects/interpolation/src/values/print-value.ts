import { withinOutputLimit } from '../errors/limits';
import { isDate, timeOf } from './print-date';
import { callOwnMethod, readList } from './read-property';
import { ValueSettings } from './value-settings';

/** How the `toString` of Angular's `SafeValue` begins. */
const SAFE_VALUE = 'SafeValue must use';
/** The lists being printed, so that one which holds itself comes to an end. */
const openLists = new Set<unknown>();

/** The text for a value, wherever a value becomes text. `''` means that it prints nothing. */
export function printValue(value: unknown, settings: ValueSettings): string {
  if (value === undefined || value === null) return '';
  for (const format of settings.formatters) {
    const text = format(value);
    if (text !== undefined) return printPrimitive(text);
  }
  return settings.print(value, settings);
}

/** The text for a value that no formatter has claimed. */
export function printByDefault(value: unknown, settings: ValueSettings): string {
  if (!isObject(value)) return printPrimitive(value);
  if (isDate(value))
    return Number.isNaN(timeOf(value)) ? '' : settings.printDate(timeOf(value), settings);
  const items = readList(value);
  return items ? printList(value, items, settings) : printObject(value);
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

function printList(list: object, items: readonly unknown[], settings: ValueSettings): string {
  if (openLists.has(list)) return '';
  openLists.add(list);
  try {
    let all = '';
    for (const item of items) {
      const text = printValue(item, settings);
      if (text) all = withinOutputLimit(all ? `${all}, ${text}` : text, settings.limits);
    }
    return all;
  } finally {
    openLists.delete(list);
  }
}
