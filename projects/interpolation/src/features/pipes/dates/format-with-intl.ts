// Prints Angular's fields and named formats with `Intl`, for a locale that Angular has no data for.

import { Clock } from '../../../kinds/dates/date-value';
import { memoize } from '../../../values/memoize';
import { NAMED_FORMAT } from './format-tokens';
import { formatWithAngular } from './format-with-angular';

type Options = Intl.DateTimeFormatOptions;
type Width = 'long' | 'short' | 'narrow';
export type DatePrinter = (clock: Clock) => string;

/** For fields that are alike in all languages, such as offsets. Angular always has its data. */
const ANY_LOCALE = 'en-US';

/** `Intl`'s formatters are slow to create, so they are cached. */
const getCachedFormat = /* @__PURE__ */ memoize((key) => {
  const [locale, options] = JSON.parse(key) as [string, Options];
  const always = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(locale, { ...always, ...options });
});

export function createIntlPrinter(pattern: string, locale: string): DatePrinter {
  const [, style, kind] = NAMED_FORMAT.exec(pattern) ?? [];
  if (style) return createNamedFormatPrinter(style as Options['dateStyle'], kind, locale);

  const width = pattern.length === 4 ? 'long' : pattern.length === 5 ? 'narrow' : 'short';
  const printWhole = (options: Options): DatePrinter => {
    const format = getClockFormat(locale, options);
    return ({ time }) => format.format(time);
  };
  const printPart = (type: string, options: Options): DatePrinter => {
    const format = getClockFormat(locale, options);
    return ({ time }) => format.formatToParts(time).find((each) => each.type === type)?.value ?? '';
  };

  switch (pattern[0]) {
    case 'M':
    case 'L':
      return ({ time }) => getMonthName(time, locale, width, pattern[0] === 'M');
    case 'E':
    case 'c':
      return printWhole({ weekday: width });
    case 'a':
      return printPart('dayPeriod', { hour: 'numeric', hour12: true });
    case 'b':
    case 'B':
      return printWhole({ dayPeriod: width });
    case 'G':
      return printPart('era', { era: width });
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
  const alone = getClockFormat(locale, { month }).format(time);
  if (month !== 'long' || alone !== findMonthInDate(time, locale, month)) return alone;
  // `formatToParts` is avoided here: with a year in Scottish Gaelic, it can crash Node.js.
  const withYear = getClockFormat(locale, { month, year: 'numeric' }).format(time);
  const word = /^(\p{L}+) \d+$/u.exec(withYear)?.[1];
  return word && word.toLowerCase() !== alone.toLowerCase() ? word : alone;
}

function findMonthInDate(time: number, locale: string, month: Width): string {
  const parts = getClockFormat(locale, { day: 'numeric', month }).formatToParts(time);
  return parts.find(({ type }) => type === 'month')?.value ?? '';
}

function createNamedFormatPrinter(
  style: Options['dateStyle'],
  kind: string | undefined,
  locale: string,
): DatePrinter {
  const format = getClockFormat(locale, {
    dateStyle: kind === 'Time' ? undefined : style,
    timeStyle: kind === 'Date' ? undefined : style,
  });
  // The formatter works in UTC, so its name for UTC is replaced with that of the real time zone.
  const utc = format.formatToParts(0).find(({ type }) => type === 'timeZoneName')?.value;
  const zone = style === 'full' ? 'zzzz' : 'z';
  return (clock) => {
    const text = format.format(clock.time);
    return utc ? text.replace(utc, formatWithAngular(clock, zone, ANY_LOCALE)) : text;
  };
}

/** Returns a formatter for `Clock.time`. It uses UTC, the Gregorian calendar and Latin digits. */
function getClockFormat(locale: string, options: Options): Intl.DateTimeFormat {
  return getCachedFormat(JSON.stringify([locale, options]));
}
