// Dates are calculated with in milliseconds, but an author who writes `due - 7` or
// `due - today > 30` means days. This file tells the two apart.

import { excerpt } from '../../../values/to-primitive';
import { DAY } from './time-zone';

const SECOND = 1000;
const USE_DAYS_UNTIL = 'For the days between two dates, write today | daysUntil:due.';

/** The result of one date minus another. It counts as a number of milliseconds. */
export class Duration {
  constructor(
    readonly milliseconds: number,
    /** Whether one of the two dates is a day without a time. */
    private readonly involvesDay: boolean,
  ) {}

  /** The number to print. It throws if the reader would take the milliseconds for days. */
  toPrinted(): number {
    const { milliseconds } = this;
    if (!milliseconds || (!this.involvesDay && Math.abs(milliseconds) < DAY)) return milliseconds;
    throw new Error(`One date minus another gives milliseconds, not days. ${USE_DAYS_UNTIL}`);
  }

  toString(): string {
    return String(this.milliseconds);
  }
}

/** Throws if a number beside a date or a duration is less than `least`, and so hardly milliseconds. */
export function assertMilliseconds(number: number | bigint, least = SECOND): void {
  if (!number || Math.abs(Number(number)) >= least) return;
  throw new Error(
    `Beside a date, the number ${excerpt(number)} would count as milliseconds. For an earlier day, write date | addDays:-7. ${USE_DAYS_UNTIL}`,
  );
}
