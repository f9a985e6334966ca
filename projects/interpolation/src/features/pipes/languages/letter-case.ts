import { toTag } from '../../../values/print-date';
import { remember } from '../../../values/remember';

const tagFor = /* @__PURE__ */ remember((locale) => {
  try {
    return Intl.getCanonicalLocales(toTag(locale))[0];
  } catch {
    return 'en';
  }
});

/** Changes case by the language's rules, such as the Turkish ones for `i`. */
export function toCase(text: string, to: 'upper' | 'lower', locale: string): string {
  const tag = tagFor(locale);
  // Outside Turkish, a small `İ` would be an `i` with a second dot.
  return to === 'upper'
    ? text.toLocaleUpperCase(tag)
    : text.replaceAll('İ', 'i').toLocaleLowerCase(tag);
}
