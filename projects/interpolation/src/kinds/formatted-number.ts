/**
 * The result of the `number` or `currency` pipe. It keeps the number beside its text, because the
 * text cannot be parsed safely: `1.250` means 1250 in German.
 */
export class FormattedNumber {
  constructor(
    readonly text: string,
    private readonly exact: number,
    /** The maximum number of decimals that the text shows. */
    private readonly decimals: number,
  ) {}

  /** The number, rounded as the text shows it. */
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
