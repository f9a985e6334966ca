// The typographic characters that editors put into strings and operators.

import { Entities, createEntityTable } from '../../html/entities';
import { splitAtQuotes } from '../../syntax/quotes';

/** The symbols that editors put in place of operators. `≠=` for `!==` needs no entry of its own. */
const ASCII_OPERATORS: Readonly<Record<string, string>> = {
  '≠': '!=',
  '≥': '>=',
  '≤': '<=',
  '×': '*',
  '−': '-',
  '–': '-',
};

/**
 * The characters of the entities `&#128;` to `&#159;`. Browsers decode these numbers as Windows-1252
 * and not as Unicode, and Word writes its quotes that way: `&#147;` is `“`.
 */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Matches `« text »`, and captures the spaces inside its quotes and the text between them. */
const FRENCH_QUOTES = /^[«‹]([ \u00a0\u2009\u202f])([^]*)([ \u00a0\u2009\u202f])[»›]$/;

/** Undoes an editor's typography: `a ≥ 2 × b` becomes `a >= 2 * b`, and `« payé »` `«payé»`. */
export function normalizeTypography(expression: string): string {
  return splitAtQuotes(expression)
    .map((piece, index, pieces) => {
      if (index % 2 === 0) return piece.replace(/[≠≥≤×−–]/g, (symbol) => ASCII_OPERATORS[symbol]);
      const isJoined = /\+\s*$/.test(pieces[index - 1]) || /^\s*\+/.test(pieces[index + 1] ?? '');
      return removeFrenchSpaces(piece, isJoined);
    })
    .join('');
}

/**
 * Removes the spaces inside French quotes. A string beside `+` keeps its ordinary spaces, because
 * they separate words, as in `a + « et » + b`.
 */
function removeFrenchSpaces(quoted: string, isJoined: boolean): string {
  return quoted.replace(FRENCH_QUOTES, (_, before: string, text: string, after: string) => {
    if (isJoined && (before === ' ' || after === ' ')) return quoted;
    return quoted[0] + (isJoined ? text : text.trim() || text) + quoted.at(-1);
  });
}

/**
 * Builds the table of the entities that occur only in strings and operators: quotes, dashes,
 * currencies and other symbols. A service without pipes or expressions does not ship it.
 */
export function createTypographicEntities(): Entities {
  const named = createEntityTable([
    [
      161,
      'iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn ' +
        'sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest',
    ],
    [8211, 'ndash mdash'],
    [8216, 'lsquo rsquo sbquo - ldquo rdquo bdquo - - - bull - - - hellip'],
    [8249, 'lsaquo rsaquo'],
    [8364, 'euro'],
    [8482, 'trade'],
    [8722, 'minus'],
    [8800, 'ne - - - le ge'],
  ]);
  return new Map([
    ...named,
    ...[...WINDOWS_1252].map((character, index) => [128 + index, character] as const),
  ]);
}
