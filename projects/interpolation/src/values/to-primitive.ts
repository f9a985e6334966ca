import { isDate, timeOf } from './print-date';
import { isObject, printObject } from './print-value';
import { readList } from './read-property';

/**
 * What operators and pipes make of a value. It does the engine's coercion by hand, since the engine
 * would call `valueOf` and `Symbol.toPrimitive` of the context's objects.
 */
export function toPrimitive(value: unknown): unknown {
  if (!isObject(value))
    return typeof value === 'symbol' || typeof value === 'function' ? NaN : value;
  if (isDate(value)) return timeOf(value);
  return readList(value)?.map(toPrimitive).join() ?? (printObject(value) || NaN);
}

/** A customer's value, cut short enough for a message. */
export function excerpt(value: unknown): string {
  const text = String(value);
  return text.length > 40 ? `"${text.slice(0, 40)}…"` : `"${text}"`;
}
