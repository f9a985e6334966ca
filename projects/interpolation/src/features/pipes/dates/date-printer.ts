// Turns a date format into a function that prints a date. Work that depends only on the format and
// the locale is done once.

import { RenderError, msg } from '../../../errors/message';
import { Clock } from '../../../kinds/dates/date-value';
import { DAY } from '../../../kinds/dates/time-zone';
import { ResolvedLocale } from '../../../values/call-options';
import { memoizeByLocale } from '../locales/locale';
import { Field, NAMED_FORMAT, isField } from './format-tokens';
import { formatWithAngular } from './format-with-angular';
import { DatePrinter, createIntlPrinter } from './format-with-intl';
import { parseDateFormat } from './parse-format';

/** Prints one token. The UTC getters of `date` return the time on the clock. */
type TokenPrinter = (clock: Clock, date: Date) => string;

/** The fields that are numbers, in every language. */
const NUMERIC_FIELDS: readonly (readonly [
  pattern: RegExp,
  getNumber: (date: Date) => number,
  digits?: number,
])[] = [
  [/^yy$/, (date) => date.getUTCFullYear() % 100],
  [/^y+$/, (date) => date.getUTCFullYear()],
  [/^[ML]{1,2}$/, (date) => date.getUTCMonth() + 1],
  [/^d+$/, (date) => date.getUTCDate()],
  [/^cc?$/, (date) => date.getUTCDay(), 1],
  [/^H+$/, (date) => date.getUTCHours()],
  [/^h+$/, (date) => date.getUTCHours() % 12 || 12],
  [/^m+$/, (date) => date.getUTCMinutes()],
  [/^s+$/, (date) => date.getUTCSeconds()],
  [/^%u$/, (date) => date.getUTCDay() || 7, 1],
  [/^%j$/, (date) => dayOfYear(date) + 1, 3],
];
/**
 * The fields that are names. Each function returns the index under which the name is cached. That
 * cache about halves the render time of a reply with a month's name.
 */
const NAME_FIELDS: Partial<Record<string, (date: Date) => number>> = {
  M: (date) => date.getUTCMonth(),
  L: (date) => date.getUTCMonth(),
  E: (date) => date.getUTCDay(),
  c: (date) => date.getUTCDay(),
  a: (date) => date.getUTCHours(),
};
/** Angular's short name for a time zone, such as `GMT+5`. It lacks the minutes of `GMT+5:30`. */
const WHOLE_HOURS = /GMT[\u200e\u200f\u061c]?[+\-−]\d\d?(?![\d:])/;
const MARCH: Clock = { time: /* @__PURE__ */ Date.UTC(1970, 2, 6), offset: 0 };

/** Returns the printer for a format in a locale. */
export const getDatePrinter = /* @__PURE__ */ memoizeByLocale(
  (language, format: string): DatePrinter => {
    const { tokens } = parseDateFormat(format);
    const hasDay = tokens.some((token) => isField(token) && token.unit === 'day');
    const printers = tokens.map((token): TokenPrinter => {
      if (!isField(token)) return () => token.text;
      return withFlags(
        token,
        createFieldPrinter(hasDay ? token.pattern : toStandalonePattern(token, language), language),
      );
    });
    return (clock) => {
      const date = new Date(clock.time);
      let text = '';
      for (const print of printers) text += print(clock, date);
      return text;
    };
  },
);

/** Returns the number of days since 1 January, in UTC. */
export function dayOfYear(date: Date): number {
  const newYear = new Date(0).setUTCFullYear(date.getUTCFullYear(), 0, 1);
  return Math.floor((date.getTime() - newYear) / DAY);
}

/**
 * Returns the pattern to use in a format without a day. Some languages then need another form of
 * the month: Polish has `5 marca`, but `marzec 2025`.
 */
function toStandalonePattern({ pattern }: Field, language: ResolvedLocale): string {
  if (!pattern.startsWith('MMM')) return pattern;
  const [beside, alone] = ['MMMM', 'LLLL'].map((each) =>
    createLocalizedPrinter(each, language)(MARCH),
  );
  return beside.toLowerCase() === alone.toLowerCase() ? pattern : pattern.replaceAll('M', 'L');
}

function createFieldPrinter(pattern: string, language: ResolvedLocale): TokenPrinter {
  const [, getNumber, digits = pattern.length] =
    NUMERIC_FIELDS.find(([regex]) => regex.test(pattern)) ?? [];
  if (getNumber) return (_, date) => `${getNumber(date)}`.padStart(digits, '0');
  if (pattern === '%:z')
    return (clock) => formatWithAngular(clock, 'ZZZZ', 'en-US').slice('GMT'.length);
  const print = createLocalizedPrinter(pattern, language);
  const indexOf = NAME_FIELDS[pattern[0]];
  const names: string[] = [];
  if (indexOf) return (clock, date) => (names[indexOf(date)] ??= print(clock));
  return (clock) => {
    const minutes = Math.abs(Math.round(clock.offset)) % 60;
    const text = print(clock);
    return minutes ? text.replace(WHOLE_HOURS, `$&:${`${minutes}`.padStart(2, '0')}`) : text;
  };
}

function createLocalizedPrinter(pattern: string, { locale, data }: ResolvedLocale): DatePrinter {
  if (!data) return createIntlPrinter(pattern, locale);
  return (clock) => {
    try {
      return formatWithAngular(clock, pattern, locale);
    } catch (cause) {
      // Periods of the day need Angular's extra locale data. The named formats of `zh-Hant` have one.
      if (NAMED_FORMAT.test(pattern)) return createIntlPrinter(pattern, locale)(clock);
      const hint = msg`Write "a" for AM or PM, or put plain words in single quotes.`;
      throw new RenderError(
        msg`"${pattern}" needs extra locale data that is not registered. ${hint}`,
        {
          cause,
        },
      );
    }
  };
}

/** Applies the flags of a `%` field: `%-d` has no padding, and `%^B` is in capitals. */
function withFlags({ padding = '0', letterCase }: Field, print: TokenPrinter): TokenPrinter {
  if (padding === '0' && !letterCase) return print;
  return (clock, date) => {
    const text = print(clock, date).replace(/^0+(?=\d+$)/, (zeros) => padding.repeat(zeros.length));
    if (!letterCase) return text;
    return letterCase === 'upper' ? text.toUpperCase() : text.toLowerCase();
  };
}
