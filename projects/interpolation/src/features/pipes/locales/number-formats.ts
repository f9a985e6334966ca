// Number formats. They use Angular's formatters if Angular has data for the locale, and `Intl`
// otherwise. Each format is validated and prepared once, and then cached.

import { formatCurrency, formatNumber, formatPercent } from '@angular/common';
import { RenderError, msg } from '../../../errors/message';
import { roundToDecimals } from '../../../kinds/formatted-number';
import { memoize } from '../../../values/memoize';
import { getCurrencyDecimals, getCurrencySymbol } from './angular-locale-data';
import { memoizeByLocale } from './locale';

export const MAX_DIGITS = 20;
/** Angular's digit format. `'1.2-3'` means at least 1 integer digit, and 2 to 3 decimals. */
const DIGIT_FORMAT = /^(\d+)?\.(?:(\d+)(?:-(\d+))?)?$/;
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
  /** The maximum number of decimals that it shows. */
  readonly decimals: number;
}

/** Returns the format for a plain number. `digits` is a digit format, or `''` for the default. */
export const getDecimalFormat = /* @__PURE__ */ memoizeByLocale(
  ({ locale, data }, digits: string): NumberFormat => {
    const options = parseDigitFormat(digits);
    if (!data) {
      const format = createIntlFormat(locale, options);
      return { print: format.format, decimals: decimalsOf(format) };
    }
    // An app's own locale data may have any number pattern. To learn how many decimals it shows,
    // format 0.111… and count the ones.
    const defaultDecimals = formatNumber(1 / 9, locale).split('1').length - 1;
    const decimals = getMaxDecimals(options, defaultDecimals);
    return withCachedLayouts((number) => formatNumber(number, locale, digits), decimals);
  },
);

/** Returns the function that prints a percentage. `digits` is a digit format, or `''`. */
export const getPercentPrinter = /* @__PURE__ */ memoizeByLocale(
  ({ locale, data }, digits: string): NumberFormat['print'] => {
    const options = parseDigitFormat(digits);
    if (data) return (number) => formatPercent(number, locale, digits);
    return createIntlFormat(locale, { style: 'percent', ...options }).format;
  },
);

/** Returns the format for an amount. `display` is a key of `DISPLAYS`, or the author's own sign. */
export const getCurrencyFormat = /* @__PURE__ */ memoizeByLocale(
  ({ locale, data }, code: string, display: string, digits: string): NumberFormat => {
    const [currency, options] = [normalizeCurrency(code), parseDigitFormat(digits)];
    if (!data) return createIntlCurrencyFormat(locale, currency, display, options);
    const decimals = getMaxDecimals(options, getCurrencyDecimals(currency));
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
 * Without this, a reply with an amount and a date takes about 1.5 times as long.
 *
 * Numbers with the same sign and as many digits have the same layout. So for 1234.5, Angular formats
 * 1111.1 once, which gives `$1,111.10`, and the real digits then replace the ones: `$1,234.50`.
 */
function withCachedLayouts(format: (number: number) => string, decimals: number): NumberFormat {
  const getLayout = memoize((ones) => format(Number(ones)).split('1'));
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

function createIntlCurrencyFormat(
  locale: string,
  currency: string,
  display: string,
  digits: Intl.NumberFormatOptions,
): NumberFormat {
  const isCode = CURRENCY_CODE.test(currency);
  const isOwnSign = !Object.hasOwn(DISPLAYS, display);
  const format = createIntlFormat(locale, {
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

/** As in Angular, the digits are Latin, and a number that rounds to zero has no minus. */
function createIntlFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(locale, {
    numberingSystem: 'latn',
    signDisplay: 'negative' as never,
    ...options,
  });
}

/** The maximum number of decimals that a formatter shows. */
function decimalsOf(format: Intl.NumberFormat): number {
  return format.resolvedOptions().maximumFractionDigits ?? 0;
}

function findSign(currency: string, display: string, locale: string): string {
  if (display === 'symbol') return getCurrencySymbol(currency, 'wide', locale);
  if (display === 'symbol-narrow') return getCurrencySymbol(currency, 'narrow', locale);
  return display === 'code' ? currency : display;
}

/** Turns a known code into capitals. Any other text, such as `lei`, is the author's own sign. */
function normalizeCurrency(text: string): string {
  // Angular looks the code up in plain objects.
  if (text in Object.prototype) {
    throw new RenderError(msg`"${text}" is not a currency. Write a code such as 'EUR'.`);
  }
  const code = text.trim().toUpperCase();
  return code !== text && Intl.supportedValuesOf('currency').includes(code) ? code : text;
}

function parseDigitFormat(digits: string): Intl.NumberFormatOptions {
  const [matched, ...counts] = DIGIT_FORMAT.exec(digits || '.') ?? [];
  const [minInteger, minDecimals, maxDecimals] = counts.map((count) =>
    count ? +count : undefined,
  );
  if (!matched || (minDecimals ?? 0) > (maxDecimals ?? Infinity)) {
    throw new RenderError(msg`"${digits}" is not a digit format. Write '1.2-2' for two decimals.`);
  }
  if (Math.max(minInteger ?? 0, maxDecimals ?? minDecimals ?? 0) > MAX_DIGITS) {
    throw new RenderError(msg`"${digits}" asks for more than ${MAX_DIGITS} digits. Ask for fewer.`);
  }
  return {
    minimumIntegerDigits: minInteger || 1,
    minimumFractionDigits: minDecimals,
    maximumFractionDigits: maxDecimals,
  };
}

function getMaxDecimals(options: Intl.NumberFormatOptions, defaultDecimals: number): number {
  return (
    options.maximumFractionDigits ?? Math.max(options.minimumFractionDigits ?? 0, defaultDecimals)
  );
}
