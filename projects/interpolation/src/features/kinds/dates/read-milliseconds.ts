import { MINUTE } from '../../../values/print-date';
import { excerpt } from '../../../values/to-primitive';
import { DateValue } from './date-value';
import { readIsoDate } from './read-iso-date';
import { DAY } from './time-zone';

/** The year 2099 as Unix time in seconds. As milliseconds, it is in February 1970. */
const LAST_SECOND = 4.1e9;
/** The years 1 to 9999. Microseconds lie far past them. */
const [FIRST_INSTANT, LAST_INSTANT] = [-62_135_596_800_000, 253_402_300_800_000];
const DAY_IN_DIGITS = /^(?:19|20)\d{6}$/;

/** The instant that a number stands for, unless it looks like a date in another unit. */
export function readMilliseconds(number: number): DateValue {
  const mistake = findMistake(number);
  if (mistake) throw new Error(`${excerpt(number)} ${mistake}`);
  // Less than a day may be a length of time, as in `elapsed | date:'mm:ss'`.
  const mayBeSeconds = Math.abs(number) > DAY && Math.abs(number) <= LAST_SECOND;
  if (!mayBeSeconds || number % DAY === 0) return new DateValue('instant', number);
  // A real date this close to 1970 is a birthday, which is midnight in UTC or in the reader's zone.
  return new DateValue('instant', number, 0, (zone) => {
    if ((number + zone(number) * MINUTE) % DAY === 0) return;
    throw new Error(
      `${excerpt(number)} looks like a time in seconds, but a date needs milliseconds. The app must multiply it by 1000.`,
    );
  });
}

function findMistake(number: number): string | undefined {
  if (!(number >= FIRST_INSTANT && number < LAST_INSTANT)) {
    return 'is not a real date. The app must give it in milliseconds.';
  }
  const isDay = DAY_IN_DIGITS.test(`${number}`) && readIsoDate(`${number}`);
  return isDay
    ? 'looks like a day in digits. The app must give it as a day: 2025-03-05.'
    : undefined;
}
