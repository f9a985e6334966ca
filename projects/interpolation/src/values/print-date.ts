import { isBuiltIn } from './read-property';
import { remember } from './remember';
import { ValueSettings } from './value-settings';

export const MINUTE = 60_000;

const formatsFor = remember((locale) =>
  remember((zone) => createFormat(locale, { timeStyle: 'short', timeZone: zone || undefined })),
);
const dayFormatFor = /* @__PURE__ */ remember((locale) =>
  createFormat(locale, { timeZone: 'UTC' }),
);

/** A date with no pipe: its medium date and short time. */
export function printDate(date: Date, settings: ValueSettings): string {
  const time = timeOf(date);
  if (Number.isNaN(time)) return '';
  const { timeZone = '', readZone = String } = settings;
  const formatIn = formatsFor(readTag(settings));
  const zone = timeZone && readZone(timeZone);
  if (typeof zone === 'string') return formatIn(zone).format(time);
  return formatIn('UTC').format(time + zone * MINUTE);
}

/** A day with no pipe, given as its midnight in UTC. */
export function printDay(midnight: number, settings: ValueSettings): string {
  return dayFormatFor(readTag(settings)).format(midnight);
}

function readTag({ locale, appLocale }: ValueSettings): string {
  // Angular takes `en_GB` as a locale; `Intl` does not.
  const tag = locale.replaceAll('_', '-');
  if (locale === appLocale || Intl.DateTimeFormat.supportedLocalesOf(tag).length) return tag;
  throw new Error(`The language "${locale}" is not known.`);
}

function createFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const always = { dateStyle: 'medium', calendar: 'gregory', numberingSystem: 'latn' } as const;
  return new Intl.DateTimeFormat(locale, { ...always, ...options });
}

export function isDate(value: unknown): value is Date {
  return isBuiltIn(value, 'Date');
}

/** A date's time, without calling anything that the date itself may have been given. */
export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
}
