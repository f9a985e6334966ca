// How `<` and `>` compare two texts. Alphabetical order would put `9:00` after `17:00`, so times,
// versions and postcodes each have their own rule. Texts whose order is unclear are not compared.

/** Two primitives that are in the same order as the two texts. */
type OrderedPair = [number, number] | [string, string];

const TIME_OF_DAY =
  /^(\d+)(?=:|\s?[ap])(?::([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?\s?(?:([ap])\.?m\.?)?$/i;

const DOTTED_NUMBERS = /^v?(\d+(?:\.\d+)*)([-+][a-z][\w.+-]*)?$/i;
/** `1.2` may be a decimal number, but `v1.2` and `1.2.0` cannot be. */
const CLEARLY_VERSION = /^v\d|^\d+\.\d+\.\d/i;
/** `1.3.2025`, `01.03.25` and `1.200.000` have the shape of a version, but are days and amounts. */
const DAY_OR_AMOUNT =
  /^(?:\d\d?\.\d\d?\.(?:19|20)\d\d|(?:\d\d\.\d|\d\.0|0\d\.)\d\.\d\d|[1-9]\d{0,2}(?:\.\d{3})+)$/;
/** A version has no leading zeros, so `01.03.25` does not match. */
const DAY_OR_VERSION = /^[1-9]\d\.[1-9]\d\.[1-9]\d$/;
/** `5.3.25` and `2025.3.5` may be days. `2.0.0`, `1.2.3` and `v5.3.25` cannot. */
const MAY_BE_DAY = /^(?:[1-9]\d?\.[1-9]\d?\.\d\d|\d{4}\.\d\d?\.\d\d?)$/;

/** The area of a postcode, with or without a part such as `-1234` or ` AB` after it. */
const POSTCODE = /^(\d{4,5})(?:-\d{3}|(?<=\d{5})-\d{4}| ?[A-Z]{2})?$/;

/** A single letter, as in `company < 'M'`, can only ask for alphabetical order. */
const ONE_LETTER = /^\p{L}$/u;
/** Text that starts with a digit, or with symbols and then a digit, as `$900` does. */
const STARTS_WITH_DIGIT = /^[^\p{L}\d]*\d/u;
/** Formats that sort wrongly as text, such as `01.03.2025`, `03/2025`, `01:00 PM` and `-1,5`. */
const NOT_SORTABLE =
  /^\s*(?:\d\d?(?:\/\d|[.-]\d{4}|\.\d\d?\.$|[.-]\d\d?[.-]\d\d)|[-−])|\d\s*[ap]\.?m\b/i;

/** Orders two times of day, two versions, or a postcode and its area. */
export function orderByNotation(a: string, b: string): OrderedPair | undefined {
  return orderTimes(a, b) ?? orderVersions(a, b) ?? orderPostcodes(a, b);
}

/** Orders texts alphabetically. If one starts with a digit, both must have digits in the same places. */
export function orderAlphabetically(a: string, b: string): OrderedPair | undefined {
  if (ONE_LETTER.test(a) || ONE_LETTER.test(b)) return [a, b];
  if (!STARTS_WITH_DIGIT.test(a) && !STARTS_WITH_DIGIT.test(b)) return [a, b];
  const haveSameShape = a.replace(/\d/g, '0') === b.replace(/\d/g, '0');
  return haveSameShape && !NOT_SORTABLE.test(a) ? [a, b] : undefined;
}

function orderTimes(a: string, b: string): OrderedPair | undefined {
  const [first, second] = [a, b].map(toSecondsOfDay);
  return first === undefined || second === undefined ? undefined : [first, second];
}

function toSecondsOfDay(text: string): number | undefined {
  const [, hours, minutes = 0, seconds = 0, amPm] = TIME_OF_DAY.exec(text) ?? [];
  if (!hours || (amPm && +hours > 12)) return undefined;
  const hour = amPm ? (+hours % 12) + (/p/i.test(amPm) ? 12 : 0) : +hours;
  return (hour * 60 + +minutes) * 60 + +seconds;
}

function orderVersions(a: string, b: string): OrderedPair | undefined {
  if (!CLEARLY_VERSION.test(a) && !CLEARLY_VERSION.test(b)) return undefined;
  if (isDayOrAmount(a, b) || isDayOrAmount(b, a)) return undefined;
  const [first, second] = [DOTTED_NUMBERS.exec(a), DOTTED_NUMBERS.exec(b)];
  if (!first || !second) return undefined;
  const [firstNumbers, secondNumbers] = [first[1].split('.'), second[1].split('.')];
  for (let index = 0; index < Math.max(firstNumbers.length, secondNumbers.length); index++) {
    const [one, other] = [+(firstNumbers[index] ?? 0), +(secondNumbers[index] ?? 0)];
    if (one !== other) return [one, other];
  }
  // Projects differ on whether a suffix, as in `1.2.0-beta`, comes before or after `1.2.0`.
  return first[2] === second[2] ? [0, 0] : undefined;
}

/** `10.10.10` may be a day or a version. Beside a text that can only be a version, it is one too. */
function isDayOrAmount(text: string, other: string): boolean {
  const isOtherVersion =
    CLEARLY_VERSION.test(other) && !MAY_BE_DAY.test(other) && !DAY_OR_AMOUNT.test(other);
  return DAY_OR_AMOUNT.test(text) && !(isOtherVersion && DAY_OR_VERSION.test(text));
}

/** Only the areas are compared, so `19999-1234` is within the range that ends at `19999`. */
function orderPostcodes(a: string, b: string): OrderedPair | undefined {
  const [first, second] = [POSTCODE.exec(a)?.[1], POSTCODE.exec(b)?.[1]];
  if (!first || first.length !== second?.length) return undefined;
  return first === a || second === b ? [first, second] : undefined;
}
