import { DEFAULT_CURRENCY_CODE, inject } from '@angular/core';
import { excerpt } from '../../../values/to-primitive';
import { ValueSettings } from '../../../values/value-settings';
import { DIGITS, formatDecimal, formatMoney, formatShare } from '../languages/format-number';
import { readLanguage } from '../languages/language';
import { LibraryPipe } from '../library-pipe';
import { readInput, readText } from '../pipe-input';

export const MAX_DIGITS = 20;
const HAS_DIGIT_FORMAT = /^\d*\.\d/;

abstract class DigitsPipe extends LibraryPipe {
  readonly input = 'number';
  readonly needs = [1];

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): string | undefined {
    const [digits, locale] = args;
    const number = readNumber(value);
    if (number === undefined) return undefined;
    return this.format(number, readLanguage(locale, settings.locale), readDigits(digits));
  }

  protected abstract readonly format: typeof formatDecimal;
}

/** `number: digits : locale`. */
export class Decimal extends DigitsPipe {
  protected readonly format = formatDecimal;
}

/** `percent: digits : locale`. */
export class Percent extends DigitsPipe {
  protected readonly format = formatShare;
}

/** `currency: code : display : digits : locale`. */
export class Currency extends LibraryPipe {
  readonly input = 'number';
  readonly needs = [0, 3];
  private readonly defaultCode = injectCurrencyCode();

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): string | undefined {
    const [code, display, digits, locale] = args;
    const amount = readNumber(value);
    if (amount === undefined) return undefined;
    if ([code, display].some((each) => typeof each === 'string' && HAS_DIGIT_FORMAT.test(each))) {
      throw new Error(`The digits come third. Write currency:'EUR':'symbol':'1.2-2'.`);
    }
    return formatMoney(amount, readLanguage(locale, settings.locale), {
      currency: readCurrency(readText(code, 'currency', 'EUR') ?? this.defaultCode),
      display: readDisplay(display),
      digits: readDigits(digits),
    });
  }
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

/** The number that a pipe works on, or `undefined` if the value is missing. */
export function readNumber(value: unknown): number | undefined {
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
  const [matched, whole = '1', fewest = '0', most = fewest] = DIGITS.exec(digits) ?? [];
  if (!matched || +fewest > +most) {
    throw new Error(`"${digits}" is not a digit format. Write '1.2-2' for two decimals.`);
  }
  if (+whole > MAX_DIGITS || +most > MAX_DIGITS) {
    throw new Error(`"${digits}" asks for more than ${MAX_DIGITS} digits. Ask for fewer.`);
  }
  return digits;
}
