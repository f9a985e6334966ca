// Angular's fields and named formats, in a language that Angular has no data for.

import { remember } from '../../../values/remember';
import { Clock } from '../../kinds/dates/date-value';
import { NAMED_FORMAT } from './fields';
import { formatWithAngular } from './format-with-angular';

type Options = Intl.DateTimeFormatOptions;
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
    case 'M': {
      // Beside a day, many languages inflect the month, and some give its number.
      const [besideDay, plain] = [
        part('month', { day: 'numeric', month: width }),
        alone({ month: width }),
      ];
      return (clock) => (/^\D+$/.test(besideDay(clock)) ? besideDay : plain)(clock);
    }
    case 'L':
      return alone({ month: width });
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
