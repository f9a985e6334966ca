import { isBuiltIn } from './read-property';
import { remember } from './remember';
import { ValueSettings } from './value-settings';

export const MINUTE = 60_000;

const formatsFor = remember((locale) =>
  remember(
    (zone) =>
      new Intl.DateTimeFormat(locale, {
        dateStyle: 'medium',
        timeStyle: 'short',
        calendar: 'gregory',
        numberingSystem: 'latn',
        timeZone: zone || undefined,
      }),
  ),
);

/** A date with no pipe: its medium date and short time. */
export function printDate(
  date: Date,
  { locale, appLocale, timeZone = '', readZone = String }: ValueSettings,
): string {
  const time = timeOf(date);
  if (Number.isNaN(time)) return '';
  // Angular takes `en_GB` as a locale; `Intl` does not.
  const tag = locale.replaceAll('_', '-');
  if (locale !== appLocale && !Intl.DateTimeFormat.supportedLocalesOf(tag).length) {
    throw new Error(`The language "${locale}" is not known.`);
  }
  const zone = timeZone && readZone(timeZone);
  const isNamed = typeof zone === 'string';
  return formatsFor(tag)(isNamed ? zone : 'UTC').format(isNamed ? time : time + zone * MINUTE);
}

export function isDate(value: unknown): value is Date {
  return isBuiltIn(value, 'Date');
}

/** A date's time, without calling anything that the date itself may have been given. */
export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
}
