import { excerpt } from '../../../values/to-primitive';
import { DateValue } from './date-value';
import { readIsoDate } from './read-iso-date';

const QUARTER_HOUR = 900_000;
/** Unix time in seconds, from 2001 to 2099. As milliseconds, it would be early 1970. */
const [FIRST_SECOND, LAST_SECOND] = [1e9, 4.1e9];
/** The years 1 to 9999. Microseconds lie far past them. */
const [FIRST_INSTANT, LAST_INSTANT] = [-62_135_596_800_000, 253_402_300_800_000];
const DAY_IN_DIGITS = /^(?:19|20)\d{6}$/;

/** The instant that a number stands for, unless it looks like a date in another unit. */
export function readMilliseconds(number: number): DateValue {
  const mistake = findMistake(number);
  if (mistake) throw new Error(`${excerpt(number)} ${mistake}`);
  return new DateValue('instant', number);
}

function findMistake(number: number): string | undefined {
  if (!(number >= FIRST_INSTANT && number < LAST_INSTANT)) {
    return 'is not a real date. The app must give it in milliseconds.';
  }
  // A real date in early 1970, such as a birthday, is midnight in some zone.
  if (number % QUARTER_HOUR === 0 || number > LAST_SECOND) return undefined;
  if (number >= FIRST_SECOND) {
    return 'looks like a time in seconds, but a date needs milliseconds. The app must multiply it by 1000.';
  }
  const isDay = DAY_IN_DIGITS.test(`${number}`) && readIsoDate(`${number}`);
  return isDay
    ? 'looks like a day in digits. The app must give it as a day: 2025-03-05.'
    : undefined;
}
