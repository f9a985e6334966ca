import { formatCurrency, formatNumber, formatPercent, getCurrencySymbol } from '@angular/common';
import { numberFormat } from './intl-formats';
import { Language } from './language';

/** Angular's `'1.2-2'`: the fewest digits before the point, and the fewest and most after it. */
export const DIGITS = /^(\d+)?\.(?:(\d+)(?:-(\d+))?)?$/;
const CURRENCY_CODE = /^[A-Z]{3}$/;
const INTL_DISPLAYS: Readonly<Record<string, 'symbol' | 'narrowSymbol' | 'code'>> = {
  symbol: 'symbol',
  'symbol-narrow': 'narrowSymbol',
  code: 'code',
};

/** How money is shown. `display` is `symbol`, `symbol-narrow`, `code`, or the author's own sign. */
export interface Money {
  readonly currency: string;
  readonly display: string;
  readonly digits: string | undefined;
}

export function formatDecimal(
  number: number,
  { locale, isRegistered }: Language,
  digits?: string,
): string {
  if (isRegistered) return formatNumber(number, locale, digits);
  return numberFormat(locale, toIntlDigits(digits)).format(number);
}

export function formatShare(
  number: number,
  { locale, isRegistered }: Language,
  digits?: string,
): string {
  if (isRegistered) return formatPercent(number, locale, digits);
  return numberFormat(locale, { style: 'percent', ...toIntlDigits(digits) }).format(number);
}

export function formatMoney(
  amount: number,
  { locale, isRegistered }: Language,
  money: Money,
): string {
  const { currency, display, digits } = money;
  if (isRegistered) {
    // Angular inserts the sign with `replace`, to which `$&` and `$$` are special.
    const sign = findSign(money, locale).replaceAll('$', '$$$$');
    return formatCurrency(amount, locale, sign, currency, digits);
  }
  const isCode = CURRENCY_CODE.test(currency);
  const isOwnSign = !Object.hasOwn(INTL_DISPLAYS, display);
  const format = numberFormat(locale, {
    style: 'currency',
    currency: isCode ? currency : 'EUR',
    currencyDisplay: isOwnSign ? 'symbol' : INTL_DISPLAYS[display],
    ...toIntlDigits(digits),
  });
  if (isCode && !isOwnSign) return format.format(amount);
  const sign = isOwnSign ? display : currency;
  const parts = format.formatToParts(amount);
  return parts
    .map(({ type, value }) => (type === 'currency' ? sign : value))
    .join('')
    .trim();
}

function findSign({ currency, display }: Money, locale: string): string {
  if (display === 'symbol') return getCurrencySymbol(currency, 'wide', locale);
  if (display === 'symbol-narrow') return getCurrencySymbol(currency, 'narrow', locale);
  return display === 'code' ? currency : display;
}

function toIntlDigits(digits: string | undefined): Intl.NumberFormatOptions {
  const [, whole, fewest, most] = DIGITS.exec(digits ?? '') ?? [];
  const count = (text: string | undefined): number | undefined => (text ? +text : undefined);
  return {
    minimumIntegerDigits: count(whole) || 1,
    minimumFractionDigits: count(fewest),
    maximumFractionDigits: count(most),
  };
}
