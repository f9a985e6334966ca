// How AngularJS prints values, and the locale that its filters print them in.

import { formatNumber } from '@angular/common';
import { RenderError, msg } from '../../errors/message';
import { isDate } from '../../values/print-date';
import { isObject } from '../../values/print-value';
import { callOwnMethod, readItems, readPlainProperty } from '../../values/read-property';

/** Prints a value as `$interpolate` does: an object as JSON, unless it has its own `toString`. */
export function printAsAngularJs(value: unknown): string {
  if (typeof value === 'symbol' || typeof value === 'function') return '';
  if (!isObject(value)) return String(value);
  const own = Array.isArray(value) || isDate(value) ? undefined : callOwnMethod(value, 'toString');
  return typeof own === 'string' ? own : (toJson(value) ?? '');
}

/** Like AngularJS's `toJson`, which leaves out keys that start with `$$`. Signals are unwrapped. */
export function toJson(value: unknown, indent?: number): string | undefined {
  return JSON.stringify(copyWithoutPrototypes(value, []), undefined, indent);
}

/**
 * Copies a value without prototypes, so that `JSON.stringify` cannot call a `toJSON` that was added
 * to `Object.prototype`.
 */
function copyWithoutPrototypes(value: unknown, ancestors: readonly unknown[]): unknown {
  const data = isObject(value) ? callToJson(value) : value;
  if (!isObject(data)) return data;
  if (ancestors.includes(data))
    throw new RenderError(msg`It contains itself, so it cannot be shown as JSON.`);
  const copy = (item: unknown): unknown => copyWithoutPrototypes(item, [...ancestors, data]);
  if (Array.isArray(data)) return Object.setPrototypeOf(readItems(data).map(copy), null);
  const keys = Object.keys(data).filter((key) => !key.startsWith('$$'));
  const entries = keys.map((key) => [key, copy(readPlainProperty(data, key))]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

function callToJson(value: object): unknown {
  const json = callOwnMethod(value, 'toJSON');
  return json === undefined ? value : json;
}

/** Returns the locale, or throws if its data is not registered. AngularJS needs locale data too. */
export function requireLocaleData(locale: string): string {
  try {
    formatNumber(0, locale);
  } catch (cause) {
    throw new RenderError(
      msg`The data for the locale "${locale}" is not registered. A developer can add it with registerLocaleData() from @angular/common.`,
      {
        cause,
      },
    );
  }
  return locale;
}
