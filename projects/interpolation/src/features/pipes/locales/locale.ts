import { CallOptions } from '../../../values/call-options';
import { MAX_CACHE_SIZE, memoize } from '../../../values/memoize';
import { hasIntlDates, toLanguageTag } from '../../../values/print-date';
import { toTextArgument } from '../library-pipe';
import { findLocaleData } from './angular-locale-data';

/** A locale, and where its date and number formats come from. */
export interface ResolvedLocale {
  /** The language tag, such as `en-GB`. */
  readonly locale: string;
  /** Angular's data for the locale. If there is none, `Intl` does the formatting. */
  readonly data?: object;
}

const LOCALE = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i;

/** Adds the likely script and region to a locale: `de` becomes `de-Latn-DE`. */
const maximize = /* @__PURE__ */ memoize((locale) => {
  try {
    return new Intl.Locale(locale).maximize().baseName;
  } catch {
    return locale.toLowerCase();
  }
});

/**
 * Asking Angular for a locale's data is slow, so it is done once for each render. The answer cannot
 * be kept for longer, because an app can register data at any time.
 */
const localeOfRender = /* @__PURE__ */ new WeakMap<CallOptions, ResolvedLocale>();

/** Resolves the locale for a date or a number: the pipe's argument, or else that of the call. */
export function resolveLocale(argument: unknown, options: CallOptions): ResolvedLocale {
  const ownLocale = toTextArgument(argument, 'locale', 'de');
  if (ownLocale) return chooseFormatSource(ownLocale.trim());
  let resolved = localeOfRender.get(options);
  if (!resolved) localeOfRender.set(options, (resolved = chooseFormatSource(options.locale)));
  return resolved;
}

/** Validates a locale, and returns it in the form that `Intl` needs. */
export const validateLocale = /* @__PURE__ */ memoize((locale) => {
  if (typeof locale === 'string' && LOCALE.test(locale)) return toLanguageTag(locale);
  throw new Error(`"${locale}" is not a locale. Write one such as 'de' or 'en-GB'.`);
});

function chooseFormatSource(given: string): ResolvedLocale {
  const locale = validateLocale(given);
  const data = findLocaleData(locale);
  // For `de-CH`, Angular falls back to the data of `de`. `Intl` is then better: it has Swiss
  // formats.
  const isForThisRegion =
    data &&
    (maximize(data[0]) === maximize(locale) || data !== findLocaleData(locale.split('-')[0]));
  // Where `Intl` lacks a language's dates, it lacks its numbers too.
  if (!isForThisRegion && hasIntlDates(locale)) return { locale };
  if (data) return { locale, data };
  throw unknownLocaleError(given);
}

export function unknownLocaleError(locale: string): Error {
  return new Error(
    `The language "${locale}" is not known here. Check its spelling, or ask a developer to add it with registerLocaleData().`,
  );
}

/**
 * A cache with one level of maps for each key, which is faster than joining the keys to a string.
 */
interface CacheNode<Prepared> {
  readonly children: Map<unknown, CacheNode<Prepared>>;
  prepared?: Prepared;
}

/**
 * Caches the result of `prepare` for each locale and list of text arguments. Angular's data is part
 * of the key, so newly registered data takes effect. The arguments may come from users, so the
 * cache is emptied when it is full.
 */
export function memoizeByLocale<Texts extends string[], Prepared>(
  prepare: (language: ResolvedLocale, ...texts: Texts) => Prepared,
): (language: ResolvedLocale, ...texts: Texts) => Prepared {
  const root: CacheNode<Prepared> = { children: new Map() };
  let count = 0;
  const getChild = ({ children }: CacheNode<Prepared>, key: unknown): CacheNode<Prepared> => {
    let node = children.get(key);
    if (!node) children.set(key, (node = { children: new Map() }));
    return node;
  };
  return (language, ...texts) => {
    let node = getChild(getChild(root, language.locale), language.data);
    for (const text of texts) node = getChild(node, text);
    if (!node.prepared && ++count > MAX_CACHE_SIZE) {
      root.children.clear();
      count = 0;
    }
    return (node.prepared ??= prepare(language, ...texts));
  };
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
