// Number formats, by Angular or by `Intl`. Each is checked and prepared once for its language.

import { formatCurrency, formatNumber, formatPercent } from '@angular/common';
import { remember } from '../../../values/remember';
import { roundToDecimals } from '../../kinds/formatted-number';
import { getCurrencyDecimals, getCurrencySymbol } from './angular-locale-data';
import { forEachLanguage } from './for-each-language';

export const MAX_DIGITS = 20;
/** Angular's `'1.2-2'`: the fewest digits before the point, and the fewest and most after it. */
const DIGITS = /^(\d+)?\.(?:(\d+)(?:-(\d+))?)?$/;
const CURRENCY_CODE = /^[A-Z]{3}$/;
/** A number without an exponent, and with so few digits that a double holds them exactly. */
const SHORT_NUMBER = /^-?[\d.]{1,15}$/;

export const DISPLAYS: Readonly<Record<string, 'symbol' | 'narrowSymbol' | 'code'>> = {
  symbol: 'symbol',
  'symbol-narrow': 'narrowSymbol',
  code: 'code',
};

export interface NumberFormat {
  print(number: number): string;
  /** The most decimals that it shows. */
  readonly decimals: number;
}

/** These two take the digits, or `''`. */
export const prepareDecimal = /* @__PURE__ */ forEachLanguage(
  ({ locale, data }, digits: string): NumberFormat => {
    const options = readDigits(digits);
    if (!data) {
      const format = withIntl(locale, options);
      return { print: format.format, decimals: decimalsOf(format) };
    }
    // An app's own data may have any number pattern, so the decimals of 0.111… are counted.
    const usualDecimals = formatNumber(1 / 9, locale).split('1').length - 1;
    const decimals = mostDecimals(options, usualDecimals);
    return withCachedLayouts((number) => formatNumber(number, locale, digits), decimals);
  },
);

export const prepareShare = /* @__PURE__ */ forEachLanguage(
  ({ locale, data }, digits: string): NumberFormat['print'] => {
    const options = readDigits(digits);
    if (data) return (number) => formatPercent(number, locale, digits);
    return withIntl(locale, { style: 'percent', ...options }).format;
  },
);

/** `display` is one of `DISPLAYS`, or the author's own sign. */
export const prepareMoney = /* @__PURE__ */ forEachLanguage(
  ({ locale, data }, code: string, display: string, digits: string): NumberFormat => {
    const [currency, options] = [readCurrency(code), readDigits(digits)];
    if (!data) return moneyWithIntl(locale, currency, display, options);
    const decimals = mostDecimals(options, getCurrencyDecimals(currency));
    // Angular inserts the sign with `replace`, to which `$&` and `$$` are special.
    const sign = findSign(currency, display, locale).replaceAll('$', '$$$$');
    return withCachedLayouts(
      (amount) => formatCurrency(amount, locale, sign, currency, digits),
      decimals,
    );
  },
);

/**
 * Speeds up one of Angular's formatters, which parse the locale's pattern again for every number.
 *
 * Numbers with the same sign and as many digits have the same layout. So for 1234.5, Angular formats
 * 1111.1 once, which gives `$1,111.10`, and the real digits then replace the ones: `$1,234.50`.
 */
function withCachedLayouts(format: (number: number) => string, decimals: number): NumberFormat {
  const getLayout = remember((ones) => format(Number(ones)).split('1'));
  const print = (number: number): string => {
    let text = String(number);
    if (!SHORT_NUMBER.test(text)) return format(number);
    const needsRounding = text.includes('.') && text.length - text.indexOf('.') - 1 > decimals;
    if (needsRounding) text = String(roundToDecimals(number, decimals));
    let ones = '';
    const digits: string[] = [];
    for (const character of text) {
      const isDigit = character !== '-' && character !== '.';
      ones += isDigit ? '1' : character;
      if (isDigit) digits.push(character);
    }
    const layout = getLayout(ones);
    // A currency sign can have a 1 of its own.
    if (layout.length !== digits.length + 1) return format(number);
    return layout.reduce((result, piece, index) => result + digits[index - 1] + piece);
  };
  return { print, decimals };
}

function moneyWithIntl(
  locale: string,
  currency: string,
  display: string,
  digits: Intl.NumberFormatOptions,
): NumberFormat {
  const isCode = CURRENCY_CODE.test(currency);
  const isOwnSign = !Object.hasOwn(DISPLAYS, display);
  const format = withIntl(locale, {
    style: 'currency',
    currency: isCode ? currency : 'EUR',
    currencyDisplay: isOwnSign ? 'symbol' : DISPLAYS[display],
    ...digits,
  });
  const decimals = decimalsOf(format);
  if (isCode && !isOwnSign) return { print: format.format, decimals };
  const sign = isOwnSign ? display : currency;
  const print = (amount: number): string =>
    format
      .formatToParts(amount)
      .map(({ type, value }) => (type === 'currency' ? sign : value))
      .join('')
      .trim();
  return { print, decimals };
}

/** In Latin digits, as Angular formats. `negative` leaves the sign off a number that rounds to zero. */
function withIntl(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(locale, {
    numberingSystem: 'latn',
    signDisplay: 'negative' as never,
    ...options,
  });
}

/** The most decimals that a formatter shows. For some currencies, Angular would show more. */
function decimalsOf(format: Intl.NumberFormat): number {
  return format.resolvedOptions().maximumFractionDigits ?? 0;
}

function findSign(currency: string, display: string, locale: string): string {
  if (display === 'symbol') return getCurrencySymbol(currency, 'wide', locale);
  if (display === 'symbol-narrow') return getCurrencySymbol(currency, 'narrow', locale);
  return display === 'code' ? currency : display;
}

/** A known code in capitals. Any other text, such as `lei`, is the author's own sign. */
function readCurrency(text: string): string {
  // Angular looks the code up in plain objects.
  if (text in Object.prototype) {
    throw new Error(`"${text}" is not a currency. Write a code such as 'EUR'.`);
  }
  const code = text.trim().toUpperCase();
  return code !== text && Intl.supportedValuesOf('currency').includes(code) ? code : text;
}

function readDigits(digits: string): Intl.NumberFormatOptions {
  const [matched, ...counts] = DIGITS.exec(digits || '.') ?? [];
  const [whole, fewest, most] = counts.map((count) => (count ? +count : undefined));
  if (!matched || (fewest ?? 0) > (most ?? Infinity)) {
    throw new Error(`"${digits}" is not a digit format. Write '1.2-2' for two decimals.`);
  }
  if (Math.max(whole ?? 0, most ?? fewest ?? 0) > MAX_DIGITS) {
    throw new Error(`"${digits}" asks for more than ${MAX_DIGITS} digits. Ask for fewer.`);
  }
  return {
    minimumIntegerDigits: whole || 1,
    minimumFractionDigits: fewest,
    maximumFractionDigits: most,
  };
}

function mostDecimals(options: Intl.NumberFormatOptions, usual: number): number {
  return options.maximumFractionDigits ?? Math.max(options.minimumFractionDigits ?? 0, usual);
}
