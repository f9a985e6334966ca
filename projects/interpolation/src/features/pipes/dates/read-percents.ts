// Formats in the style of `%d.%m.%Y`, which agents know from Liquid. Words need no quotes there.

import { Field, Token, Unit, fieldFor } from './fields';

const STRETCH = /%([-_0^]*)(:?[^]?)|[^%]+/g;

/** Angular's pattern for each field. */
export const PATTERNS: Readonly<Record<string, string>> = {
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
/** Those that Angular has no pattern for. */
const OWN_UNITS: Readonly<Record<string, Unit>> = {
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

export function readPercents(format: string): Token[] {
  return [...format.matchAll(STRETCH)].flatMap(([typed, flags, name]): Token[] => {
    if (name === undefined || name === '%') return [{ typed, text: name ?? typed }];
    if (Object.hasOwn(SHORTHANDS, name)) return readPercents(SHORTHANDS[name]);
    const padding = PADDINGS[/[-_0]/.exec(flags)?.[0] ?? (/[ekl]/.test(name) ? '_' : '0')];
    const letterCase = flags.includes('^') ? 'upper' : name === 'P' ? 'lower' : undefined;
    return [{ ...readField(typed, name), padding, letterCase }];
  });
}

function readField(typed: string, name: string): Field {
  if (Object.hasOwn(PATTERNS, name)) return fieldFor(PATTERNS[name], typed);
  if (Object.hasOwn(OWN_UNITS, name)) return { typed, unit: OWN_UNITS[name], pattern: `%${name}` };
  throw new Error(`"${typed}" is not a date field. Use ones such as %d, %m, %Y, %H and %M.`);
}
