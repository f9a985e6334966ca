import { readOffset } from './read-zone';

/** An ISO 8601 date, taken apart. */
export interface IsoDate {
  /** The date and time as written, in milliseconds as if they were in UTC. */
  readonly clock: number;
  /** Minutes east of UTC, if an offset is written. */
  readonly offset: number | undefined;
}

const DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?|(\d\d)(\d\d))?$/;
const TIME = /^(\d\d)(?::?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Reads an ISO 8601 date, if the text is one and that day exists. */
export function readIsoDate(text: string): IsoDate | undefined {
  const [datePart, timePart = '00', extra] = text.split(/[T ]/i, 3);
  const date = DATE.exec(datePart);
  const time = TIME.exec(timePart);
  if (!date || !time || extra !== undefined) return undefined;
  // A time needs a whole day before it, or the phone number `0301 1234` would be a date.
  if (text !== datePart && !(date[3] ?? date[5])) return undefined;

  const month = +(date[2] ?? date[4] ?? 1) - 1;
  const day = new Date(0);
  day.setUTCFullYear(+date[1], month, +(date[3] ?? date[5] ?? 1));
  const [, hours, minutes = '0', seconds = '0', fraction = '', zone] = time;
  const sinceMidnight =
    ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.slice(0, 3).padEnd(3, '0');
  const offset = zone ? readOffset(zone.replace(/z/i, '+00')) : undefined;

  const exists = day.getUTCMonth() === month && sinceMidnight <= 86_400_000;
  if (!exists || (zone && offset === undefined)) return undefined;
  return { clock: day.getTime() + sinceMidnight, offset };
}
