// Money must add up as it does on paper.

/** A double holds 15 decimal digits exactly. What follows them is binary noise. */
const EXACT_DIGITS = 15;
/** A number with more decimals than this is no amount, but a fraction such as a third. */
const MOST_DECIMALS = 10;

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
