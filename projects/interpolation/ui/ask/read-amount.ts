/** Digits in groups, all with the same mark. In India the groups before the last have two. */
const GROUPED = /^[1-9]\d{0,2}([., '’])(?:\d{2,3}\1)*\d{3}$/;
/** A last mark, and the decimals after it. `12,-` has none. */
const DECIMALS = /([.,])(?:(\d*)|[-–])$/;
/** One mark before three digits: a thousand and more in some languages, and about one in others. */
const TWO_MEANINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A number keeps this many digits exactly. */
const MOST_DIGITS = 15;

/** The number that an agent has typed, in any language. Nothing, if it has no meaning or two. */
export function readAmount(typed: string): number | undefined {
  const signed = typed
    .normalize('NFKC')
    .replace(/\p{Sc}/gu, '')
    .trim();
  const text = signed.replace(/^[-−+] */, '');
  if (TWO_MEANINGS.test(text)) return undefined;
  const [ending = '', mark, decimals = ''] = (!GROUPED.test(text) && DECIMALS.exec(text)) || [];
  const whole = text.slice(0, text.length - ending.length);
  const isWhole = /^\d*$/.test(whole) || (GROUPED.test(whole) && !whole.includes(mark));
  const digits = whole.replace(/\D/g, '');
  const count = digits.length + decimals.length;
  if (!isWhole || !count || count > MOST_DIGITS) return undefined;
  return Number(`${/^[-−]/.test(signed) ? '-' : ''}${digits || 0}.${decimals || 0}`);
}
