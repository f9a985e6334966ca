import { remember } from '../../../values/remember';

/** Keeps `Intl`'s formatters by locale and options, since making one takes as long as many uses. */
function keeping<Options, Format>(
  create: (locale: string, options: Options) => Format,
): (locale: string, options: Options) => Format {
  const find = remember((key) => create(...(JSON.parse(key) as [string, Options])));
  return (locale, options) => find(JSON.stringify([locale, options]));
}

/** In Latin digits, as Angular formats. */
export const numberFormat = /* @__PURE__ */ keeping(
  (locale, options: Intl.NumberFormatOptions) =>
    // `negative` leaves the sign off a number that rounds to zero.
    new Intl.NumberFormat(locale, {
      numberingSystem: 'latn',
      signDisplay: 'negative' as never,
      ...options,
    }),
);

/** In the Gregorian calendar and Latin digits, for a date whose UTC time is the clock to show. */
export const clockFormat = /* @__PURE__ */ keeping(
  (locale, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, {
      calendar: 'gregory',
      numberingSystem: 'latn',
      timeZone: 'UTC',
      ...options,
    }),
);

export const listFormat = /* @__PURE__ */ keeping(
  (locale, options: Intl.ListFormatOptions) => new Intl.ListFormat(locale, options),
);

export const pluralRules = /* @__PURE__ */ remember((locale) => new Intl.PluralRules(locale));
