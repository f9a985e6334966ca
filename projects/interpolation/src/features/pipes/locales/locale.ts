import { RenderError, msg } from '../../../errors/message';
import { CallOptions, ResolvedLocale } from '../../../values/call-options';
import { memoize } from '../../../values/memoize';
import { hasIntlDates, toLanguageTag } from '../../../values/print-date';
import { toTextArgument } from '../library-pipe';
import { LocaleData, findLocaleData } from './angular-locale-data';

const LOCALE = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i;

/** A snippet may name any locale, so formats are kept for only this many of them. */
const MAX_CACHED_LOCALES = 50;

/** Resolves the locale for a date or a number: the pipe's argument, or else that of the call. */
export function resolveLocale(argument: unknown, options: CallOptions): ResolvedLocale {
  const ownLocale = toTextArgument(argument, msg`locale`, 'de');
  if (ownLocale) return getResolver(ownLocale.trim())();
  return (options.resolvedLocale ??= getResolver(options.locale)());
}

/** The resolver of a locale returns the same object, until the app registers other data for it. */
const getResolver = /* @__PURE__ */ memoize((given): (() => ResolvedLocale) => {
  const locale = validateLocale(given);
  let data = findLocaleData(locale);
  let resolved: ResolvedLocale | undefined;
  return () => {
    const previous = data;
    const expectsNoData = !previous;
    data = findLocaleData(locale, expectsNoData);
    if (data !== previous) resolved = undefined;
    return (resolved ??= chooseFormatSource(given, locale, data));
  };
});

/** Validates a locale, and returns it in the form that `Intl` needs. */
export function validateLocale(locale: string): string {
  if (typeof locale === 'string' && LOCALE.test(locale)) return toLanguageTag(locale);
  throw new RenderError(msg`"${locale}" is not a locale. Write one such as 'de' or 'en-GB'.`);
}

/** Prefers Angular's data for this very region, then `Intl`, then Angular's data for the language. */
function chooseFormatSource(given: string, locale: string, data?: LocaleData): ResolvedLocale {
  // For `de-CH`, Angular falls back to the data of `de`. `data[0]` is the id of the data's locale.
  const isForThisRegion =
    data &&
    (maximize(data[0]) === maximize(locale) || data !== findLocaleData(locale.split('-')[0]));
  // Testing `Intl` for dates also covers numbers: a browser has both or neither.
  if (!isForThisRegion && hasIntlDates(locale)) return { locale };
  if (data) return { locale, data };
  throw unknownLocaleError(given);
}

/** Adds the likely script and region to a locale: `de` becomes `de-Latn-DE`. */
function maximize(locale: string): string {
  try {
    return new Intl.Locale(locale).maximize().baseName;
  } catch {
    return locale.toLowerCase();
  }
}

export function unknownLocaleError(locale: string): Error {
  return new RenderError(
    msg`The language "${locale}" is not known here. Check its spelling, or ask a developer to add it with registerLocaleData().`,
  );
}

/**
 * Lets all placeholders with the same locale and arguments share one format. A pipe that names its
 * own locale has no other cache, and would take over ten times as long without this one.
 */
export function memoizeByLocale<Texts extends string[], Format>(
  create: (language: ResolvedLocale, ...texts: Texts) => Format,
): (language: ResolvedLocale, ...texts: Texts) => Format {
  const forLanguage = memoize(
    (language: ResolvedLocale) => memoize((key) => create(language, ...JSON.parse(key))),
    MAX_CACHED_LOCALES,
  );
  return (language, ...texts) => forLanguage(language)(JSON.stringify(texts));
}

const toTagOrEnglish = /* @__PURE__ */ memoize((locale) => {
  try {
    return Intl.getCanonicalLocales(toLanguageTag(locale))[0];
  } catch {
    return 'en';
  }
});

/** Changes the case of a text by the rules of a language. In Turkish, `i` becomes `İ`. */
export function changeCase(text: string, to: 'upper' | 'lower', locale: string): string {
  const tag = toTagOrEnglish(locale);
  // Outside Turkish, `toLocaleLowerCase` would turn `İ` into an `i` with a second dot.
  return to === 'upper'
    ? text.toLocaleUpperCase(tag)
    : text.replaceAll('İ', 'i').toLocaleLowerCase(tag);
}
