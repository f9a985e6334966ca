import { withinOutputLimit } from '../errors/limits';
import { callOwnMethod, readItems } from './read-property';
import { ValueSettings } from './value-settings';

const dateFormats = new Map<string, Intl.DateTimeFormat>();
/** The arrays being printed, so that one which holds itself comes to an end. */
const openArrays = new Set<unknown>();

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
  if (Array.isArray(value)) return printArray(value, settings);
  return isDate(value) ? printDate(value, settings.locale) : printObject(value);
}

/** An object's text by the `toString` of its own or of its class, or `''`. */
export function printObject(value: object): string {
  return printPrimitive(callOwnMethod(value, 'toString'));
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether it is a `Date`, of this window or another. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** A date's time, without calling anything that the date itself may have been given. */
export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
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

function printArray(items: readonly unknown[], settings: ValueSettings): string {
  if (openArrays.has(items)) return '';
  openArrays.add(items);
  try {
    let list = '';
    for (const item of readItems(items)) {
      const text = printValue(item, settings);
      if (text) list = withinOutputLimit(list ? `${list}, ${text}` : text, settings.limits);
    }
    return list;
  } finally {
    openArrays.delete(items);
  }
}

function printDate(date: Date, locale: string): string {
  const time = timeOf(date);
  if (Number.isNaN(time)) return '';
  let format = dateFormats.get(locale);
  if (!format) {
    // Angular takes `en_GB` as a locale; `Intl` does not.
    const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
    dateFormats.set(locale, (format = new Intl.DateTimeFormat(locale.replaceAll('_', '-'), style)));
  }
  return format.format(time);
}
