import { MINUTE } from '../../../values/print-date';
import { TimeZone, offsetAtClock } from './time-zone';

export const DAY = 86_400_000;

/** Angular's named formats, such as `longDate`. */
export const NAMED_FORMAT = /^(short|medium|long|full)(Date|Time)?$/;

/**
 * A `Date` whose local getters show the given zone's clock. Angular's `formatDate` reads only
 * those. Left to shift a date itself, it goes through the host's zone, and is an hour out around
 * the host's own clock changes.
 */
export function atInstant(instant: number, zone: TimeZone): Date {
  const offset = zone(instant);
  return showing(instant + offset * MINUTE, offset);
}

/** The same for a date and time without an offset, given as if in UTC. It never moves. */
export function atClockTime(clock: number, zone: TimeZone): Date {
  return showing(clock, offsetAtClock(clock, zone));
}

/** The days since New Year, on the clock of a date from above. */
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

function showing(clock: number, offset: number): Date {
  const date = new Date(clock);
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
