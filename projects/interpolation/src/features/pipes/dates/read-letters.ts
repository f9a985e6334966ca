import { Token, fieldFor } from './fields';

/** Quoted text, a word, or anything else. ISO's `T` stands between a day and an hour. */
const STRETCH = /'((?:[^']|'')*)'|((?:(?!(?<=[dD])T[hH])\p{sc=Latin})+)|[^]/gu;
const FIELD =
  /G{1,5}|y{1,4}|M{1,5}|L{1,5}|ww?|W|dd?|E{1,6}|c{1,6}|a{1,5}|b{1,5}|B{1,5}|hh?|HH?|mm?|ss?|S{1,3}|z{1,4}|Z{1,5}|O{1,4}/y;
const RUN = /(.)\1*/gu;
/** Between fields, `a` belongs before the hour or after the time. Elsewhere it is part of "day" or "as". */
const MISPLACED_A = /[^hHmsSa]a+(?![ah])|a[^ahzZ]/;
/** An editor curls the quotes around a word. */
const CURLED_QUOTES = /[‘‚]([^‘’]*)[‘’]/g;

/** Reads a format such as `d MMMM 'at' HH:mm`. */
export function readLetters(format: string): Token[] {
  const stretches = [...format.replace(CURLED_QUOTES, "'$1'").matchAll(STRETCH)];
  return stretches.flatMap(([typed, quoted, word]): Token[] => {
    if (word) return readWord(word);
    if (typed[0] !== "'") return [{ typed, text: typed }];
    return [{ typed, text: typed === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? '') }];
  });
}

/** A word is fields only if all of it is. */
function readWord(word: string): Token[] {
  const runs = word.match(RUN) ?? [];
  const areFields = runs.every(isOneField) && !MISPLACED_A.test(word) && !/H.*h|h.*H/.test(word);
  if (areFields) return runs.map((run) => fieldFor(run));
  return [{ typed: word, text: word, isBareWord: /[a-z]/i.test(word) }];
}

function isOneField(run: string): boolean {
  FIELD.lastIndex = 0;
  return FIELD.exec(run)?.[0] === run;
}
