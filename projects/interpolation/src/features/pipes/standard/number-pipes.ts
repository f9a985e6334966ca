import { getNumberOfCurrencyDigits } from '@angular/common';
import { DEFAULT_CURRENCY_CODE, inject } from '@angular/core';
import { ValueSettings } from '../../../values/value-settings';
import { FormattedNumber } from '../../kinds/formatted-number';
import { DIGITS, formatDecimal, formatMoney, formatShare } from '../languages/format-number';
import { readLanguage } from '../languages/language';
import { LibraryPipe } from '../library-pipe';
import { readNumber, readText } from '../pipe-input';

export const MAX_DIGITS = 20;
const HAS_DIGIT_FORMAT = /^\d*\.\d/;

const DIGITS_AND_LANGUAGE = [{ name: 'digits' }, { name: 'language', isNeeded: true }];
/** What `number` shows at most, unless it is told otherwise. */
const USUAL_DECIMALS = 3;

/** `number: digits : locale`. */
export class Decimal extends LibraryPipe {
  readonly input = 'number';
  readonly parameters = DIGITS_AND_LANGUAGE;

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): unknown {
    const number = readNumber(value);
    if (number === undefined) return undefined;
    const digits = readDigits(args[0]);
    const text = formatDecimal(number, readLanguage(args[1], settings.locale), digits);
    return new FormattedNumber(text, number, mostDecimals(digits, USUAL_DECIMALS));
  }
}

/** `percent: digits : locale`. What it gives is text: beside `10`, 15% is neither 15 nor 0.15. */
export class Percent extends LibraryPipe {
  readonly input = 'number';
  readonly parameters = DIGITS_AND_LANGUAGE;

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): string | undefined {
    const number = readNumber(value);
    if (number === undefined) return undefined;
    return formatShare(number, readLanguage(args[1], settings.locale), readDigits(args[0]));
  }
}

/** `currency: code : display : digits : locale`. */
export class Currency extends LibraryPipe {
  readonly input = 'number';
  readonly parameters = [
    { name: 'code', isNeeded: true },
    { name: 'display' },
    { name: 'digits' },
    { name: 'language', isNeeded: true },
  ];
  private readonly defaultCode = injectCurrencyCode();

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): unknown {
    const [code, display, digits, locale] = args;
    const amount = readNumber(value);
    if (amount === undefined) return undefined;
    if ([code, display].some((each) => typeof each === 'string' && HAS_DIGIT_FORMAT.test(each))) {
      throw new Error(`The digits come third. Write currency:'EUR':'symbol':'1.2-2'.`);
    }
    const money = {
      currency: readCurrency(readText(code, 'currency', 'EUR') ?? this.defaultCode),
      display: readDisplay(display),
      digits: readDigits(digits),
    };
    const text = formatMoney(amount, readLanguage(locale, settings.locale), money);
    const decimals = mostDecimals(money.digits, getNumberOfCurrencyDigits(money.currency));
    return new FormattedNumber(text, amount, decimals);
  }
}

function mostDecimals(digits: string | undefined, usual: number): number {
  const [, , fewest = 0, most] = DIGITS.exec(digits ?? '') ?? [];
  return most ? +most : Math.max(+fewest, usual);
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

/** The app's currency. A bare injector has no root to provide Angular's default. */
export function injectCurrencyCode(): string {
  return inject(DEFAULT_CURRENCY_CODE, { optional: true }) ?? 'USD';
}

function readDisplay(display: unknown): string {
  if (typeof display === 'boolean') return display ? 'symbol' : 'code';
  if (display === '' || display === ' ') return display;
  return readText(display, 'currency display', 'symbol') ?? 'symbol';
}

function readDigits(argument: unknown): string | undefined {
  const digits = readText(argument, 'digits', '1.2-2');
  if (digits === undefined) return undefined;
  const [matched, whole = '1', fewest = '0', most = fewest] = DIGITS.exec(digits) ?? [];
  if (!matched || +fewest > +most) {
    throw new Error(`"${digits}" is not a digit format. Write '1.2-2' for two decimals.`);
  }
  if (+whole > MAX_DIGITS || +most > MAX_DIGITS) {
    throw new Error(`"${digits}" asks for more than ${MAX_DIGITS} digits. Ask for fewer.`);
  }
  return digits;
}
