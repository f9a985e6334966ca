/**
 * A string ends at any quote from the same group as its opening quote. Languages pair quotes in
 * different ways, and this covers “x”, „x“, ”x” and »x«.
 */
const QUOTE_GROUPS = ["'", '"', '`', '‘’‚', '“”„', '«»', '‹›'];
/** Captures a quote. It also matches `\'` and the apostrophe in `it's`, so that they are skipped. */
const NEXT_QUOTE = /\\[^]|(?<=[\p{L}\p{M}\p{N}])['’](?=[\p{L}\p{N}])|(['"`‘’‚“”„«»‹›])/gu;

/**
 * Splits an expression into code, string, code, and so on. `a + 'b' + c` gives `a + `, `'b'` and
 * ` + c`. The number of pieces is even if the last string is not closed.
 */
export function splitAtQuotes(expression: string): string[] {
  const pieces: string[] = [];
  let openGroup: string | undefined;
  let from = 0;
  for (const { 1: quote, index } of expression.matchAll(NEXT_QUOTE)) {
    if (!quote || (openGroup && !openGroup.includes(quote))) continue;
    const to = openGroup ? index + 1 : index;
    pieces.push(expression.slice(from, to));
    from = to;
    openGroup = openGroup ? undefined : QUOTE_GROUPS.find((quotes) => quotes.includes(quote));
  }
  return [...pieces, expression.slice(from)];
}

/** Returns the opening quote of a string that is not closed, or `''` if all are closed. */
export function findOpenQuote(expression: string): string {
  const pieces = splitAtQuotes(expression);
  return pieces.length % 2 ? '' : pieces[pieces.length - 1][0];
}

/** Applies `rewrite` to each piece of code in an expression, and leaves the strings unchanged. */
export function mapOutsideStrings(expression: string, rewrite: (code: string) => string): string {
  return splitAtQuotes(expression)
    .map((piece, index) => (index % 2 ? piece : rewrite(piece)))
    .join('');
}

/** Writes a value as a snippet would: a number as it is, and text in quotes. */
export function toLiteralSource(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  const quote = value.includes("'") ? '"' : "'";
  return quote + value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}
