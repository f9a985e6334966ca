// The only caller of Angular's `formatDate`.

import { formatDate } from '@angular/common';
import { Clock } from '../../kinds/dates/date-value';

/**
 * A date whose local getters return the time of a given clock, because `formatDate` reads only
 * those. Its own `timezone` argument converts through the computer's time zone, which makes the
 * result wrong by an hour around that zone's daylight saving changes.
 */
class ClockDate extends Date {
  constructor(private readonly clock: Clock) {
    super(clock.time);
  }

  override getFullYear(): number {
    return this.getUTCFullYear();
  }

  override getMonth(): number {
    return this.getUTCMonth();
  }

  override getDate(): number {
    return this.getUTCDate();
  }

  override getDay(): number {
    return this.getUTCDay();
  }

  override getHours(): number {
    return this.getUTCHours();
  }

  override getMinutes(): number {
    return this.getUTCMinutes();
  }

  override getSeconds(): number {
    return this.getUTCSeconds();
  }

  override getMilliseconds(): number {
    return this.getUTCMilliseconds();
  }

  override getTimezoneOffset(): number {
    return -Math.round(this.clock.offset);
  }
}

/** Formats one of Angular's fields or named formats. */
export function formatWithAngular(clock: Clock, pattern: string, locale: string): string {
  return formatDate(new ClockDate(clock), pattern, locale);
}
