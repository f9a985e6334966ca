/** Tells a zone's offset east of UTC, in minutes, at an instant. */
export type TimeZone = (instant: number) => number;

const OFFSET = /^(?:UTC?|GMT)?([+\-−])(\d\d?)(?::?([0-5]\d))?(?::([0-5]\d))?$/i;
/** The abbreviations that Angular's `DatePipe` understands, with their hours east of UTC. */
const ABBREVIATIONS: Readonly<Record<string, number>> = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
};
/** `Intl` takes other abbreviations for surprising zones: `BST` is Bangladesh. */
const AMBIGUOUS = /^(?![CEMW]ET$)[A-Z]{3}$/;

const named = /* @__PURE__ */ new Map<string, TimeZone>();

/** The zone for an offset, a US abbreviation or an IANA name. With no name, the host's. */
export function findTimeZone(name: string | undefined): TimeZone {
  if (name === undefined) return (instant) => -new Date(instant).getTimezoneOffset();
  const key = name.trim().toUpperCase();
  const fixed = Object.hasOwn(ABBREVIATIONS, key) ? ABBREVIATIONS[key] * 60 : readOffset(key);
  if (fixed !== undefined) return () => fixed;
  const zone = named.get(key) ?? createNamedZone(key);
  if (!zone) {
    const remedy = "Write one such as 'America/New_York' or '+0100'.";
    throw new Error(`There is no time zone "${name}". ${remedy}`);
  }
  named.set(key, zone);
  return zone;
}

/** The minutes in an offset such as `+05:30` or `GMT-4`. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = '0', seconds = '0'] = OFFSET.exec(text) ?? [];
  if (!sign || +hours > 23) return undefined;
  return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes + +seconds / 60);
}

function createNamedZone(timeZone: string): TimeZone | undefined {
  if (AMBIGUOUS.test(timeZone)) return undefined;
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    return (instant) => readOffset(format.format(instant).replace(/^.*GMT/, '')) ?? 0;
  } catch {
    return undefined;
  }
}
