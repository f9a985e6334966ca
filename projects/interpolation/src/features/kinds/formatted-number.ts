/** What `number` or `currency` gives. Its text is never read back: `1.250` is 1250 in German. */
export class FormattedNumber {
  constructor(
    readonly text: string,
    private readonly exact: number,
    /** The most decimals that the text shows. */
    private readonly decimals: number,
  ) {}

  /** The number that the text shows. */
  get number(): number {
    return roundToDecimals(this.exact, this.decimals);
  }

  toString(): string {
    return this.text;
  }
}

/** Rounds the decimal digits, as formatters do. Multiplying would fail: 1.005 * 100 is 100.49999. */
export function roundToDecimals(number: number, decimals: number): number {
  const [digits, exponent] = Math.abs(number).toExponential().split('e');
  const scaled = Math.round(Number(`${digits}e${+exponent + decimals}`));
  if (!Number.isSafeInteger(scaled)) return number;
  return Math.sign(number) * Number(`${scaled}e-${decimals}`);
}
