// A date format is written in Angular's letters (`dd.MM.y`) or with `%` fields (`%d.%m.%Y`). Both
// become the same tokens, which `format-rules.ts` validates and `date-printer.ts` prints.

import { RenderError, msg } from '../../../errors/message';

/** A piece of a date format. Joining the `source` of all tokens gives the format again. */
export type Token = Field | Literal;

/** A token that prints a part of the date, such as `MMMM` or `%d`. */
export interface Field {
  readonly source: string;
  readonly unit: Unit;
  /**
   * Angular's pattern for the field, such as `dd` or `longDate`. If Angular has none, the `%`
   * field.
   */
  readonly pattern: string;
  /** Only for a `%` field: the character that pads a number, and the case of a name. */
  readonly padding?: string;
  readonly letterCase?: 'upper' | 'lower';
}

/** A token that prints fixed text. */
export interface Literal {
  readonly source: string;
  readonly text: string;
  /** Whether it is an unquoted word, which the author may have meant as a field. */
  readonly isBareWord?: boolean;
}

const UNITS = {
  G: 'era',
  y: 'year',
  M: 'month',
  L: 'month',
  w: 'week',
  W: 'week of the month',
  d: 'day',
  E: 'weekday',
  c: 'weekday',
  a: 'half of the day',
  b: 'time of day',
  B: 'time of day',
  h: 'hour',
  H: 'hour',
  m: 'minutes',
  s: 'seconds',
  S: 'fraction',
  z: 'zone',
  Z: 'zone',
  O: 'zone',
} as const;

export type Unit = (typeof UNITS)[keyof typeof UNITS] | 'day of the year' | 'named format';

/** Angular's named formats, such as `longDate`. */
export const NAMED_FORMAT = /^(short|medium|long|full)(Date|Time)?$/;

/** Creates the field for one of Angular's patterns or named formats. */
export function createField(pattern: string, source = pattern): Field {
  const unit = NAMED_FORMAT.test(pattern)
    ? 'named format'
    : UNITS[pattern[0] as keyof typeof UNITS];
  return { source, unit, pattern };
}

export function isField(token: Token | undefined): token is Field {
  return !!token && 'unit' in token;
}

/** Quoted text, a word, or any other character. The `T` in `ddTHH` is not part of a word. */
const LETTER_TOKEN =
  /'((?:[^']|'')*)'|((?:(?!(?<=[dD])T[hH])\p{sc=Latin})+|(?:(?!\p{sc=Latin})\p{L})+)|[^]/gu;
const FIELD =
  /G{1,5}|y{1,4}|M{1,5}|L{1,5}|ww?|W|dd?|E{1,6}|c{1,6}|a{1,5}|b{1,5}|B{1,5}|hh?|HH?|mm?|ss?|S{1,3}|z{1,4}|Z{1,5}|O{1,4}/y;
const REPEATED_LETTER = /(.)\1*/gu;
/**
 * An `a` is the field for AM or PM only before the hour or after the time, and not in "day" or
 * "as".
 */
const MISPLACED_A = /[^hHmsSa]a+(?![ah])|a[^ahzZ]/;
/** Editors turn the straight quotes around a word into curly ones. */
const CURLY_QUOTES = /[‘‚]([^‘’]*)[‘’]/g;

/** Tokenizes a format in Angular's letters, such as `d MMMM 'at' HH:mm`. */
export function tokenizeLetterFormat(format: string): Token[] {
  const matches = [...format.replace(CURLY_QUOTES, "'$1'").matchAll(LETTER_TOKEN)];
  return matches.flatMap(([source, quoted, word]): Token[] => {
    if (word) return tokenizeWord(word);
    if (source[0] !== "'") return [{ source, text: source }];
    return [{ source, text: source === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? '') }];
  });
}

/** Splits `yyyyMMdd` into fields. A word with any part that is not a field is a literal. */
function tokenizeWord(word: string): Token[] {
  const runs = word.match(REPEATED_LETTER) ?? [];
  const areFields = runs.every(isOneField) && !MISPLACED_A.test(word) && !/H.*h|h.*H/.test(word);
  if (areFields) return runs.map((run) => createField(run));
  return [{ source: word, text: word, isBareWord: true }];
}

function isOneField(run: string): boolean {
  FIELD.lastIndex = 0;
  return FIELD.exec(run)?.[0] === run;
}

const PERCENT_TOKEN = /%([-_0^]*)(:?[^]?)|[^%]+/g;

/** Angular's pattern for each `%` field. */
export const PERCENT_PATTERNS: Readonly<Record<string, string>> = {
  a: 'EEE',
  A: 'EEEE',
  b: 'MMM',
  B: 'MMMM',
  c: 'medium',
  d: 'dd',
  e: 'dd',
  h: 'MMM',
  H: 'HH',
  I: 'hh',
  k: 'HH',
  l: 'hh',
  L: 'SSS',
  m: 'MM',
  M: 'mm',
  p: 'a',
  P: 'a',
  S: 'ss',
  V: 'ww',
  w: 'c',
  x: 'shortDate',
  X: 'mediumTime',
  y: 'yy',
  Y: 'y',
  z: 'Z',
  Z: 'z',
};
/** The `%` fields for which Angular has no pattern. */
const EXTRA_PERCENT_UNITS: Readonly<Record<string, Unit>> = {
  j: 'day of the year',
  u: 'weekday',
  ':z': 'zone',
};
const SHORTHANDS: Readonly<Record<string, string>> = {
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
};
const PADDINGS: Readonly<Record<string, string>> = { '-': '', _: ' ', 0: '0' };

/** Whether a format has `%` fields outside its quoted text. */
export function isPercentFormat(format: string): boolean {
  return /%[-_0^:]*[a-z]/i.test(format.replace(/'[^']*'/g, ''));
}

/** Tokenizes a format such as `%d.%m.%Y`, which agents know from Liquid. Words need no quotes. */
export function tokenizePercentFormat(format: string): Token[] {
  return [...format.matchAll(PERCENT_TOKEN)].flatMap(([source, flags, name]): Token[] => {
    if (name === undefined || name === '%') return [{ source, text: name ?? source }];
    if (Object.hasOwn(SHORTHANDS, name)) return tokenizePercentFormat(SHORTHANDS[name]);
    const padding = PADDINGS[/[-_0]/.exec(flags)?.[0] ?? (/[ekl]/.test(name) ? '_' : '0')];
    const letterCase = flags.includes('^') ? 'upper' : name === 'P' ? 'lower' : undefined;
    return [{ ...toPercentField(source, name), padding, letterCase }];
  });
}

function toPercentField(source: string, name: string): Field {
  if (Object.hasOwn(PERCENT_PATTERNS, name)) return createField(PERCENT_PATTERNS[name], source);
  if (Object.hasOwn(EXTRA_PERCENT_UNITS, name))
    return { source, unit: EXTRA_PERCENT_UNITS[name], pattern: `%${name}` };
  throw new RenderError(
    msg`"${source}" is not a date field. Use ones such as %d, %m, %Y, %H and %M.`,
  );
}
