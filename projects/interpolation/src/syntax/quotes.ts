/** A string ends at any quote of the family that began it, which covers “x”, „x“, ”x” and »x«. */
const FAMILIES = ["'", '"', '`', '‘’‚', '“”„', '«»', '‹›'];
/** An escaped character and an apostrophe within a word are matched only to be passed over. */
const NEXT_QUOTE = /\\[^]|(?<=[\p{L}\p{M}\p{N}])['’](?=[\p{L}\p{N}])|(['"`‘’‚“”„«»‹›])/gu;

/**
 * Splits an expression into code, string, code, and so on. The strings keep their quotes. The
 * number of pieces is even if the last string is left open.
 */
export function splitAtQuotes(expression: string): string[] {
  const pieces: string[] = [];
  let family: string | undefined;
  let from = 0;
  for (const { 1: quote, index } of expression.matchAll(NEXT_QUOTE)) {
    if (!quote || (family && !family.includes(quote))) continue;
    const to = family ? index + 1 : index;
    pieces.push(expression.slice(from, to));
    from = to;
    family = family ? undefined : FAMILIES.find((quotes) => quotes.includes(quote));
  }
  return [...pieces, expression.slice(from)];
}

/** The quote that begins a string which `expression` leaves open, or `''`. */
export function findOpenQuote(expression: string): string {
  const pieces = splitAtQuotes(expression);
  return pieces.length % 2 ? '' : pieces[pieces.length - 1][0];
}

/** Rewrites what stands outside the strings of an expression. */
export function mapOutsideStrings(expression: string, rewrite: (code: string) => string): string {
  return splitAtQuotes(expression)
    .map((piece, index) => (index % 2 ? piece : rewrite(piece)))
    .join('');
}
