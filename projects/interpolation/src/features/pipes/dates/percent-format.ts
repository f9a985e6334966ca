// Formats in the style of `%d.%m.%Y`, which agents know from Liquid.

import { dayOfYear } from './wall-clock';

const FIELD = /%([-_0^]*)(:?[^]?)/g;

/** Angular's format for each field. */
const FORMATS: Readonly<Record<string, string>> = {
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
  x: 'shortDate',
  X: 'mediumTime',
  y: 'yy',
  Y: 'y',
  z: 'Z',
  ':z': 'ZZZZZ',
  Z: 'z',
};
const SHORTHANDS: Readonly<Record<string, string>> = {
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
};
const SPACE_PADDED = 'ekl';

/** Whether a format has `%` fields outside its quoted text. */
export function isPercentFormat(format: string): boolean {
  return /%[-_0^:]*[a-z]/i.test(format.replace(/'[^']*'/g, ''));
}

/** Whether it has an hour from 1 to 12, and nothing that tells morning from evening. */
export function lacksPercentHalfOfDay(format: string): boolean {
  return /%[-_0]*[Il]/.test(format) && !/%\^?[pP]/.test(format);
}

/** Fills in the `%` fields. All other text stays, so words need no quotes. */
export function formatPercents(
  date: Date,
  format: string,
  formatField: (field: string) => string,
): string {
  return format.replace(FIELD, (all, flags: string, name: string) => {
    if (Object.hasOwn(SHORTHANDS, name)) return formatPercents(date, SHORTHANDS[name], formatField);
    const text = Object.hasOwn(FORMATS, name)
      ? formatField(FORMATS[name])
      : formatOther(date, name);
    if (text === undefined) {
      throw new Error(`"${all}" is not a date field. Use ones such as %d, %m, %Y, %H and %M.`);
    }
    return applyFlags(name === 'P' ? text.toLowerCase() : text, flags, name);
  });
}

function formatOther(date: Date, name: string): string | undefined {
  if (name === '%') return '%';
  if (name === 'u') return `${date.getDay() || 7}`;
  if (name === 'w') return `${date.getDay()}`;
  return name === 'j' ? `${dayOfYear(date) + 1}`.padStart(3, '0') : undefined;
}

function applyFlags(text: string, flags: string, name: string): string {
  const padding = /[-_0]/.exec(flags)?.[0] ?? (SPACE_PADDED.includes(name) ? '_' : '0');
  const padded = text.replace(/^0+(?=\d+$)/, (zeros) =>
    padding === '-' ? '' : zeros.replaceAll('0', padding === '_' ? ' ' : '0'),
  );
  return flags.includes('^') ? padded.toUpperCase() : padded;
}
