import { remember } from '../../../values/remember';

/** Formats of the same language share `Intl`'s formatters, since making one takes as long as many uses. */
const clockFormats = /* @__PURE__ */ remember((key) => {
  const [locale, options] = JSON.parse(key) as [string, Intl.DateTimeFormatOptions];
  const always = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(locale, { ...always, ...options });
});

/** In the Gregorian calendar and Latin digits, for a date whose UTC time is the clock to show. */
export function clockFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return clockFormats(JSON.stringify([locale, options]));
}
