/** Digits in groups, all with the same mark. In India the groups before the last have two. */
const GROUPED = /^[1-9]\d{0,2}([., '’])(?:\d{2,3}\1)*\d{3}$/;
/** A last mark, and the decimals after it. `12,-` has none. */
const DECIMALS = /([.,])(?:(\d*)|[-–])$/;
/** One mark before three digits: a thousand and more in some languages, and about one in others. */
const TWO_MEANINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A number keeps this many digits exactly. */
const MOST_DIGITS = 15;
/** A currency sign, which may name its country, as in `US$`. The sign for cents is not a currency. */
const CURRENCY_SIGN = /^(?:us|ca|au|nz|hk|sg|mx|nt|cn|jp|[acrs])?(?!¢)\p{Sc}$/u;
/** The usual names and abbreviations. Other words are refused, since `k` or `cents` change the amount. */
const CURRENCY_NAME =
  /^(?:euros?|dollars?|pounds?|yen|kr|zł|zl|kč|ft|lei|s?fr|rs|r|rp|rm|rmb|tl|лв|грн|руб|ریال|円|元|원)$/;
/** A word, or a currency sign, with the full stop of an abbreviation. */
const WORD = /[\p{L}\p{Sc}]+(?:(?<=\p{L})\.)?/gu;

/** The number that an agent has typed, in any language. Nothing, if it has no meaning or two. */
export function readAmount(typed: string): number | undefined {
  const { text, isNegative } = splitAmount(typed);
  if (TWO_MEANINGS.test(text)) return undefined;
  const [ending = '', mark, decimals = ''] = (!GROUPED.test(text) && DECIMALS.exec(text)) || [];
  const whole = text.slice(0, text.length - ending.length);
  const isWhole = /^\d*$/.test(whole) || (GROUPED.test(whole) && !whole.includes(mark));
  const digits = whole.replace(/\D/g, '');
  const count = digits.length + decimals.length;
  if (!isWhole || !count || count > MOST_DIGITS) return undefined;
  return Number(`${isNegative ? '-' : ''}${digits || 0}.${decimals || 0}`);
}

/** Whether an amount is a different number in different languages, as `1.250` is. */
export function hasTwoMeanings(typed: string): boolean {
  return TWO_MEANINGS.test(splitAmount(typed).text);
}

/** Takes the sign and the currency off an amount: `EUR -12,50` is negative, with the text `12,50`. */
function splitAmount(typed: string): { text: string; isNegative: boolean } {
  const signed = typed
    .normalize('NFKC')
    .replace(WORD, (word: string, at: number, all: string) => {
      const isBetweenDigits = /\d/.test(all.slice(0, at)) && /\d/.test(all.slice(at));
      return !isBetweenDigits && isCurrency(word) ? '' : word;
    })
    .trim();
  return { text: signed.replace(/^[-−+] */, ''), isNegative: /^[-−]/.test(signed) };
}

function isCurrency(word: string): boolean {
  const name = word.toLowerCase();
  return (
    CURRENCY_SIGN.test(name) ||
    CURRENCY_NAME.test(name.replace('.', '')) ||
    Intl.supportedValuesOf('currency').includes(name.toUpperCase())
  );
}
