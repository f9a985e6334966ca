import { buildGetter } from '../../compile/build-getter';
import { Walk } from '../../compile/interpolation-config';
import { Binary } from '../../syntax/ast';
import { isDate, timeOf } from '../../values/print-date';
import { isObject } from '../../values/print-value';
import { Getter } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { excerpt, toPrimitive } from '../../values/to-primitive';
import { peek } from './forget-gaps';
import { fromDecimal, isNumberInText } from './numbers';

type Comparison = (left: unknown, right: unknown) => boolean;

/** They are typed for numbers, and work on other primitives too. */
export const ORDERS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};
const EQUALITIES: Readonly<Record<string, Comparison>> = {
  '==': looselyEquals,
  '!=': (a, b) => !looselyEquals(a, b),
  '===': strictlyEquals,
  '!==': (a, b) => !strictlyEquals(a, b),
};
const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/** Builds `== != === !== < <= > >=`. */
export function buildComparison(node: Binary, walk: Walk): Getter | undefined {
  const { operation } = node;
  if (Object.hasOwn(EQUALITIES, operation))
    return buildTestOfTwo(node, walk, EQUALITIES[operation]);
  if (!Object.hasOwn(ORDERS, operation)) return undefined;
  const inOrder: Comparison = (a, b) => ORDERS[operation](toOrdered(a, b), toOrdered(b, a));
  return buildTestOfTwo(node, walk, inOrder, true);
}

/** Builds an operator that only tests its two sides. */
export function buildTestOfTwo(
  node: Binary,
  walk: Walk,
  test: Comparison,
  wantsNumber = false,
): Getter {
  const left = buildGetter(node.left, { ...walk, wantsNumber });
  const right = buildGetter(node.right, { ...walk, wantsNumber });
  return (scope) => test(peek(left, scope), peek(right, scope));
}

/** Text as it was typed, before an editor made its spaces unbreakable and curled its apostrophes. */
export function asTyped(text: string): string {
  return text.replaceAll('\u00a0', ' ').replaceAll('’', "'");
}

/** `==`. Unlike in JavaScript, blank text is no number, and `'true'` is `true`. */
export function looselyEquals(left: unknown, right: unknown): boolean {
  if (left === undefined || left === null || right === undefined || right === null) {
    return (left ?? null) === (right ?? null);
  }
  const [a, b] = [fromDecimal(left), fromDecimal(right)];
  if (typeof a === typeof b) return strictlyEquals(a, b);
  return toLoose(a, b) == toLoose(b, a);
}

function strictlyEquals(left: unknown, right: unknown): boolean {
  if (typeof left === 'string' && typeof right === 'string') {
    return left === right || (left.length === right.length && asTyped(left) === asTyped(right));
  }
  if (isDate(left) && isDate(right)) return timeOf(left) === timeOf(right);
  return fromDecimal(left) === fromDecimal(right);
}

/** The primitive that stands for a value under `==`, beside one of another type. */
function toLoose(value: unknown, other: unknown): unknown {
  const primitive = toPrimitive(value);
  if (typeof primitive !== 'string') return primitive;
  if (isDate(other) && ISO_DAY.test(primitive)) return Date.parse(primitive);
  if (typeof other === 'string' || isObject(other)) return asTyped(primitive);
  if (typeof other !== 'boolean') return isBlank(primitive) ? NaN : primitive;
  return primitive === 'true' || (primitive !== 'false' && primitive);
}

/** The primitive that stands for a value under `<` and `>`. A missing one is in no order. */
function toOrdered(value: unknown, other: unknown): number {
  const primitive = toPrimitive(fromDecimal(value)) ?? NaN;
  if (typeof primitive !== 'string') return primitive as number;
  if (isBlank(primitive)) return NaN;
  if (isDate(other) && ISO_DAY.test(primitive)) return Date.parse(primitive);
  const beside = toPrimitive(fromDecimal(other));
  const isBesideNumber = typeof beside === 'number' && !Number.isNaN(beside);
  if (isNumberInText(primitive) && (isBesideNumber || isNumberInText(beside))) return +primitive;
  // `'1,200.00' > 1000` would be false, and the wrong branch would be sent.
  if (isBesideNumber && /\d/.test(primitive)) {
    const kind = isDate(other) ? 'a date in ISO 8601' : 'a plain number';
    throw new Error(`${excerpt(primitive)} cannot be compared, since it is not ${kind}.`);
  }
  return primitive as never;
}
