import { formatDate } from '@angular/common';
import { Clock } from '../../../kinds/dates/date-value';

/** Formats one of Angular's fields or named formats. Nothing else calls Angular's `formatDate`. */
export function formatWithAngular(
  { time, offset }: Clock,
  pattern: string,
  locale: string,
): string {
  // `formatDate` reads only a date's local getters, so they are made to return the clock's time. Its
  // `timezone` argument would be wrong by an hour around the computer's daylight saving changes.
  const date = new Date(time);
  Object.assign(date, {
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
  return formatDate(date, pattern, locale);
}
