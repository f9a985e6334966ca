// A date format, in letters or in `%` fields, is read into one list of tokens. One set of rules
// judges that list, and one printer prints it.

/** A stretch of a format. The stretches, as they were typed, join to the format. */
export type Token = Field | Literal;

export interface Field {
  readonly typed: string;
  readonly unit: Unit;
  /** Angular's letters or named format for it, or `%` and a name where Angular has none. */
  readonly pattern: string;
  /** Of a `%` field: what fills a number up, and the case of a name. */
  readonly padding?: string;
  readonly letterCase?: 'upper' | 'lower';
}

export interface Literal {
  readonly typed: string;
  readonly text: string;
  /** Whether it is a word with Latin letters and no quotes, which may have been meant as a field. */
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

/** The field for Angular's letters or named format. */
export function fieldFor(pattern: string, typed = pattern): Field {
  const unit = NAMED_FORMAT.test(pattern)
    ? 'named format'
    : UNITS[pattern[0] as keyof typeof UNITS];
  return { typed, unit, pattern };
}

export function isField(token: Token | undefined): token is Field {
  return !!token && 'unit' in token;
}
