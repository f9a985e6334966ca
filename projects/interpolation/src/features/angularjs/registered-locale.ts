import { formatNumber } from '@angular/common';

/** The app's locale. As in AngularJS, its data must have been loaded. */
export function registeredLocale(locale: string): string {
  try {
    formatNumber(0, locale);
  } catch (cause) {
    const remedy = 'A developer can add it with registerLocaleData() from @angular/common.';
    throw new Error(`The data for the locale "${locale}" is not registered. ${remedy}`, { cause });
  }
  return locale;
}
