import { formatDate } from '@angular/common';
import { NAMED_FORMAT } from '../dates/wall-clock';
import { clockFormat } from './intl-formats';

type Options = Intl.DateTimeFormatOptions;

/** For what is the same in every language: numbers and offsets. Angular always has this data. */
const ANY_LOCALE = 'en-US';

/** Formats one of Angular's fields or named formats in a language that Angular has no data for. */
export function formatFieldWithIntl(date: Date, field: string, locale: string): string {
  const [, style, kind] = NAMED_FORMAT.exec(field) ?? [];
  if (style) return formatNamed(date, style as Options['dateStyle'], kind, locale);

  const width = field.length === 4 ? 'long' : field.length === 5 ? 'narrow' : 'short';
  const part = (type: string, options: Options): string | undefined =>
    clockFormat(locale, options)
      .formatToParts(date)
      .find((each) => each.type === type)?.value;
  const alone = (options: Options): string => clockFormat(locale, options).format(date);
  let text: string | undefined;

  if (/^MMM/.test(field)) {
    // Beside a day, many languages inflect the month, and some give its number.
    text = part('month', { day: 'numeric', month: width });
    if (!text || /\d/.test(text)) text = alone({ month: width });
  } else if (/^LLL/.test(field)) {
    text = alone({ month: width });
  } else if (/^(?:E|ccc)/.test(field)) {
    text = alone({ weekday: width });
  } else if (field[0] === 'a') {
    text = part('dayPeriod', { hour: 'numeric', hour12: true });
  } else if (/^[bB]/.test(field)) {
    text = alone({ dayPeriod: width });
  } else if (field[0] === 'G') {
    text = part('era', { era: width });
  }
  return text ?? formatDate(date, field, ANY_LOCALE);
}

function formatNamed(
  date: Date,
  style: Options['dateStyle'],
  kind: string | undefined,
  locale: string,
): string {
  const format = clockFormat(locale, {
    dateStyle: kind === 'Time' ? undefined : style,
    timeStyle: kind === 'Date' ? undefined : style,
  });
  // The format shows the clock as UTC, so the name of the true zone is put in afterwards.
  const utc = format.formatToParts(date).find(({ type }) => type === 'timeZoneName')?.value;
  const text = format.format(date);
  return utc
    ? text.replace(utc, formatDate(date, style === 'full' ? 'zzzz' : 'z', ANY_LOCALE))
    : text;
}
