// Numbers that are used as dates or durations count as milliseconds. But `due - 7` is meant as days,
// and some back ends send seconds. This file turns such cases into errors.

import { Message, RenderError, msg } from '../../errors/message';
import { MINUTE } from '../../values/print-date';
import { excerpt } from '../../values/print-value';
import { DateValue } from './date-value';
import { parseIsoDate } from './parse-date';
import { DAY } from './time-zone';

const SECOND = 1000;

/** The result of one date minus another. It counts as a number of milliseconds. */
export class Duration {
  constructor(
    readonly milliseconds: number,
    /** How many of the two dates are a day without a time. */
    readonly datesWithoutTime: number,
  ) {}

  /** Returns the milliseconds to print. Throws if the author probably expected a number of days. */
  toPrinted(): number {
    const { milliseconds } = this;
    if (!milliseconds || (!this.datesWithoutTime && Math.abs(milliseconds) < DAY))
      return milliseconds;
    throw new RenderError(
      msg`One date minus another gives milliseconds, not days. For the days between two dates, write today | daysUntil:due.`,
    );
  }

  toString(): string {
    return String(this.milliseconds);
  }
}

/** Throws if a number that is used with a date or a duration is too small to mean milliseconds. */
export function assertMilliseconds(number: number | bigint, minimum = SECOND): void {
  if (!number || Math.abs(Number(number)) >= minimum) return;
  throw new RenderError(
    msg`Beside a date, the number ${excerpt(number)} would count as milliseconds. For an earlier day, write date | addDays:-7. For the days between two dates, write today | daysUntil:due.`,
  );
}

/** The year 2099 as Unix time in seconds. Read as milliseconds, it is in February 1970. */
const MAX_UNIX_SECONDS = 4.1e9;
/** The years 1 to 9999. A timestamp in microseconds is far outside this range. */
const [FIRST_INSTANT, LAST_INSTANT] = [-62_135_596_800_000, 253_402_300_800_000];
const DAY_IN_DIGITS = /^(?:19|20)\d{6}$/;

/** Converts milliseconds to a date. Throws if the number looks like seconds or like `20250305`. */
export function dateFromMilliseconds(number: number): DateValue {
  const reason = explainIfInvalid(number);
  if (reason) throw new RenderError(reason);
  // A number below one day may be a duration, as in `elapsed | date:'mm:ss'`.
  const mayBeSeconds = Math.abs(number) > DAY && Math.abs(number) <= MAX_UNIX_SECONDS;
  if (!mayBeSeconds || number % DAY === 0) return new DateValue('instant', number);
  // A real date this close to 1970 is a birthday, so it is at midnight in UTC or the reader's zone.
  return new DateValue('instant', number, 0, (zone) => {
    if ((number + zone(number) * MINUTE) % DAY === 0) return;
    throw new RenderError(
      msg`${excerpt(number)} looks like a time in seconds, but a date needs milliseconds. The app must multiply it by 1000.`,
    );
  });
}

function explainIfInvalid(number: number): Message | undefined {
  if (!(number >= FIRST_INSTANT && number < LAST_INSTANT)) {
    return msg`${excerpt(number)} is not a real date. The app must give it in milliseconds.`;
  }
  const isDay = DAY_IN_DIGITS.test(`${number}`) && parseIsoDate(`${number}`);
  return isDay
    ? msg`${excerpt(number)} looks like a day in digits. The app must give it as a day: 2025-03-05.`
    : undefined;
}
