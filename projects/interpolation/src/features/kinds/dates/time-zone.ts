import { MINUTE } from '../../../values/print-date';
import { remember } from '../../../values/remember';
import { readOffset, readZone } from './read-zone';

export const DAY = 86_400_000;

/** Tells a zone's offset east of UTC, in minutes, at an instant. */
export type TimeZone = (instant: number) => number;

const namedZone = /* @__PURE__ */ remember((timeZone): TimeZone => {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => readOffset(format.format(instant).replace(/^.*GMT/, '')) ?? 0;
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
