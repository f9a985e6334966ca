/** Matches digits in groups, such as `1,250,000` or India's `12,50,000`. */
const GROUPED = /^[1-9]\d{0,2}([., '’])(?:\d{2,3}\1)*\d{3}$/;
/** Matches the decimal separator and the digits after it. `12,-` has no decimals. */
const DECIMALS = /([.,])(?:(\d*)|[-–])$/;
/** Matches an amount such as `1.250`, which is 1250 in German and 1.25 in English. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** The number of digits that a JavaScript number always holds exactly. */
const MAX_DIGITS = 15;
/** A currency sign, which may name its country, as in `US$`. The sign for cents is not a currency. */
const CURRENCY_SIGN = /^(?:us|ca|au|nz|hk|sg|mx|nt|cn|jp|[acrs])?(?!¢)\p{Sc}$/u;
/**
 * Common currency names and abbreviations. Other words are rejected, because a word such as `k` or
 * `cents` changes the amount.
 */
const CURRENCY_NAME =
  /^(?:euros?|dollars?|pounds?|yen|kr|zł|zl|kč|ft|lei|s?fr|rs|r|rp|rm|rmb|tl|лв|грн|руб|ریال|円|元|원)$/;
/** A word, or a currency sign, with the full stop of an abbreviation. */
const WORD = /[\p{L}\p{Sc}]+(?:(?<=\p{L})\.)?/gu;

/**
 * Parses an amount in any language's notation: `1.250,50 €` and `$1,250.50` both give 1250.5.
 * Returns `undefined` if the text is not a number or is ambiguous.
 */
export function parseAmount(typed: string): number | undefined {
  const { text, isNegative } = splitAmount(typed);
  if (AMBIGUOUS.test(text)) return undefined;
  const [ending = '', separator, decimals = ''] =
    (!GROUPED.test(text) && DECIMALS.exec(text)) || [];
  const whole = text.slice(0, text.length - ending.length);
  const isWhole = /^\d*$/.test(whole) || (GROUPED.test(whole) && !whole.includes(separator));
  const digits = whole.replace(/\D/g, '');
  const count = digits.length + decimals.length;
  if (!isWhole || !count || count > MAX_DIGITS) return undefined;
  return Number(`${isNegative ? '-' : ''}${digits || 0}.${decimals || 0}`);
}

/** Whether an amount is a different number in different languages, as `1.250` is. */
export function isAmbiguousAmount(typed: string): boolean {
  return AMBIGUOUS.test(splitAmount(typed).text);
}

/** Removes the sign and the currency: `EUR -12,50` gives the text `12,50` and `isNegative`. */
function splitAmount(typed: string): { text: string; isNegative: boolean } {
  const signed = toAscii(typed)
    .replace(WORD, (word: string, at: number, all: string) => {
      const isBetweenDigits = /\d/.test(all.slice(0, at)) && /\d/.test(all.slice(at));
      return !isBetweenDigits && isCurrency(word) ? '' : word;
    })
    .trim();
  return { text: signed.replace(/^[-−+] */, ''), isNegative: /^[-−]/.test(signed) };
}

/** Converts the digits and separators of any script: `١٢٫٥` and `１２．５` both become `12.5`. */
function toAscii(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, (digit) => String(getDigitValue(digit)))
    .replace(/[٫。]/g, '.')
    .replace(/[،、]/g, ',')
    .replace(/٬/g, "'")
    .replace(/\p{Bidi_Control}/gu, '');
}

/** Unicode has each script's digits in a run from 0 to 9, and some runs follow each other. */
function getDigitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let digitsBefore = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - digitsBefore - 1))) digitsBefore++;
  return digitsBefore % 10;
}

function isCurrency(word: string): boolean {
  const name = word.toLowerCase();
  return (
    CURRENCY_SIGN.test(name) ||
    CURRENCY_NAME.test(name.replace('.', '')) ||
    Intl.supportedValuesOf('currency').includes(name.toUpperCase())
  );
}
