import { CallOptions } from './call-options';
import { isBuiltIn } from './read-property';
import { remember } from './remember';

export const MINUTE = 60_000;

/** Whether `Intl` has real dates for a language. Chromium claims `kk`, and prints `2025 M03 5`. */
export const hasIntlDates = remember((locale) => {
  try {
    const tag = toTag(locale);
    const month = new Intl.DateTimeFormat(tag, { month: 'long', numberingSystem: 'latn' }).format(
      0,
    );
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0 && !/^M\d/.test(month);
  } catch {
    return false;
  }
});

const formatFor = remember((key) => {
  const [locale, timeZone, hasTime] = key.split('|');
  return new Intl.DateTimeFormat(toTag(locale), {
    dateStyle: 'medium',
    timeStyle: hasTime ? 'short' : undefined,
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: timeZone || undefined,
  });
});

/** A date with no pipe: its medium date, and its short time unless it is a day. */
export function printWithIntl(
  time: number,
  { locale, timeZone = '' }: Pick<CallOptions, 'locale' | 'timeZone'>,
  isDay?: boolean,
): string {
  if (hasIntlDates(locale))
    return formatFor(`${locale}|${timeZone}|${isDay ? '' : 'time'}`).format(time);
  throw new Error(
    `The language "${locale}" is not known here. Check its spelling, or ask a developer for registerLocaleData() and withPipes(standardPipes).`,
  );
}

/** Angular takes `en_GB` as a locale; `Intl` does not. */
export function toTag(locale: string): string {
  return locale.replaceAll('_', '-');
}

export function isDate(value: unknown): value is Date {
  return isBuiltIn(value, 'Date');
}

/** A date's time, without calling anything that the date itself may have been given. */
export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
}
