import { Entities, entitiesOf } from '../../escaping/html/entities';

/** HTML reads the numbers 128 to 159 as Windows-1252, where Word keeps its quotes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The entities that only strings and operators hold: quotes, dashes, currencies and other signs. */
export function createSignEntities(): Entities {
  const named = entitiesOf([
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
    ...[...WINDOWS_1252].map((sign, index) => [128 + index, sign] as const),
  ]);
}
