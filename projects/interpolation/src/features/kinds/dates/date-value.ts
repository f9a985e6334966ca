import { MINUTE } from '../../../values/print-date';
import { DAY, TimeZone, offsetAtClock } from './time-zone';

/** A date as some clock shows it. */
export interface Clock {
  /** The date and time that it shows, in milliseconds as if they were in UTC. */
  readonly time: number;
  /** Its minutes east of UTC. */
  readonly offset: number;
}

/**
 * A date, however it was spelt. An instant is the same everywhere, and each zone shows it otherwise.
 * A day or a clock time shows the same everywhere, and each zone has its own instant for it.
 */
export class DateValue {
  constructor(
    readonly form: 'day' | 'clock time' | 'instant',
    /** In milliseconds. For a day or a clock time, as if it were in UTC. */
    readonly time: number,
    /** Calendar days still to be added. How long they last depends on the zone that shows them. */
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

  /** The number of its calendar day, counted from 1970. */
  dayIn(zone: TimeZone): number {
    return Math.floor(this.clockIn(zone).time / DAY);
  }
}
