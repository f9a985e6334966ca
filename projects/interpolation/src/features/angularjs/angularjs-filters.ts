import { formatCurrency, formatNumber } from '@angular/common';
import { RenderError, msg } from '../../errors/message';
import { CallOptions } from '../../values/call-options';
import { readItems } from '../../values/read-property';
import { LibraryPipe } from '../pipes/library-pipe';
import { getCurrencySymbol } from '../pipes/locales/angular-locale-data';
import { MAX_DIGITS } from '../pipes/locales/number-formats';
import { injectCurrencyCode } from '../pipes/standard/number-pipes';
import { SnippetPipe } from '../pipes/with-pipes';
import { DateFilter } from './angularjs-date-filter';
import { toText } from './angularjs-operators';
import { requireLocaleData, toJson } from './angularjs-values';

/**
 * Angular trims the spaces of a currency symbol, and AngularJS does not. So the amount is formatted
 * with this private-use character, which is then replaced with the symbol.
 */
const SYMBOL_MARKER = '\ue000';

/** `number: decimals`. */
class NumberFilter extends LibraryPipe {
  transform(options: CallOptions, value: unknown, decimals?: unknown): unknown {
    return formatIfNumber(value, (number) => {
      const digits = toDigitFormat(
        decimals === undefined ? Math.min(countDecimals(number), 3) : decimals,
      );
      return withLowercaseExponent(formatNumber(number, requireLocaleData(options.locale), digits));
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
    return formatIfNumber(value, (amount) => {
      const locale = requireLocaleData(options.locale);
      const symbolText =
        symbol === undefined ? getCurrencySymbol(this.code, 'wide', locale) : toText(symbol);
      const text = formatCurrency(
        amount,
        locale,
        SYMBOL_MARKER,
        undefined,
        toDigitFormat(decimals),
      );
      return withLowercaseExponent(text).replace(
        symbolText ? SYMBOL_MARKER : /\s*\ue000\s*/,
        () => symbolText,
      );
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

/** `limitTo: limit : begin`. `'abcd' | limitTo:2` gives `ab`, and a limit of -2 gives `cd`. */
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

/** Formats a number. `null` and `undefined` stay as they are, and anything else gives `''`. */
function formatIfNumber(value: unknown, format: (number: number) => string): unknown {
  if (value === undefined || value === null) return value;
  const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
  return Number.isNaN(number) ? '' : format(number);
}

/**
 * Counts the decimals of a number. By default AngularJS prints up to three of them, so `0.0001`
 * becomes `0.000`.
 */
function countDecimals(number: number): number {
  const [digits, exponent = '0'] = String(number).split('e');
  // With 23 digits or more, AngularJS prints an exponent, and counts the decimals before it.
  const shift = Number(exponent) > 21 ? 0 : Number(exponent);
  return Math.max((digits.split('.')[1] ?? '').length - shift, 0);
}

function withLowercaseExponent(text: string): string {
  return text.replace('E+', 'e+');
}

/** Turns a number of decimals into Angular's digit format: 2 gives `1.2-2`. */
function toDigitFormat(decimals: unknown): string {
  const count = decimals === null ? 0 : Number(toText(decimals));
  if (Number.isInteger(count) && count >= 0 && count <= MAX_DIGITS) return `1.${count}-${count}`;
  throw new RenderError(
    msg`Give the decimals as a whole number from 0 to ${MAX_DIGITS}, as in number:2.`,
  );
}
