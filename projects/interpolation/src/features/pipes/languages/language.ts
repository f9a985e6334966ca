import { getLocaleId } from '@angular/common';
import { remember } from '../../../values/remember';
import { readText } from '../pipe-input';

/** A locale, and who formats for it. */
export interface Language {
  /** Its tag, as `Intl` spells it. */
  readonly locale: string;
  /** Whether Angular has data for it. If not, `Intl` formats. */
  readonly isRegistered: boolean;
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
const isKnownToIntl = /* @__PURE__ */ remember((locale) => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
});

/** The language to format in: a pipe's argument, or else that of the call or the app. */
export function readLanguage(argument: unknown, fallback: string): Language {
  const given = readText(argument, 'locale', 'de')?.trim() ?? fallback;
  if (typeof given !== 'string' || !LOCALE.test(given)) {
    throw new Error(`"${given}" is not a locale. Write one such as 'de' or 'en-GB'.`);
  }
  const locale = given.replaceAll('_', '-');
  const dataId = findDataId(locale);
  // Angular answers for `de-CH` with the data of `de`, which would be German but not Swiss.
  const isOwn =
    dataId && (inFull(dataId) === inFull(locale) || dataId !== findDataId(locale.split('-')[0]));
  if (!isOwn && isKnownToIntl(locale)) return { locale, isRegistered: false };
  if (dataId) return { locale, isRegistered: true };
  throw unknownLanguage(given);
}

/** The locale for what only `Intl` can do, such as plurals and lists. */
export function readIntlLocale(fallback: string): string {
  const { locale } = readLanguage(undefined, fallback);
  if (!isKnownToIntl(locale)) throw unknownLanguage(locale);
  return locale;
}

/** Changes case by the language's rules, such as the Turkish ones for `i`. */
export function toCase(text: string, to: 'upper' | 'lower', locale: string): string {
  const tag = locale.replaceAll('_', '-');
  const known = isKnownToIntl(tag) ? tag : 'en';
  return to === 'upper' ? text.toLocaleUpperCase(known) : text.toLocaleLowerCase(known);
}

/** Data may be registered at any time, so the answer is not kept. */
function findDataId(locale: string): string | undefined {
  try {
    return getLocaleId(locale);
  } catch {
    return undefined;
  }
}

function unknownLanguage(locale: string): Error {
  return new Error(
    `The language "${locale}" is not known. Check its spelling, or ask a developer to add it with registerLocaleData().`,
  );
}
