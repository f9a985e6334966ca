import { formatCurrency, formatNumber } from '@angular/common';
import { CallOptions } from '../../values/call-options';
import { readItems } from '../../values/read-property';
import { getCurrencySymbol } from '../pipes/languages/angular-locale-data';
import { MAX_DIGITS } from '../pipes/languages/prepare-number';
import { LibraryPipe } from '../pipes/library-pipe';
import { injectCurrencyCode } from '../pipes/standard/number-pipes';
import { SnippetPipe } from '../pipes/with-pipes';
import { DateFilter } from './angularjs-date-filter';
import { toText } from './angularjs-operators';
import { toJson } from './angularjs-values';
import { registeredLocale } from './registered-locale';

/** Holds the symbol's place, because Angular would trim the spaces around the symbol itself. */
const SYMBOL = '\ue000';

/** `number: decimals`. */
class NumberFilter extends LibraryPipe {
  transform(options: CallOptions, value: unknown, decimals?: unknown): unknown {
    return ifNumber(value, (number) => {
      const digits = toDigits(decimals === undefined ? Math.min(decimalsOf(number), 3) : decimals);
      return withSmallExponent(formatNumber(number, registeredLocale(options.locale), digits));
    });
  }
}

/** `currency: symbol : decimals`. */
class CurrencyFilter extends LibraryPipe {
  private readonly code = injectCurrencyCode();

  transform(
    options: CallOptions,
    value: unknown,
    symbol?: unknown,
    decimals: unknown = 2,
  ): unknown {
    return ifNumber(value, (amount) => {
      const locale = registeredLocale(options.locale);
      const sign =
        symbol === undefined ? getCurrencySymbol(this.code, 'wide', locale) : toText(symbol);
      const text = formatCurrency(amount, locale, SYMBOL, undefined, toDigits(decimals));
      return withSmallExponent(text).replace(sign ? SYMBOL : /\s*\ue000\s*/, () => sign);
    });
  }
}

/** The filters of AngularJS that the dialect offers. */
export const ANGULARJS_FILTERS: Readonly<Record<string, SnippetPipe>> = {
  uppercase: (value) => (typeof value === 'string' ? value.toUpperCase() : value),
  lowercase: (value) => (typeof value === 'string' ? value.toLowerCase() : value),
  date: DateFilter,
  number: NumberFilter,
  currency: CurrencyFilter,
  json: (value, indent = 2) => toJson(value, typeof indent === 'number' ? indent : indent ? 2 : 0),
  limitTo,
};

function limitTo(value: unknown, limit?: unknown, begin?: unknown): unknown {
  const limitText = toText(limit);
  const count = Math.abs(Number(limitText)) === Infinity ? +limitText : parseInt(limitText, 10);
  if (Number.isNaN(count)) return value;
  const isText = typeof value === 'string' || typeof value === 'number';
  if (!isText && !Array.isArray(value)) return value;
  const items = isText ? String(value) : readItems(value);

  const offset = Math.trunc(Number(toText(begin))) || 0;
  const from = offset < 0 ? Math.max(items.length + offset, 0) : offset;
  if (count >= 0) return items.slice(from, from + count);
  return from ? items.slice(Math.max(from + count, 0), from) : items.slice(count);
}

/** A missing value passes through, and anything else that is no number gives `''`. */
function ifNumber(value: unknown, format: (number: number) => string): unknown {
  if (value === undefined || value === null) return value;
  const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
  return Number.isNaN(number) ? '' : format(number);
}

/** By default AngularJS keeps a number's own decimals, so `0.0001` is `0.000`. */
function decimalsOf(number: number): number {
  const [digits, exponent = '0'] = String(number).split('e');
  // From 23 digits on it prints an exponent, and the decimals are those before it.
  const shift = Number(exponent) > 21 ? 0 : Number(exponent);
  return Math.max((digits.split('.')[1] ?? '').length - shift, 0);
}

function withSmallExponent(text: string): string {
  return text.replace('E+', 'e+');
}

function toDigits(decimals: unknown): string {
  const count = decimals === null ? 0 : Number(toText(decimals));
  if (Number.isInteger(count) && count >= 0 && count <= MAX_DIGITS) return `1.${count}-${count}`;
  throw new Error(`Give the decimals as a whole number from 0 to ${MAX_DIGITS}, as in number:2.`);
}
