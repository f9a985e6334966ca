import { RenderError, msg } from '../errors/message';
import { CallOptions } from './call-options';
import { memoize } from './memoize';

export const MINUTE = 60_000;

/**
 * Whether `Intl` can format dates in a locale. Asking `supportedLocalesOf` is not enough: Chromium
 * lists `kk` as supported, but prints `2025 M03 5`.
 */
export const hasIntlDates = memoize((locale) => {
  try {
    const tag = toLanguageTag(locale);
    const month = new Intl.DateTimeFormat(tag, { month: 'long', numberingSystem: 'latn' }).format(
      0,
    );
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0 && !/^M\d/.test(month);
  } catch {
    return false;
  }
});

const getDateFormat = memoize((key) => {
  const [locale, timeZone, hasTime] = key.split('|');
  return new Intl.DateTimeFormat(toLanguageTag(locale), {
    dateStyle: 'medium',
    timeStyle: hasTime ? 'short' : undefined,
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: timeZone || undefined,
  });
});

/** Prints a date that has no pipe: `Mar 5, 2025, 2:07 PM`, or `Mar 5, 2025` for a day. */
export function printWithIntl(
  time: number,
  { locale, timeZone = '' }: Pick<CallOptions, 'locale' | 'timeZone'>,
  isDay?: boolean,
): string {
  if (hasIntlDates(locale))
    return getDateFormat(`${locale}|${timeZone}|${isDay ? '' : 'time'}`).format(time);
  throw new RenderError(
    msg`The language "${locale}" is not known here. Check its spelling, or ask a developer for registerLocaleData() and withPipes(standardPipes).`,
  );
}

/** Turns `en_GB`, which Angular accepts, into the `en-GB` that `Intl` needs. */
export function toLanguageTag(locale: string): string {
  return locale.replaceAll('_', '-');
}

/** Like `instanceof Date`, but also works for a date from another window, such as an iframe. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Returns the milliseconds of a date. If the object overrides `getTime`, that is not called. */
export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
}
