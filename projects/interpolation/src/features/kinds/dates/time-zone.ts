import { MINUTE } from '../../../values/print-date';
import { remember } from '../../../values/remember';
import { readOffset, readZone } from './read-zone';

export const DAY = 86_400_000;

/** Tells a zone's offset east of UTC, in minutes, at an instant. */
export type TimeZone = (instant: number) => number;

/** No zone has changed its offset twice within this long. */
const PERIOD = 4 * DAY;
/** For each zone: about eleven years. */
const MOST_PERIODS = 1000;

const namedZone = /* @__PURE__ */ remember((timeZone): TimeZone => {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const askIntl: TimeZone = (instant) =>
    readOffset(format.format(instant).replace(/^.*GMT/, '')) ?? 0;
  // Asking takes longer than all the rest of a date, so the offset at each period's start is kept.
  const atStart = remember((period: number) => askIntl(period * PERIOD), MOST_PERIODS);
  return (instant) => {
    const period = Math.floor(instant / PERIOD);
    const offset = atStart(period);
    return offset === atStart(period + 1) ? offset : askIntl(instant);
  };
});

/** The zone for an offset, a US abbreviation or an IANA name. With no name, the host's. */
export function findTimeZone(name: string | undefined): TimeZone {
  if (!name) return (instant) => -new Date(instant).getTimezoneOffset();
  const zone = readZone(name);
  return typeof zone === 'number' ? () => zone : namedZone(zone);
}

/**
 * The offset that a zone has when its clocks show a time, which is given as if in UTC. A time that
 * a clock change skips or repeats has the offset from before the change, so it keeps its day.
 */
export function offsetAtClock(clock: number, zone: TimeZone): number {
  const [before, after] = [zone(clock - DAY), zone(clock + DAY)];
  const fits = (offset: number): boolean => zone(clock - offset * MINUTE) === offset;
  return before !== after && !fits(before) && fits(after) ? after : before;
}
