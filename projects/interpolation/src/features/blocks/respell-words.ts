import { DiagnosticError } from '../../errors/diagnostic';
import { mapCode } from '../../syntax/quotes';
import { restoreTypedSigns } from '../expressions/typed-signs';

/** Angular's parser has no `contains`, but this operator binds alike, and no snippet may use it. */
export const CONTAINS = 'instanceof';

const WORD_OR_SIGN =
  /(?<![\p{IDC}$.])(?:and|or|not|nil|contains|instanceof)(?![\p{IDC}$.])|&&|\|\||<>|[()[\]]|\?(?![.?])/gu;
const SPELLINGS: Readonly<Record<string, string>> = {
  and: '&&',
  or: '||',
  nil: 'null',
  contains: CONTAINS,
  '<>': '!=',
};

/** The state inside one pair of brackets. */
interface Level {
  /** The `and`, `or`, `&&` and `||` so far. */
  readonly joiners: Set<string>;
  /** How many `not`s still wait for their end. */
  negations: number;
}

/**
 * Respells the words of a tag's condition for Angular's parser. `not` reaches up to the next `and`
 * or `or`, so `not a == b` is `!(a == b)`.
 *
 * @throws DiagnosticError for `and` beside `or`.
 */
export function respellWords(condition: string): string {
  const levels: Level[] = [{ joiners: new Set(), negations: 0 }];
  const endNegations = (): string => {
    const level = levels[levels.length - 1];
    const brackets = ')'.repeat(level.negations);
    level.negations = 0;
    return brackets;
  };
  const respell = (word: string): string => {
    const level = levels[levels.length - 1];
    if (word === CONTAINS) throw new DiagnosticError('unsupported', `A tag cannot use "${word}".`);
    if (word === 'not') {
      level.negations++;
      return '!(';
    }
    if (word === '(' || word === '[') levels.push({ joiners: new Set(), negations: 0 });
    if (word === ')' || word === ']') {
      const ending = endNegations() + word;
      if (levels.length > 1) levels.pop();
      return ending;
    }
    if (word === '?') return endNegations() + word;
    if (!/^(?:and|or|&&|\|\|)$/.test(word)) return SPELLINGS[word] ?? word;
    refuseMixed(level.joiners.add(word));
    return endNegations() + (SPELLINGS[word] ?? word);
  };
  const code = mapCode(restoreTypedSigns(condition), (each) => each.replace(WORD_OR_SIGN, respell));
  return code + endNegations();
}

function refuseMixed(joiners: ReadonlySet<string>): void {
  const hasBoth =
    (joiners.has('and') || joiners.has('&&')) && (joiners.has('or') || joiners.has('||'));
  if (!hasBoth || !(joiners.has('and') || joiners.has('or'))) return;
  throw new DiagnosticError(
    'syntax',
    'With both "and" and "or", it is not clear which comes first. Add brackets, as in (a and b) or c.',
  );
}
