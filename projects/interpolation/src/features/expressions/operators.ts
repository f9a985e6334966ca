import { InterpolationConfig } from '../../compile/interpolation-config';
import { withinOutputLimit } from '../../errors/limits';
import { isDate, isObject, printObject, printValue, timeOf } from '../../values/print-value';
import { readItems } from '../../values/read-property';

/** What the operators make of their operands. JavaScript and AngularJS differ in this. */
export interface Arithmetic {
  /** `left + right`. */
  add(left: unknown, right: unknown, config: InterpolationConfig): unknown;
  /** The primitive that stands for a value under another operator, or as a key (`[]`). */
  toOperand(value: unknown, operator: string): unknown;
}

type Operator = (left: number, right: number) => unknown;

/** The operators that work on primitives. They are typed for numbers, and coerce the rest. */
export const COERCING_OPERATORS: ReadonlyMap<string, Operator> = /* @__PURE__ */ new Map<
  string,
  Operator
>([
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['<', (a, b) => a < b],
  ['>', (a, b) => a > b],
  ['<=', (a, b) => a <= b],
  ['>=', (a, b) => a >= b],
]);

/** JavaScript's meaning, except that joining prints by the rules for values. */
export const JAVASCRIPT_ARITHMETIC: Arithmetic = {
  add: (left, right, config) =>
    joins(left) || joins(right)
      ? withinOutputLimit(printValue(left, config) + printValue(right, config), config.limits)
      : (left as number) + (right as number),
  toOperand: toPrimitive,
};

/** `left == right`, with no coercion left to the engine but that between primitives. */
export function looselyEquals(left: unknown, right: unknown, { toOperand }: Arithmetic): boolean {
  if (left === undefined || left === null || right === undefined || right === null) {
    return (left ?? null) === (right ?? null);
  }
  if (isObject(left) && isObject(right)) return left === right;
  return toOperand(left, '==') == toOperand(right, '==');
}

/**
 * Does the engine's coercion by hand, since the engine would call `valueOf` and
 * `Symbol.toPrimitive` of the context's objects, or those of `Object.prototype`.
 */
export function toPrimitive(value: unknown): unknown {
  if (isDate(value)) return timeOf(value);
  if (Array.isArray(value)) return joinItems(value);
  if (isObject(value)) return printObject(value) || NaN;
  return typeof value === 'symbol' || typeof value === 'function' ? NaN : value;
}

/** An array as JavaScript coerces it, with `convert` for each item. */
export function joinItems(
  items: readonly unknown[],
  convert: (item: unknown) => unknown = toPrimitive,
): string {
  return readItems(items).map(convert).join();
}

function joins(value: unknown): boolean {
  return isObject(value) || ['string', 'symbol', 'function'].includes(typeof value);
}
