import { DATE_PIPE_DEFAULT_OPTIONS, formatDate } from '@angular/common';
import { PipeTransform, inject } from '@angular/core';
import { PIPE_CONFIG } from '../pipe-config';
import { excerpt, readInput, readLocale, readText } from '../standard/pipe-input';
import { readIsoDate } from './read-iso-date';
import { TimeZone, findTimeZone } from './time-zone';
import { atClockTime, atInstant, formatFields, formatNamed, tokensFor } from './wall-clock';

/** Angular's fields, and the two that people type by mistake. */
const FIELDS = /* @__PURE__ */ tokensFor(
  /[DY]+|G{1,5}|y{1,4}|M{1,5}|L{1,5}|ww?|W|dd?|E{1,6}|c{1,6}|a{1,5}|b{1,5}|B{1,5}|hh?|HH?|mm?|ss?|S{1,3}|z{1,4}|Z{1,5}|O{1,4}/,
);

/** `date: format : zone : locale`. */
export class DateInZone implements PipeTransform {
  private readonly locale = inject(PIPE_CONFIG).locale;
  private readonly defaults = inject(DATE_PIPE_DEFAULT_OPTIONS, { optional: true });

  transform(
    value: unknown,
    format?: unknown,
    zone?: unknown,
    locale?: unknown,
  ): string | undefined {
    const input = readInput(value);
    if (input === undefined) return undefined;
    const zoneName = readText(zone, 'time zone', 'Europe/Paris') ?? this.defaults?.timezone;
    const date = readDate(input, findTimeZone(zoneName));
    const pattern = readText(format, 'format', 'd MMMM y') ?? this.defaults?.dateFormat;
    return formatPattern(date, pattern ?? 'mediumDate', readLocale(locale, this.locale));
  }
}

function readDate(input: unknown, zone: TimeZone): Date {
  // Angular reads `01.03.2025` as 3 January. A guess that may be wrong must not reach a customer.
  const iso = typeof input === 'string' ? readIsoDate(input) : undefined;
  if (iso?.offset !== undefined) return atInstant(iso.clock - iso.offset * 60_000, zone);
  if (iso) return atClockTime(iso.clock, zone);
  if (typeof input === 'number' && Math.abs(input) < 8.6e15) return atInstant(input, zone);
  const remedy = 'The app must give it as a Date, or in ISO 8601 as in 2025-03-01.';
  throw new Error(`${excerpt(input)} is not a real date. ${remedy}`);
}

function formatPattern(date: Date, pattern: string, locale: string): string {
  return (
    formatNamed(date, pattern, locale) ??
    formatFields(pattern, FIELDS, (field) => {
      if (/[DY]/.test(field)) {
        const meant = field[0] === 'D' ? 'day' : 'year';
        throw new Error(`Write "${field.toLowerCase()}" for the ${meant}, not "${field}".`);
      }
      if (/[bB]/.test(field)) return formatDayPeriod(date, field, locale);
      return formatDate(date, field, locale);
    })
  );
}

function formatDayPeriod(date: Date, field: string, locale: string): string {
  try {
    return formatDate(date, field, locale);
  } catch (cause) {
    const remedy = 'Write "a" for AM or PM, or put plain words in single quotes.';
    throw new Error(`"${field}" needs extra locale data that is not registered. ${remedy}`, {
      cause,
    });
  }
}
