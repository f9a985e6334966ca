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
    // The decimal digits are rounded, as formatters do: times 100, 1.005 would be 100.49999.
    const [digits, exponent] = Math.abs(this.exact).toExponential().split('e');
    const scaled = Math.round(Number(`${digits}e${+exponent + this.decimals}`));
    if (!Number.isSafeInteger(scaled)) return this.exact;
    return Math.sign(this.exact) * Number(`${scaled}e-${this.decimals}`);
  }

  toString(): string {
    return this.text;
  }
}
