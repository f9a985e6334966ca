import { hasIntlDates, toTag } from '../../../values/print-date';
import { MOST_KEPT, remember } from '../../../values/remember';
import { Language, ValueSettings } from '../../../values/value-settings';
import { readText } from '../pipe-input';
import { findLocaleData } from './angular-locale-data';

const LOCALE = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i;

/** A locale with its likely script and region: `de` is `de-Latn-DE`. */
const inFull = /* @__PURE__ */ remember((locale) => {
  try {
    return new Intl.Locale(locale).maximize().baseName;
  } catch {
    return locale.toLowerCase();
  }
});

/** The language for dates and numbers: a pipe's argument, or else that of the call or the app. */
export function readLanguage(argument: unknown, { locale, languages }: ValueSettings): Language {
  const given = readText(argument, 'locale', 'de')?.trim() ?? locale;
  let language = languages.get(given);
  if (!language) {
    if (languages.size > MOST_KEPT) languages.clear();
    languages.set(given, (language = findLanguage(given)));
  }
  return language;
}

/** A locale as `Intl` spells it. */
export function readTag(locale: string): string {
  if (typeof locale === 'string' && LOCALE.test(locale)) return toTag(locale);
  throw new Error(`"${locale}" is not a locale. Write one such as 'de' or 'en-GB'.`);
}

function findLanguage(given: string): Language {
  const locale = readTag(given);
  const data = findLocaleData(locale);
  // Angular answers for `de-CH` with the data of `de`, which would be German but not Swiss.
  const isOwn =
    data && (inFull(data[0]) === inFull(locale) || data !== findLocaleData(locale.split('-')[0]));
  // Where `Intl` lacks a language's dates, it lacks its numbers too.
  if (!isOwn && hasIntlDates(locale)) return { locale };
  if (data) return { locale, data };
  throw new Error(
    `The language "${given}" is not known here. Check its spelling, or ask a developer to add it with registerLocaleData().`,
  );
}
