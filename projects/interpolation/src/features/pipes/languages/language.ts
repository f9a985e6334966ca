import { CallOptions } from '../../../values/call-options';
import { hasIntlDates, toTag } from '../../../values/print-date';
import { remember } from '../../../values/remember';
import { readText } from '../pipe-input';
import { findLocaleData } from './angular-locale-data';

/** A locale, and the source of its date and number formats. */
export interface Language {
  /** Its tag, as `Intl` spells it. */
  readonly locale: string;
  /** Angular's data for it. Without any, `Intl` formats. */
  readonly data?: object;
}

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
export function readLanguage(argument: unknown, { locale }: CallOptions): Language {
  return findLanguage(readText(argument, 'locale', 'de')?.trim() ?? locale);
}

/** A locale as `Intl` spells it. */
export const readTag = /* @__PURE__ */ remember((locale) => {
  if (typeof locale === 'string' && LOCALE.test(locale)) return toTag(locale);
  throw new Error(`"${locale}" is not a locale. Write one such as 'de' or 'en-GB'.`);
});

function findLanguage(given: string): Language {
  const locale = readTag(given);
  const data = findLocaleData(locale);
  // Angular answers for `de-CH` with the data of `de`, which would be German but not Swiss.
  const isOwn =
    data && (inFull(data[0]) === inFull(locale) || data !== findLocaleData(locale.split('-')[0]));
  // Where `Intl` lacks a language's dates, it lacks its numbers too.
  if (!isOwn && hasIntlDates(locale)) return { locale };
  if (data) return { locale, data };
  throw unknownLanguage(given);
}

export function unknownLanguage(locale: string): Error {
  return new Error(
    `The language "${locale}" is not known here. Check its spelling, or ask a developer to add it with registerLocaleData().`,
  );
}
