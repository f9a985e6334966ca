import { isBuiltIn } from './read-property';
import { remember } from './remember';
import { ValueSettings } from './value-settings';
import { MINUTE, readZone } from './zone';

const formatsFor = remember((locale) =>
  remember(
    (zone) =>
      // Angular takes `en_GB` as a locale; `Intl` does not.
      new Intl.DateTimeFormat(locale.replaceAll('_', '-'), {
        dateStyle: 'medium',
        timeStyle: 'short',
        timeZone: zone || undefined,
      }),
  ),
);

/** A date with no pipe: its medium date and short time. */
export function printDate(date: Date, { locale, timeZone }: ValueSettings): string {
  const time = timeOf(date);
  if (Number.isNaN(time)) return '';
  const zone = timeZone ? readZone(timeZone) : '';
  const formatIn = formatsFor(locale);
  if (typeof zone === 'string') return formatIn(zone).format(time);
  return formatIn('UTC').format(time + zone * MINUTE);
}

export function isDate(value: unknown): value is Date {
  return isBuiltIn(value, 'Date');
}

/** A date's time, without calling anything that the date itself may have been given. */
export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
}
