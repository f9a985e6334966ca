import { CallOptions } from '../../../values/call-options';
import { excerpt } from '../../../values/to-primitive';
import { DateValue } from '../../kinds/dates/date-value';
import { findTimeZone } from '../../kinds/dates/time-zone';
import { LibraryPipe } from '../library-pipe';
import { readDate, readNumber } from '../pipe-input';

const MOST_DAYS = 1_000_000;

/** `addDays: n`. */
export class AddDays extends LibraryPipe {
  readonly input = 'date';
  readonly parameters = [{ name: 'days', takes: 'number', isNeeded: true }] as const;

  transform(_: CallOptions, value: unknown, ...args: unknown[]): DateValue | undefined {
    if (!args.length) throw new Error('Give the number of days, as in addDays:14.');
    const days = readNumber(args[0]);
    if (days === undefined) return undefined;
    if (!Number.isInteger(days) || Math.abs(days) > MOST_DAYS) {
      throw new Error(`${excerpt(days)} is not a usable number of days. Write a whole one.`);
    }
    return readDate(value)?.plusDays(days);
  }
}

/** `daysUntil: other`. */
export class DaysUntil extends LibraryPipe {
  readonly input = 'date';
  readonly parameters = [{ name: 'other date', takes: 'date', isNeeded: true }] as const;

  transform(options: CallOptions, value: unknown, ...args: unknown[]): number | undefined {
    if (!args.length) throw new Error('Give the other date, as in daysUntil:order.due.');
    const [from, to] = [readDate(value), readDate(args[0])];
    const zone = findTimeZone(options.timeZone);
    return from && to && to.dayIn(zone) - from.dayIn(zone);
  }
}
