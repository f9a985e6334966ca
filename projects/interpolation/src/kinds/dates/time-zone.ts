import { RenderError, msg } from '../../errors/message';
import { memoize } from '../../values/memoize';
import { MINUTE } from '../../values/print-date';

export const DAY = 86_400_000;

/** A time zone, as a function from an instant to the offset in minutes east of UTC. */
export type TimeZone = (instant: number) => number;

/** No time zone has changed its offset twice within a period of this many days. */
const PERIOD_DAYS = 4;
/** How many periods are cached for each time zone. They cover about eleven years. */
const MAX_CACHED_PERIODS = 1000;

const getNamedZone = /* @__PURE__ */ memoize((timeZone): TimeZone => {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const getOffsetFromIntl: TimeZone = (instant) =>
    parseOffset(format.format(instant).replace(/^.*GMT/, '')) ?? 0;
  // `Intl` is slow, so the offset at the start of each period is cached. If a period starts and
  // ends with the same offset, that offset holds throughout. This saves a third of the render time.
  const getOffsetAtStart = memoize(
    (period: number) => getOffsetFromIntl(period * PERIOD_DAYS * DAY),
    MAX_CACHED_PERIODS,
  );
  return (instant) => {
    const period = Math.floor(instant / (PERIOD_DAYS * DAY));
    const offset = getOffsetAtStart(period);
    return offset === getOffsetAtStart(period + 1) ? offset : getOffsetFromIntl(instant);
  };
});

/** Takes an offset, an abbreviation or an IANA name. Without one, it gives the computer's zone. */
export function findTimeZone(name: string | undefined): TimeZone {
  if (!name) return (instant) => -new Date(instant).getTimezoneOffset();
  const zone = parseZone(name);
  return typeof zone === 'number' ? () => zone : getNamedZone(zone);
}

/**
 * Returns the offset of a time zone at the moment when its clocks show `clock`. If daylight saving
 * skips or repeats that time, the offset from before the change is used, so the day stays the same.
 */
export function offsetAtClock(clock: number, zone: TimeZone): number {
  const [before, after] = [zone(clock - DAY), zone(clock + DAY)];
  const fits = (offset: number): boolean => zone(clock - offset * MINUTE) === offset;
  return before !== after && !fits(before) && fits(after) ? after : before;
}

const OFFSET = /^(?:UTC?|GMT)?([+\-−])(\d\d?)(?::?([0-5]\d))?(?::([0-5]\d))?$/i;
/** The abbreviations that Angular's `DatePipe` understands. `Date.parse` knows their offsets. */
const ABBREVIATION = /^(?:Z|UTC?|GMT|[ECMP][SD]T)$/i;
/** Other abbreviations are rejected, because `Intl` may surprise: it reads `BST` as Bangladesh. */
const AMBIGUOUS = /^(?![CEMW]ET$)[A-Z]{3}$/i;

/** A fixed offset in minutes east of UTC, or the name of a time zone that `Intl` knows. */
export type OffsetOrName = number | string;

/** Parses an offset, a US abbreviation or an IANA name, and throws for anything else. */
export const parseZone = /* @__PURE__ */ memoize((given): OffsetOrName => {
  const name = given.trim();
  try {
    if (ABBREVIATION.test(name)) return -Date.parse(`1 Jan 1970 00:00 ${name}`) / MINUTE;
    const timeZone = AMBIGUOUS.test(name) ? '' : name;
    return parseOffset(name) ?? Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new RenderError(
      msg`There is no time zone "${name}". Write one such as 'America/New_York' or '+0100'.`,
    );
  }
});

/** Parses an offset such as `+05:30` or `GMT-4` into minutes east of UTC. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = '0', seconds = '0'] = OFFSET.exec(text) ?? [];
  if (!sign || +hours > 23) return undefined;
  return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes + +seconds / 60);
}
