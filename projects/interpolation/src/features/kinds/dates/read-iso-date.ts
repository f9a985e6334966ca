import { readOffset } from './read-zone';
import { DAY } from './time-zone';

/** An ISO 8601 date, taken apart. */
export interface IsoDate {
  /** The date and time as written, in milliseconds as if they were in UTC. */
  readonly clock: number;
  /** Minutes east of UTC, if an offset is written. */
  readonly offset: number | undefined;
}

/** A year, a month or a day. Only a day can have a time, or the phone number `0301 1234` would be one. */
const ISO_DATE = /^(\d{4})(?:-(\d\d)|(-?)(\d\d)\3(\d\d)(?:[T ](.+))?)?$/i;
const TIME =
  /^(\d\d)(?::?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d{1,3})\d*)?)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/i;
/** `Date.UTC` takes the years up to 99 for 19xx, so it is asked 400 years later: this many days. */
const FOUR_CENTURIES = 146_097;

/** Reads an ISO 8601 date, if the text is one and that day exists. */
export function readIsoDate(text: string): IsoDate | undefined {
  const date = ISO_DATE.exec(text);
  if (!date) return undefined;
  const [, year, loneMonth = '01', , month = loneMonth, day = '01', timeText = '00'] = date;
  const time = TIME.exec(timeText);
  if (!time) return undefined;

  const midnight = Date.UTC(+year + 400, +month - 1, +day);
  const { 1: hours, 2: minutes = 0, 3: seconds = 0, 4: fraction = '', 5: zone } = time;
  const sinceMidnight =
    ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0');
  const offset = zone?.length > 1 ? readOffset(zone) : zone ? 0 : undefined;

  const exists = new Date(midnight).getUTCMonth() === +month - 1 && sinceMidnight <= DAY;
  if (!exists || (zone && offset === undefined)) return undefined;
  return { clock: midnight - FOUR_CENTURIES * DAY + sinceMidnight, offset };
}
