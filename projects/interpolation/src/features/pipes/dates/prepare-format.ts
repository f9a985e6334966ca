// The one printer of date formats. All that depends only on the format and the language is done once.

import { Clock } from '../../kinds/dates/date-value';
import { DAY } from '../../kinds/dates/time-zone';
import { forEachLanguage } from '../languages/for-each-language';
import { Language } from '../languages/language';
import { Field, isField } from './fields';
import { formatWithAngular } from './format-with-angular';
import { Printer, prepareWithIntl } from './format-with-intl';
import { readFormat } from './read-format';

/** Prints one token. The UTC getters of `date` show the clock. */
type TokenPrinter = (clock: Clock, date: Date) => string;

/** The fields that are numbers, in every language. */
const NUMBERS: readonly (readonly [
  pattern: RegExp,
  read: (date: Date) => number,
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
/** The fields that are names, and what alone decides each. */
const NAMES: Partial<Record<string, (date: Date) => number>> = {
  M: (date) => date.getUTCMonth(),
  L: (date) => date.getUTCMonth(),
  E: (date) => date.getUTCDay(),
  c: (date) => date.getUTCDay(),
  a: (date) => date.getUTCHours(),
};
/** Angular's short name for a zone, which has only its hours. */
const WHOLE_HOURS = /GMT[\u200e\u200f\u061c]?[+\-−]\d\d?(?![\d:])/;
const MARCH: Clock = { time: 64 * DAY, offset: 0 };

/** The printer for a format in a language. */
export const prepareFormat = /* @__PURE__ */ forEachLanguage(
  (language, format: string): Printer => {
    const { tokens } = readFormat(format);
    const hasDay = tokens.some((token) => isField(token) && token.unit === 'day');
    const printers = tokens.map((token): TokenPrinter => {
      if (!isField(token)) return () => token.text;
      return withFlags(
        token,
        prepareField(hasDay ? token.pattern : standAlone(token, language), language),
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

/** The days since New Year, by a date's UTC getters. */
export function dayOfYear(date: Date): number {
  const newYear = new Date(0).setUTCFullYear(date.getUTCFullYear(), 0, 1);
  return Math.floor((date.getTime() - newYear) / DAY);
}

/** Without a day, a language that inflects its months has another form: `marzec`, not `marca`. */
function standAlone({ pattern }: Field, language: Language): string {
  if (!pattern.startsWith('MMM')) return pattern;
  const [beside, alone] = ['MMMM', 'LLLL'].map((each) => prepareWords(each, language)(MARCH));
  return beside.toLowerCase() === alone.toLowerCase() ? pattern : pattern.replaceAll('M', 'L');
}

function prepareField(pattern: string, language: Language): TokenPrinter {
  const [, read, digits = pattern.length] = NUMBERS.find(([fits]) => fits.test(pattern)) ?? [];
  if (read) return (_, date) => `${read(date)}`.padStart(digits, '0');
  if (pattern === '%:z')
    return (clock) => formatWithAngular(clock, 'ZZZZ', 'en-US').slice('GMT'.length);
  const print = prepareWords(pattern, language);
  const indexOf = NAMES[pattern[0]];
  const names: string[] = [];
  if (indexOf) return (clock, date) => (names[indexOf(date)] ??= print(clock));
  return (clock) => {
    const minutes = Math.abs(Math.round(clock.offset)) % 60;
    const text = print(clock);
    return minutes ? text.replace(WHOLE_HOURS, `$&:${`${minutes}`.padStart(2, '0')}`) : text;
  };
}

function prepareWords(pattern: string, { locale, data }: Language): Printer {
  if (!data) return prepareWithIntl(pattern, locale);
  if (!/^[bB]/.test(pattern)) return (clock) => formatWithAngular(clock, pattern, locale);
  return (clock) => {
    try {
      return formatWithAngular(clock, pattern, locale);
    } catch (cause) {
      const remedy = 'Write "a" for AM or PM, or put plain words in single quotes.';
      throw new Error(`"${pattern}" needs extra locale data that is not registered. ${remedy}`, {
        cause,
      });
    }
  };
}

function withFlags({ padding = '0', letterCase }: Field, print: TokenPrinter): TokenPrinter {
  if (padding === '0' && !letterCase) return print;
  return (clock, date) => {
    const text = print(clock, date).replace(/^0+(?=\d+$)/, (zeros) => padding.repeat(zeros.length));
    if (!letterCase) return text;
    return letterCase === 'upper' ? text.toUpperCase() : text.toLowerCase();
  };
}
