// The only file that uses Angular's deprecated or private locale functions.
//
// They are read from namespace imports on purpose. If Angular removes one, a named import would
// fail the build of every app. This way, only the pipes that call the function are affected.

import * as common from '@angular/common';
import * as core from '@angular/core';
import { memoize } from '../../../values/memoize';

/** Angular's data for a locale. It is another object once the app registers other data. */
export type LocaleData = readonly [id: string];

const substituteData = /* @__PURE__ */ memoize((id): LocaleData => [id]);

/**
 * Returns the data that Angular would use for a locale, which may be that of its language: `de`
 * for `de-CH`. The result is never cached, because an app can register data at any time.
 *
 * The public functions return only parts of the data, so they cannot show that an app has replaced
 * it with an edited copy. That is all that is lost if Angular removes the private function.
 */
export function findLocaleData(locale: string, expectsNone = false): LocaleData | undefined {
  // Angular throws when it has no data. Its stack trace would more than double the time of a render,
  // so it is switched off. Not every browser has that setting, and an app may have frozen it.
  const { stackTraceLimit } = Error as { stackTraceLimit?: number };
  const isSwitchedOff =
    expectsNone && !!stackTraceLimit && Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return core.ɵfindLocaleData?.(locale) ?? substituteData(common.getLocaleId(locale));
  } catch {
    return undefined;
  } finally {
    if (isSwitchedOff) Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** Returns a function that gives a count's plural form, from 0 for "zero" to 5 for "other". */
export function getPluralCase(locale: string): (count: number) => number {
  return common.getLocalePluralCase(locale);
}

/** Returns a currency's symbol in a locale, such as `CA$` (wide) or `$` (narrow) for `CAD`. */
export function getCurrencySymbol(code: string, width: 'wide' | 'narrow', locale: string): string {
  return common.getCurrencySymbol(code, width, locale);
}

/** Returns how many decimals Angular shows for a currency by default. `Intl` may show fewer. */
export function getCurrencyDecimals(code: string): number {
  return common.getNumberOfCurrencyDigits(code);
}
