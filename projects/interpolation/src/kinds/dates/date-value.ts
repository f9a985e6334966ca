import { MINUTE } from '../../values/print-date';
import { DAY, TimeZone, offsetAtClock } from './time-zone';

/** The date and time that a clock in some time zone shows. */
export interface Clock {
  /** In milliseconds, as if the clock were in UTC. */
  readonly time: number;
  /** The offset of the time zone, in minutes east of UTC. */
  readonly offset: number;
}

/**
 * A date in one of three forms:
 *
 * - An instant, such as `2025-03-05T14:07Z`. Each time zone shows a different time for it.
 * - A clock time, such as `2025-03-05T14:07`. Every time zone shows it as written.
 * - A day, such as `2025-03-05`. It is like a clock time, but has no time of day to print.
 */
export class DateValue {
  constructor(
    readonly form: 'day' | 'clock time' | 'instant',
    /** In milliseconds. For a day or a clock time, as if it were in UTC. */
    readonly time: number,
    /** Calendar days to add. They are added late, because their length depends on the time zone. */
    private readonly days = 0,
    /** Throws if the value is not a plausible date in the zone that it is used in. */
    private readonly validate?: (zone: TimeZone) => void,
  ) {}

  plusDays(days: number): DateValue {
    return new DateValue(this.form, this.time, this.days + days, this.validate);
  }

  clockIn(zone: TimeZone): Clock {
    this.validate?.(zone);
    const offset = this.form === 'instant' ? zone(this.time) : undefined;
    const time = this.time + (offset ?? 0) * MINUTE + this.days * DAY;
    return { time, offset: offset === undefined || this.days ? offsetAtClock(time, zone) : offset };
  }

  instantIn(zone: TimeZone): number {
    this.validate?.(zone);
    if (this.form === 'instant' && !this.days) return this.time;
    const { time, offset } = this.clockIn(zone);
    return time - offset * MINUTE;
  }

  /** Returns its calendar day in a time zone, as the number of days since 1970. */
  dayIn(zone: TimeZone): number {
    return Math.floor(this.clockIn(zone).time / DAY);
  }
}
