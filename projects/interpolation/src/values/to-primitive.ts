import { isDate, timeOf } from './print-date';
import { isObject, printObject } from './print-value';
import { readList } from './read-property';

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
