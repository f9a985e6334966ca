// Angular's fields and named formats, in a language that Angular has no data for.

import { remember } from '../../../values/remember';
import { Clock } from '../../kinds/dates/date-value';
import { NAMED_FORMAT } from './fields';
import { formatWithAngular } from './format-with-angular';

type Options = Intl.DateTimeFormatOptions;
type Width = 'long' | 'short' | 'narrow';
export type Printer = (clock: Clock) => string;

/** For what is the same in every language: weeks and offsets. Angular always has this data. */
const ANY_LOCALE = 'en-US';

/** Formats share `Intl`'s formatters, since making one takes as long as many uses. */
const clockFormats = /* @__PURE__ */ remember((key) => {
  const [locale, options] = JSON.parse(key) as [string, Options];
  const always = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(locale, { ...always, ...options });
});

export function prepareWithIntl(pattern: string, locale: string): Printer {
  const [, style, kind] = NAMED_FORMAT.exec(pattern) ?? [];
  if (style) return prepareNamed(style as Options['dateStyle'], kind, locale);

  const width = pattern.length === 4 ? 'long' : pattern.length === 5 ? 'narrow' : 'short';
  const alone = (options: Options): Printer => {
    const format = clockFormat(locale, options);
    return ({ time }) => format.format(time);
  };
  const part = (type: string, options: Options): Printer => {
    const format = clockFormat(locale, options);
    return ({ time }) => format.formatToParts(time).find((each) => each.type === type)?.value ?? '';
  };

  switch (pattern[0]) {
    case 'M':
    case 'L':
      return ({ time }) => getMonthName(time, locale, width, pattern[0] === 'M');
    case 'E':
    case 'c':
      return alone({ weekday: width });
    case 'a':
      return part('dayPeriod', { hour: 'numeric', hour12: true });
    case 'b':
    case 'B':
      return alone({ dayPeriod: width });
    case 'G':
      return part('era', { era: width });
    default:
      return (clock) => formatWithAngular(clock, pattern, ANY_LOCALE);
  }
}

/** Returns a month's name. For Bulgarian and Lithuanian, `Intl` has only the long names. */
function getMonthName(time: number, locale: string, width: Width, isBesideDay: boolean): string {
  const formatMonth = isBesideDay ? formatMonthBesideDay : formatStandaloneMonth;
  const hasShortNames = /\D/.test(formatMonth(time, locale, 'short'));
  if (hasShortNames) return formatMonth(time, locale, width);
  const longName = formatMonth(time, locale, 'long');
  return width === 'narrow' ? longName[0] : longName;
}

/** Beside a day, many languages inflect the month (`5 marca`), and some give only its number. */
function formatMonthBesideDay(time: number, locale: string, month: Width): string {
  const name = findMonthInDate(time, locale, month);
  return /^\D+$/.test(name) ? name : formatStandaloneMonth(time, locale, month);
}

/**
 * In Greek, `Intl` prints a month alone in the form that belongs beside a day (`Μαρτίου`). The
 * standalone form is then the word that it prints beside a year (`Μάρτιος 2025`).
 */
function formatStandaloneMonth(time: number, locale: string, month: Width): string {
  const alone = clockFormat(locale, { month }).format(time);
  if (month !== 'long' || alone !== findMonthInDate(time, locale, month)) return alone;
  // `formatToParts` is avoided here: with a year in Scottish Gaelic, it can crash Node.js.
  const withYear = clockFormat(locale, { month, year: 'numeric' }).format(time);
  const word = /^(\p{L}+) \d+$/u.exec(withYear)?.[1];
  return word && word.toLowerCase() !== alone.toLowerCase() ? word : alone;
}

function findMonthInDate(time: number, locale: string, month: Width): string {
  const parts = clockFormat(locale, { day: 'numeric', month }).formatToParts(time);
  return parts.find(({ type }) => type === 'month')?.value ?? '';
}

function prepareNamed(
  style: Options['dateStyle'],
  kind: string | undefined,
  locale: string,
): Printer {
  const format = clockFormat(locale, {
    dateStyle: kind === 'Time' ? undefined : style,
    timeStyle: kind === 'Date' ? undefined : style,
  });
  // The format shows the clock as UTC, so the name of the true zone is put in afterwards.
  const utc = format.formatToParts(0).find(({ type }) => type === 'timeZoneName')?.value;
  const zone = style === 'full' ? 'zzzz' : 'z';
  return (clock) => {
    const text = format.format(clock.time);
    return utc ? text.replace(utc, formatWithAngular(clock, zone, ANY_LOCALE)) : text;
  };
}

/** In the Gregorian calendar and Latin digits, for a date whose UTC time is the clock to show. */
function clockFormat(locale: string, options: Options): Intl.DateTimeFormat {
  return clockFormats(JSON.stringify([locale, options]));
}
