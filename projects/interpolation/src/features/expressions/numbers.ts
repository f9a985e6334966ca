// Money arrives as numbers, as text and as Decimal objects, and must add up as it does on paper.

import { isDate } from '../../values/print-date';
import { isObject, printObject } from '../../values/print-value';
import { isBlank } from '../../values/spaces';
import { excerpt, toPrimitive } from '../../values/to-primitive';

const PLAIN_NUMBER = /^\s*[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
/** A double holds 15 decimal digits exactly. What follows them is binary noise. */
const EXACT_DIGITS = 15;
/** A number with more decimals than this is no amount, but a fraction such as a third. */
const MOST_DECIMALS = 10;

export function isNumberInText(value: unknown): value is string {
  return typeof value === 'string' && PLAIN_NUMBER.test(value);
}

/** A Decimal object's number, or any other value as it is. An id too long for a number stays. */
export function fromDecimal(value: unknown): unknown {
  if (!isObject(value) || Array.isArray(value) || isDate(value)) return value;
  try {
    const text = printObject(value);
    return isNumberInText(text) && isExact(+text) ? +text : value;
  } catch {
    // What cannot be printed can still be tested.
    return value;
  }
}

/** The number to calculate with. It is `NaN` for a missing value, which JavaScript takes for 0. */
export function toNumber(value: unknown): number {
  const primitive = toPrimitive(value);
  if (typeof primitive === 'number') return primitive;
  if (primitive === null || (typeof primitive === 'string' && isBlank(primitive))) return NaN;
  const number = Number(primitive);
  if (Number.isNaN(number) || isExact(number)) return number;
  throw new Error(`${excerpt(primitive)} has too many digits to calculate with.`);
}

/** `3.3` for the `3.3000000000000003` that `1.1 * 3` gives. */
export function withoutNoise(value: unknown): unknown {
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return isFraction ? +value.toPrecision(EXACT_DIGITS) : value;
}

/**
 * A sum, difference or remainder has no more decimals than its operands. Significant digits would
 * not do here: `100.1 - 100` is wrong from the thirteenth on.
 */
export function toDecimalsOf(result: number, left: number, right: number): number {
  const decimals = Math.max(countDecimals(left), countDecimals(right));
  return decimals && decimals <= MOST_DECIMALS ? +result.toFixed(decimals) : result;
}

function countDecimals(number: number): number {
  if (Number.isInteger(number)) return 0;
  const text = String(withoutNoise(number));
  return text.includes('e') ? Infinity : (text.split('.')[1]?.length ?? 0);
}

function isExact(number: number): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}
