import { Arithmetic, joinItems } from '../expressions/operators';
import { withinOutputLimit } from '../../errors/limits';
import { isDate, isObject, timeOf } from '../../values/print-value';
import { callOwnMethod, readItems, readProperty } from '../../values/read-property';

/** AngularJS's operators: `undefined` drops out of a sum, and is 0 beside a minus. */
export const ANGULARJS_ARITHMETIC: Arithmetic = {
  add(left, right, { limits }) {
    if (left === undefined || right === undefined) return left === undefined ? right : left;
    const sum = (toPrimitive(left) as string) + (toPrimitive(right) as string);
    return typeof sum === 'string' ? withinOutputLimit(sum, limits) : sum;
  },
  toOperand(value, operator) {
    if (value === undefined) return operator === '-' || operator === '+' ? 0 : value;
    const isTextual = operator === '==' || operator === '[]';
    return isDate(value) && !isTextual ? timeOf(value) : toPrimitive(value);
  },
};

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
  const entries = keys.map((key) => [key, copy(readProperty(data, key))]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

function callToJson(value: object): unknown {
  const json = callOwnMethod(value, 'toJSON');
  return json === undefined ? value : json;
}

function toPrimitive(value: unknown): unknown {
  if (typeof value === 'symbol' || typeof value === 'function') return undefined;
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return joinItems(value, toPrimitive);
  const own = callOwnMethod(value, 'toString');
  return typeof own === 'string' ? own : '[object Object]';
}
