import { MINUTE } from '../../../values/print-date';
import { remember } from '../../../values/remember';

const OFFSET = /^(?:UTC?|GMT)?([+\-−])(\d\d?)(?::?([0-5]\d))?(?::([0-5]\d))?$/i;
/** The abbreviations that Angular's `DatePipe` understands. Like it, we ask `Date.parse`. */
const ABBREVIATION = /^(?:Z|UTC?|GMT|[ECMP][SD]T)$/i;
/** `Intl` takes other abbreviations for surprising zones: `BST` is Bangladesh. */
const AMBIGUOUS = /^(?![CEMW]ET$)[A-Z]{3}$/i;

/** A time zone: its fixed minutes east of UTC, or its name for `Intl`. */
export type Zone = number | string;

/** The zone for an offset, a US abbreviation or an IANA name. */
export const readZone = /* @__PURE__ */ remember((given): Zone => {
  const name = given.trim();
  try {
    if (ABBREVIATION.test(name)) return -Date.parse(`1 Jan 1970 00:00 ${name}`) / MINUTE;
    const timeZone = AMBIGUOUS.test(name) ? '' : name;
    return readOffset(name) ?? Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new Error(
      `There is no time zone "${name}". Write one such as 'America/New_York' or '+0100'.`,
    );
  }
});

/** The minutes in an offset such as `+05:30` or `GMT-4`. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = '0', seconds = '0'] = OFFSET.exec(text) ?? [];
  if (!sign || +hours > 23) return undefined;
  return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes + +seconds / 60);
}
