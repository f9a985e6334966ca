import { Clock } from '../../kinds/dates/date-value';
import { DAY } from '../../kinds/dates/time-zone';

/** Angular's named formats, such as `longDate`. */
export const NAMED_FORMAT = /^(short|medium|long|full)(Date|Time)?$/;

/** The days since New Year, on the clock of a date from `showing`. */
export function dayOfYear(date: Date): number {
  const newYear = new Date(0).setUTCFullYear(date.getFullYear(), 0, 1);
  return Math.floor((date.getTime() - newYear) / DAY);
}

/** What `formatFields` splits a pattern by: quoted text, a lone quote, or one of `fields`. */
export function tokensFor(fields: RegExp): RegExp {
  return new RegExp(`'((?:[^']|'')*)'|'|(${fields.source})`, 'g');
}

/**
 * Formats a pattern field by field. Quoted text is kept, and so is all that is no token. Given the
 * whole pattern, `formatDate` would look such text up in a plain object.
 */
export function formatFields(
  pattern: string,
  tokens: RegExp,
  formatField: (field: string) => string,
): string {
  return pattern.replace(tokens, (all, quoted: string | undefined, field: string | undefined) => {
    if (field) return formatField(field);
    return all === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? '');
  });
}

/**
 * A `Date` whose local getters show a clock. Angular's `formatDate` reads only those. Left to shift
 * a date itself, it goes through the host's zone, and is an hour out around the host's clock changes.
 */
export function showing({ time, offset }: Clock): Date {
  const date = new Date(time);
  return Object.assign(date, {
    getFullYear: date.getUTCFullYear,
    getMonth: date.getUTCMonth,
    getDate: date.getUTCDate,
    getDay: date.getUTCDay,
    getHours: date.getUTCHours,
    getMinutes: date.getUTCMinutes,
    getSeconds: date.getUTCSeconds,
    getMilliseconds: date.getUTCMilliseconds,
    getTimezoneOffset: () => -Math.round(offset),
  });
}
