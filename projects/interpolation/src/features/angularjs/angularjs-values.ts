import { isDate } from '../../values/print-date';
import { isObject } from '../../values/print-value';
import { callOwnMethod, readItems, readPlainProperty } from '../../values/read-property';

/** A value's text as `$interpolate` gives it: JSON, unless it has a `toString` of its own. */
export function printAsAngularJs(value: unknown): string {
  if (typeof value === 'symbol' || typeof value === 'function') return '';
  if (!isObject(value)) return String(value);
  const own = Array.isArray(value) || isDate(value) ? undefined : callOwnMethod(value, 'toString');
  return typeof own === 'string' ? own : (toJson(value) ?? '');
}

/** JSON without the keys that start with `$$`, read by the library's rules for values. */
export function toJson(value: unknown, indent?: number): string | undefined {
  return JSON.stringify(toData(value, []), undefined, indent);
}

/** A copy with no prototypes, since `JSON.stringify` would find a `toJSON` on `Object.prototype`. */
function toData(value: unknown, owners: readonly unknown[]): unknown {
  const data = isObject(value) ? callToJson(value) : value;
  if (!isObject(data)) return data;
  if (owners.includes(data)) throw new Error('It contains itself, so it cannot be shown as JSON.');
  const copy = (item: unknown): unknown => toData(item, [...owners, data]);
  if (Array.isArray(data)) return Object.setPrototypeOf(readItems(data).map(copy), null);
  const keys = Object.keys(data).filter((key) => !key.startsWith('$$'));
  const entries = keys.map((key) => [key, copy(readPlainProperty(data, key))]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

function callToJson(value: object): unknown {
  const json = callOwnMethod(value, 'toJSON');
  return json === undefined ? value : json;
}
