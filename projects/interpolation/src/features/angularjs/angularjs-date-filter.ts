import { RenderError, msg } from '../../errors/message';
import { Clock, DateValue } from '../../kinds/dates/date-value';
import { parseIsoDate } from '../../kinds/dates/parse-date';
import { findTimeZone } from '../../kinds/dates/time-zone';
import { CallOptions } from '../../values/call-options';
import { isDate, timeOf } from '../../values/print-date';
import { excerpt } from '../../values/print-value';
import { dayOfYear } from '../pipes/dates/date-printer';
import { NAMED_FORMAT } from '../pipes/dates/format-tokens';
import { formatWithAngular } from '../pipes/dates/format-with-angular';
import { LibraryPipe, toTextArgument } from '../pipes/library-pipe';
import { requireLocaleData } from './angularjs-values';

/**
 * Matches quoted text or a field in a date format. AngularJS reads a repeated letter as one field,
 * and prints an unknown field such as `yyy` unchanged.
 */
const QUOTED_TEXT_OR_FIELD = /'((?:[^']|'')*)'|'|(E+|y+|M+|L+|d+|H+|h+|m+|s+|a|Z|G+|w+)/g;
/** The fields that Angular prints just as AngularJS does. */
const SAME_IN_ANGULAR = /^(?:yyyy|yy?|M{1,4}|LLLL|dd?|HH?|hh?|mm?|ss?|EEEE?|a|Z|G{1,4})$/;
/** The strings that AngularJS accepts as dates. It returns any other string unchanged. */
const DATE_STRING =
  /^\d{4}-?\d\d-?\d\d(?:T\d\d(?::?\d\d(?::?\d\d(?:\.\d+)?)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;

/** `date: format : zone`, with AngularJS's fields and named formats. */
export class DateFilter extends LibraryPipe {
  transform(options: CallOptions, value: unknown, format?: unknown, zone?: unknown): unknown {
    const instant = toInstant(value);
    if (instant === undefined) return value;
    if (Number.isNaN(new Date(instant).getTime())) return new Date(NaN);
    const clock = new DateValue('instant', instant).clockIn(
      findTimeZone(toTextArgument(zone, msg`time zone`, '+0100')),
    );
    const pattern = toTextArgument(format, msg`format`, 'd MMMM y') ?? 'mediumDate';
    const locale = requireLocaleData(options.locale);
    return formatNamedAsAngularJs(clock, pattern, locale) ?? formatFields(clock, pattern, locale);
  }
}

/** Returns milliseconds since 1970, or `undefined` if AngularJS would not take the value as a date. */
function toInstant(value: unknown): number | undefined {
  if (isDate(value)) return timeOf(value);
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return undefined;
  if (/^-?\d+$/.test(value)) return Number(value);
  if (!DATE_STRING.test(value)) return undefined;

  const iso = parseIsoDate(value);
  if (!iso)
    throw new RenderError(msg`${excerpt(value)} is not a real date. Correct it in the data.`);
  // AngularJS rounds a fraction to milliseconds, and reads a time without an offset as local.
  const clock = iso.clock + (/\.\d{3}[5-9]/.test(value) ? 1 : 0);
  if (iso.offset !== undefined) return clock - iso.offset * 60_000;
  return Date.parse(new Date(clock).toISOString().slice(0, -1));
}

/**
 * Prints a named format. AngularJS's older locale data has no comma before the time, and no narrow
 * spaces.
 */
function formatNamedAsAngularJs(clock: Clock, name: string, locale: string): string | undefined {
  if (!NAMED_FORMAT.test(name) || /^(?:long|full)(?:Time)?$/.test(name)) return undefined;
  const names = name === 'short' || name === 'medium' ? [`${name}Date`, `${name}Time`] : [name];
  const texts = names.map((each) => formatWithAngular(clock, each, locale));
  return texts.join(' ').replaceAll('\u202f', ' ');
}

function formatFields(clock: Clock, pattern: string, locale: string): string {
  return pattern.replace(QUOTED_TEXT_OR_FIELD, (all, quoted?: string, field?: string) => {
    if (field) return formatField(clock, field, locale);
    return all === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? '');
  });
}

function formatField(clock: Clock, field: string, locale: string): string {
  if (field === 'sss') return formatWithAngular(clock, 'SSS', locale);
  if (field === 'w' || field === 'ww')
    return `${getWeekNumber(new Date(clock.time))}`.padStart(field.length, '0');
  return SAME_IN_ANGULAR.test(field) ? formatWithAngular(clock, field, locale) : field;
}

/**
 * Returns the week number. Weeks start on Sunday, and week 1 has the year's first Thursday. Any
 * days before that week are in week 0.
 */
function getWeekNumber(date: Date): number {
  return Math.floor((dayOfYear(date) + 4 - date.getUTCDay()) / 7) + 1;
}
