// Angular prints something for every format: `dd/mm/yyyy` gives the minutes, and `at` gives "PMt".
// This finds the formats that cannot be what their author meant, and works out the right one.

import { ArgumentError } from '../library-pipe';
import { NAMED_FORMAT } from './wall-clock';

/** A stretch of a format: quoted text, a run of one Latin letter, or anything else. */
interface Token {
  readonly text: string;
  readonly isField: boolean;
}

interface Mistake {
  readonly message: string;
  readonly meant: string;
}

const QUOTED_OR_WORD = /'(?:[^']|'')*'|[a-zÀ-ž]+/gi;
const TOKEN = /'(?:[^']|'')*'|([a-zA-Z])\1*|[^'a-zA-Z]+|'/g;
const FIELD_LETTER = /[DYGyMLwWdEcabBhHmsSzZO]/;
const OTHER_LETTER = /[^DYGyMLwWdEcabBhHmsSzZO]/;
const ISO_T = /(?<=[dD])T(?=[hH])/;
/** In a word of several fields, `a` belongs after the time. Elsewhere it is part of "day" or "as". */
const MISPLACED_A = /[^hHmsSa]a|a[^azZ]/;
const HALF_OF_DAY = /^(?:[ap]m|AA?|tt)$/i;
const DATE_FIELD = /^[dDyYEM]/;
const HOUR = /^[hH]/;
const WITHIN_TIME = /^[:.]?$/;

/** Fields of other libraries, and ours for them. */
const FOREIGN_FIELDS: Readonly<Record<string, string>> = {
  Do: 'd',
  ddd: 'EEE',
  dddd: 'EEEE',
  mmm: 'MMM',
  mmmm: 'MMMM',
  j: 'd',
  F: 'MMMM',
  i: 'mm',
  ii: 'mm',
  kk: 'HH',
  fff: 'SSS',
  XXX: 'ZZZZZ',
  xxx: 'ZZZZZ',
  HHhmm: "HH'h'mm",
  Hhmm: "H'h'mm",
};
const OVERLONG = /^(?:d{3,}|h{3,}|H{3,}|m{3,}|s{3,}|y{5,}|M{6,})$/;

/** @throws ArgumentError that gives the right format, if this one has a mistake. */
export function refuseMistakes(format: string): void {
  const named = format
    .toLowerCase()
    .replace(/\s/g, '')
    .replace('date', 'Date')
    .replace('time', 'Time');
  if (NAMED_FORMAT.test(named)) {
    throw new ArgumentError(`The format should be: ${named}`, { typed: format, meant: named });
  }
  const messages: string[] = [];
  const apply = (text: string, mistake: Mistake | undefined): string => {
    if (mistake) messages.push(mistake.message);
    return mistake?.meant ?? text;
  };
  const reworded = format.replace(QUOTED_OR_WORD, (word) => apply(word, judgeWord(word, format)));
  const tokens = tokenize(reworded);
  const meant = tokens.map(({ text }, index) => apply(text, judgeField(tokens, index))).join('');
  if (!messages.length) return;
  throw new ArgumentError(`${messages[0]} The format should be: ${meant}`, {
    typed: format,
    meant,
  });
}

/** Whether the format has an hour from 1 to 12, and nothing that tells morning from evening. */
export function lacksHalfOfDay(format: string): boolean {
  const letters = tokenize(format).flatMap(({ text, isField }) => (isField ? text[0] : []));
  return letters.includes('h') && !letters.some((letter) => 'abBH'.includes(letter));
}

function tokenize(format: string): Token[] {
  return [...format.matchAll(TOKEN)].map(([text, letter = '']) => ({
    text,
    isField: FIELD_LETTER.test(letter),
  }));
}

function judgeWord(word: string, format: string): Mistake | undefined {
  if (word[0] === "'" || word === 'a' || word === 'aa') return undefined;
  // The German "am 5. März" is a word; after a time, it is the half of the day.
  if (HALF_OF_DAY.test(word) && new RegExp(`[hHms]\\s*${word}`).test(format)) {
    return { message: `Write "a" for AM or PM, not "${word}".`, meant: 'a' };
  }
  if (Object.hasOwn(FOREIGN_FIELDS, word)) {
    const meant = FOREIGN_FIELDS[word];
    return { message: `"${word}" is not a field here. Write "${meant}".`, meant };
  }
  if (/^Q+$/.test(word) && word.length > 1) throw new Error('There is no field for the quarter.');
  const letters = word.replace(ISO_T, '');
  const isMixed = FIELD_LETTER.test(letters) && OTHER_LETTER.test(letters);
  if (!isMixed && !MISPLACED_A.test(letters)) return undefined;
  const message = `The letters of "${word}" would be read as parts of the date. Put a word in single quotes, and the format in double ones.`;
  return { message, meant: `'${word}'` };
}

function judgeField(tokens: readonly Token[], index: number): Mistake | undefined {
  const { text, isField } = tokens[index];
  if (!isField) return undefined;
  const fieldsOf = (some: readonly Token[]): string[] =>
    some.flatMap((token) => (token.isField ? token.text : []));
  const earlier = fieldsOf(tokens.slice(0, index));
  const later = fieldsOf(tokens.slice(index + 1));
  const [previous = '', next = ''] = [earlier.at(-1), later[0]];
  const isJoined = (step: number): boolean =>
    tokens[index + step]?.isField || WITHIN_TIME.test(tokens[index + step]?.text ?? ' ');
  const instead = (meant: string, what: string): Mistake => ({
    message: `Write "${meant}" for the ${what}, not "${text}".`,
    meant,
  });

  if (text[0] === 'D') return instead(text.toLowerCase(), 'day');
  if (text[0] === 'Y') return instead(text.toLowerCase(), 'year');
  if (OVERLONG.test(text)) {
    const meant = text.slice(0, /[yM]/.test(text) ? 4 : 2);
    return { message: `There is no field "${text}".`, meant };
  }
  if (text[0] === 'm' && !HOUR.test(previous) && next[0] !== 's') {
    const isAmongDates = DATE_FIELD.test(previous) || DATE_FIELD.test(next);
    const isBeforeHour = HOUR.test(next) && !DATE_FIELD.test(previous);
    if (isAmongDates && !isBeforeHour) return instead(text.toUpperCase(), 'month');
  }
  const isInTime = (HOUR.test(previous) && isJoined(-1)) || (next[0] === 's' && isJoined(1));
  if (/^MM?$/.test(text) && isInTime) return instead(text.toLowerCase(), 'minutes');
  if (text === 'SS' && /^[mM]/.test(previous) && isJoined(-1)) return instead('ss', 'seconds');
  // As in the Spanish "a las HH:mm".
  if (text === 'a' && next[0] === 'H' && !earlier.some((field) => HOUR.test(field))) {
    return { message: 'This "a" would print AM or PM.', meant: "'a'" };
  }
  // As in the German "HH:mm h".
  if (text === 'h' && earlier.some((field) => field[0] === 'H') && !/^[ma]/.test(next)) {
    return { message: 'This "h" would print the hour again.', meant: "'h'" };
  }
  return undefined;
}
