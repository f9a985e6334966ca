import { DEFAULT_CURRENCY_CODE, inject } from '@angular/core';
import { Parameter } from '../../../compile/registered-pipe';
import { Message, RenderError, msg } from '../../../errors/message';
import { FormattedNumber } from '../../../kinds/formatted-number';
import { findNearest } from '../../../names/find-nearest';
import { CallOptions } from '../../../values/call-options';
import { memoize } from '../../../values/memoize';
import { FormatPipe } from '../format-pipe';
import { toNumberInput, toTextArgument } from '../library-pipe';
import { resolveLocale } from '../locales/locale';
import {
  DISPLAYS,
  NumberFormat,
  getCurrencyFormat,
  getDecimalFormat,
  getPercentPrinter,
} from '../locales/number-formats';

const HAS_DIGIT_FORMAT = /^\d*\.\d/;
/** Words that other tools use for a currency's display. They are never a real currency sign. */
const DISPLAY_KEYWORD = /symbol|narrow|^(?:code|iso|name|wide|short|long|none)$/i;

/** Returns a pattern for a sign such as `€`, a code such as `EUR`, or a word such as `euros`. */
const getCurrencySigns = /* @__PURE__ */ memoize((acceptedCode: string) => {
  const codes = Intl.supportedValuesOf('currency').filter((code) => code !== acceptedCode);
  return new RegExp(
    `\\p{Sc}|^(?:${codes.join('|')}|(?:[Ee]uro|[Dd]ollar|[Pp]ound|[Yy]en)s?)$`,
    'u',
  );
});

type NumberPrinter = (number: number) => FormattedNumber | string;

abstract class NumberPipe extends FormatPipe<number> {
  readonly input = 'number';
  readonly formatsNumber = true;
  readonly parameters: readonly Parameter[] = [
    { name: msg`digits`, affectsResult: true },
    { name: msg`language`, affectsResult: true },
  ];
  protected readonly toInput = toNumberInput;
}

/** `number: digits : locale`. */
export class Decimal extends NumberPipe {
  protected prepare([digits, locale]: unknown[], options: CallOptions): NumberPrinter {
    return keepingNumber(getDecimalFormat(resolveLocale(locale, options), toDigitFormat(digits)));
  }
}

/**
 * `percent: digits : locale`. The result is plain text and not a `FormattedNumber`, because it is
 * unclear whether 15% should count as 15 or as 0.15 in a comparison.
 */
export class Percent extends NumberPipe {
  protected prepare([digits, locale]: unknown[], options: CallOptions): NumberPrinter {
    return getPercentPrinter(resolveLocale(locale, options), toDigitFormat(digits));
  }

  getSign(): RegExp {
    return /[%％]/;
  }
}

/** `currency: code : display : digits : locale`. */
export class Currency extends NumberPipe {
  override readonly parameters = [
    { name: msg`code`, affectsResult: true },
    { name: msg`display` },
    { name: msg`digits`, affectsResult: true },
    { name: msg`language`, affectsResult: true },
  ];
  private readonly defaultCode = injectCurrencyCode();

  protected prepare(args: unknown[], options: CallOptions): NumberPrinter {
    const code = toTextArgument(args[0], msg`currency`, 'EUR') ?? this.defaultCode;
    const display = toDisplay(args[1]);
    if (HAS_DIGIT_FORMAT.test(code) || HAS_DIGIT_FORMAT.test(display)) {
      throw new RenderError(msg`The digits come third. Write currency:'EUR':'symbol':'1.2-2'.`);
    }
    const language = resolveLocale(args[3], options);
    return keepingNumber(getCurrencyFormat(language, code, display, toDigitFormat(args[2])));
  }

  getSign(code: unknown = this.defaultCode, display: unknown): RegExp | undefined {
    if (display === '' || display === ' ') return undefined;
    // Many currencies have the sign `$`, so `$5.00 USD` is deliberate.
    const isDollar = typeof code === 'string' && code.endsWith('D') && display !== 'code';
    return getCurrencySigns(isDollar ? code : '');
  }

  getWarning(_: CallOptions, ...args: unknown[]): Message | undefined {
    const [display, known] = [toDisplay(args[1]), Object.keys(DISPLAYS)];
    const looksLikeKeyword = DISPLAY_KEYWORD.test(display) || findNearest(display, known);
    if (!looksLikeKeyword || known.includes(display)) return undefined;
    return msg`"${display}" would be sent as the currency's sign. Write one of: ${known.join(', ')}.`;
  }
}

/** Injects the app's currency. An injector without a root does not have Angular's default. */
export function injectCurrencyCode(): string {
  return inject(DEFAULT_CURRENCY_CODE, { optional: true }) ?? 'USD';
}

function keepingNumber({ print, decimals }: NumberFormat): NumberPrinter {
  return (number) => new FormattedNumber(print(number), number, decimals);
}

function toDisplay(display: unknown): string {
  if (typeof display === 'boolean') return display ? 'symbol' : 'code';
  if (display === '' || display === ' ') return display;
  return toTextArgument(display, msg`currency display`, 'symbol') ?? 'symbol';
}

function toDigitFormat(argument: unknown): string {
  return toTextArgument(argument, msg`digits`, '1.2-2') ?? '';
}
