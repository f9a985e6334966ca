import { formatCurrency, formatNumber, formatPercent, getCurrencySymbol } from '@angular/common';
import { DEFAULT_CURRENCY_CODE, PipeTransform, inject } from '@angular/core';
import { PIPE_CONFIG } from '../pipe-config';
import { excerpt, readInput, readLocale, readText } from './pipe-input';

export const MAX_DIGITS = 20;

abstract class DigitsPipe implements PipeTransform {
  private readonly locale = inject(PIPE_CONFIG).locale;

  transform(value: unknown, digits?: unknown, locale?: unknown): string | undefined {
    const number = readNumber(value);
    if (number === undefined) return undefined;
    return this.format(number, readLocale(locale, this.locale), readDigits(digits));
  }

  protected abstract readonly format: typeof formatNumber;
}

/** `number: digits : locale`. */
export class Decimal extends DigitsPipe {
  protected readonly format = formatNumber;
}

/** `percent: digits : locale`. */
export class Percent extends DigitsPipe {
  protected readonly format = formatPercent;
}

/** `currency: code : display : digits : locale`. */
export class Currency implements PipeTransform {
  private readonly locale = inject(PIPE_CONFIG).locale;
  private readonly defaultCode = injectCurrencyCode();

  transform(value: unknown, ...[code, display, digits, locale]: unknown[]): string | undefined {
    const amount = readNumber(value);
    if (amount === undefined) return undefined;
    const inLocale = readLocale(locale, this.locale);
    const currency = readText(code, 'currency', 'EUR') ?? this.defaultCode;
    // Angular looks the code up in plain objects.
    if (currency in Object.prototype) {
      throw new Error(`"${currency}" is not a currency. Write a code such as 'EUR'.`);
    }
    // Angular inserts the sign with `replace`, to which `$&` and `$$` are special.
    const sign = readSign(display, currency, inLocale).replaceAll('$', '$$$$');
    return formatCurrency(amount, inLocale, sign, currency, readDigits(digits));
  }
}

/** The app's currency. A bare injector has no root to provide Angular's default. */
export function injectCurrencyCode(): string {
  return inject(DEFAULT_CURRENCY_CODE, { optional: true }) ?? 'USD';
}

function readSign(display: unknown, currency: string, locale: string): string {
  if (display === '') return '';
  const style = typeof display === 'boolean' ? (display ? 'symbol' : 'code') : display;
  const text = readText(style, 'currency display', 'symbol') ?? 'symbol';
  if (text === 'symbol') return getCurrencySymbol(currency, 'wide', locale);
  if (text === 'symbol-narrow') return getCurrencySymbol(currency, 'narrow', locale);
  return text === 'code' ? currency : text;
}

function readNumber(value: unknown): number | undefined {
  const input = readInput(value);
  if (input === undefined) return undefined;
  const number = typeof input === 'boolean' ? NaN : Number(input);
  if (Number.isNaN(number)) {
    throw new Error(`${excerpt(input)} is not a number. Remove the pipe to print it as it is.`);
  }
  if (typeof input !== 'number' && Math.abs(number) > Number.MAX_SAFE_INTEGER) {
    throw new Error(`${excerpt(input)} has too many digits to format. Remove the pipe.`);
  }
  return number;
}

function readDigits(argument: unknown): string | undefined {
  const digits = readText(argument, 'digits', '1.2-2');
  if (digits === undefined) return undefined;
  const [matched, whole = '1', fewest = '0', most = fewest] =
    /^(\d+)?\.(?:(\d+)(?:-(\d+))?)?$/.exec(digits) ?? [];
  if (!matched || +fewest > +most) {
    throw new Error(`"${digits}" is not a digit format. Write '1.2-2' for two decimals.`);
  }
  if (+whole > MAX_DIGITS || +most > MAX_DIGITS) {
    throw new Error(`"${digits}" asks for more than ${MAX_DIGITS} digits. Ask for fewer.`);
  }
  return digits;
}
