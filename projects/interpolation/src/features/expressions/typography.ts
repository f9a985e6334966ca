// The typographic characters that editors put into strings and operators.

import { Entities, createEntityTable } from '../../html/entities';
import { mapOutsideStrings } from '../../syntax/quotes';

/** The symbols that editors put in place of operators. `!==` turns into `≠=`, which `≠` covers. */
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

/** Writes operators in ASCII and leaves strings alone: `a ≥ 2 × b` becomes `a >= 2 * b`. */
export function normalizeOperators(expression: string): string {
  return mapOutsideStrings(expression, (code) =>
    code.replace(/[≠≥≤×−–]/g, (symbol) => ASCII_OPERATORS[symbol]),
  );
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
