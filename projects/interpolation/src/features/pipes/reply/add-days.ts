import { excerpt } from '../../../values/to-primitive';
import { ValueSettings } from '../../../values/value-settings';
import { laterBy } from '../dates/read-date';
import { findTimeZone } from '../dates/time-zone';
import { LibraryPipe } from '../library-pipe';
import { readNumber } from '../standard/number-pipes';

const MOST_DAYS = 1_000_000;

/** `addDays: n`. */
export class AddDays extends LibraryPipe {
  readonly input = 'date';
  readonly needs = [0];

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): Date | undefined {
    if (!args.length) throw new Error('Give the number of days, as in addDays:14.');
    const days = readNumber(args[0]);
    if (days === undefined) return undefined;
    if (!Number.isInteger(days) || Math.abs(days) > MOST_DAYS) {
      throw new Error(`${excerpt(days)} is not a usable number of days. Write a whole one.`);
    }
    return laterBy(value, days, findTimeZone(settings.timeZone));
  }
}
