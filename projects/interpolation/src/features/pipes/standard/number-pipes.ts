import { DEFAULT_CURRENCY_CODE, inject } from '@angular/core';
import { findNearest } from '../../../check/find-nearest';
import { CallOptions } from '../../../values/call-options';
import { FormattedNumber } from '../../kinds/formatted-number';
import { readLanguage } from '../languages/language';
import { DISPLAYS, prepareDecimal, prepareMoney, prepareShare } from '../languages/prepare-number';
import { LibraryPipe } from '../library-pipe';
import { readNumber, readText } from '../pipe-input';

const HAS_DIGIT_FORMAT = /^\d*\.\d/;
/** What other tools call a display. No currency has such a sign. */
const NAMES_A_DISPLAY = /symbol|narrow|^(?:code|iso|name|wide|short|long|none)$/i;
const DIGITS_AND_LANGUAGE = [
  { name: 'digits', isNeeded: true },
  { name: 'language', isNeeded: true },
];

/** `number: digits : locale`. */
export class Decimal extends LibraryPipe {
  readonly input = 'number';
  readonly parameters = DIGITS_AND_LANGUAGE;

  transform(options: CallOptions, value: unknown, ...args: unknown[]): FormattedNumber | undefined {
    const number = readNumber(value);
    if (number === undefined) return undefined;
    const { print, decimals } = prepareDecimal(readLanguage(args[1], options), readDigits(args[0]));
    return new FormattedNumber(print(number), number, decimals);
  }
}

/** `percent: digits : locale`. What it gives is text: beside `10`, 15% is neither 15 nor 0.15. */
export class Percent extends LibraryPipe {
  readonly input = 'number';
  readonly parameters = DIGITS_AND_LANGUAGE;

  transform(options: CallOptions, value: unknown, ...args: unknown[]): string | undefined {
    const number = readNumber(value);
    if (number === undefined) return undefined;
    return prepareShare(readLanguage(args[1], options), readDigits(args[0]))(number);
  }
}

/** `currency: code : display : digits : locale`. */
export class Currency extends LibraryPipe {
  readonly input = 'number';
  readonly parameters = [
    { name: 'code', isNeeded: true },
    { name: 'display' },
    { name: 'digits', isNeeded: true },
    { name: 'language', isNeeded: true },
  ];
  private readonly defaultCode = injectCurrencyCode();

  transform(options: CallOptions, value: unknown, ...args: unknown[]): FormattedNumber | undefined {
    const amount = readNumber(value);
    if (amount === undefined) return undefined;
    const code = readText(args[0], 'currency', 'EUR') ?? this.defaultCode;
    const display = readDisplay(args[1]);
    if (HAS_DIGIT_FORMAT.test(code) || HAS_DIGIT_FORMAT.test(display)) {
      throw new Error(`The digits come third. Write currency:'EUR':'symbol':'1.2-2'.`);
    }
    const { print, decimals } = prepareMoney(
      readLanguage(args[3], options),
      code,
      display,
      readDigits(args[2]),
    );
    return new FormattedNumber(print(amount), amount, decimals);
  }

  doubt(_: CallOptions, ...args: unknown[]): string | undefined {
    const [display, known] = [readDisplay(args[1]), Object.keys(DISPLAYS)];
    const isSlip = NAMES_A_DISPLAY.test(display) || findNearest(display, known);
    if (!isSlip || known.includes(display)) return undefined;
    return `"${display}" would be sent as the currency's sign. Write one of: ${known.join(', ')}.`;
  }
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

function readDigits(argument: unknown): string {
  return readText(argument, 'digits', '1.2-2') ?? '';
}
