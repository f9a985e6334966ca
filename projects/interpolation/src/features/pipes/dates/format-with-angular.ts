// The one adapter for Angular's `formatDate`.

import { formatDate } from '@angular/common';
import { Clock } from '../../kinds/dates/date-value';

/**
 * A date whose local getters show a clock, since `formatDate` reads only those. Left to shift a
 * date itself, it would go through the host's zone, and be an hour out around its clock changes.
 */
class ShownClock extends Date {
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
  return formatDate(new ShownClock(clock), pattern, locale);
}
