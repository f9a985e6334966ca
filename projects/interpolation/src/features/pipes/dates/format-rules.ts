// Angular prints something for every format: `dd/mm/yyyy` gives the minutes, and `at` gives "PMt".
// These rules say what a format may be. What can still be right is only a warning.

import { Field, Literal, Token, Unit, isField } from './fields';

/** What is wrong with one token. */
export interface Fault {
  readonly token: Token;
  readonly message: string;
  readonly isError: boolean;
  /** The letters that were meant in its place, if that is clear. */
  readonly meant?: string;
}

/** A field among the others. */
interface Setting {
  readonly all: readonly Field[];
  readonly previous: Field | undefined;
  readonly next: Field | undefined;
  /** Whether at most a colon or a dot stands between it and the previous field, or the next. */
  readonly joinsPrevious: boolean;
  readonly joinsNext: boolean;
}

type Verdict = Omit<Fault, 'token'>;

/** Fields of other libraries, and ours for them. */
const FOREIGN_FIELDS: Readonly<Record<string, string>> = {
  Do: 'd',
  ddd: 'EEE',
  dddd: 'EEEE',
  mmm: 'MMM',
  mmmm: 'MMMM',
  j: 'd',
  F: 'MMMM',
  i: 'mm',
  ii: 'mm',
  kk: 'HH',
  fff: 'SSS',
  XXX: 'ZZZZZ',
  xxx: 'ZZZZZ',
  HHhmm: "HH'h'mm",
  Hhmm: "H'h'mm",
};
const FIELD_LETTER = /[DYGyMLwWdEcabBhHmsSzZO]/;
/** Words that stand for a part of the date, so that quotes would not mend them. `CET` is prose. */
const NO_PROSE =
  /([DYyMdhHm])\1|^(?![A-Z]{2,3}T$)\p{Lu}{2,}$|^(?:[Mm](?:on|in)|[Dd]ay|[Yy]ear|[Hh]our|[Ss]ec)/u;
const DATE_UNITS: readonly (Unit | undefined)[] = ['year', 'month', 'day', 'weekday'];

export function findFaults(tokens: readonly Token[]): Fault[] {
  const all = tokens.filter(isField);
  return tokens.flatMap((token, index) => {
    const previous = tokens.slice(0, index).filter(isField).at(-1);
    const next = tokens.slice(index + 1).find(isField);
    const joins = (other: Field | undefined): boolean => !!other && areJoined(tokens, token, other);
    const setting = { all, previous, next, joinsPrevious: joins(previous), joinsNext: joins(next) };
    const verdict = isField(token) ? judgeField(token, setting) : judgeWord(token, previous);
    return verdict ? { ...verdict, token } : [];
  });
}

function areJoined(tokens: readonly Token[], one: Token, other: Token): boolean {
  const [from, to] = [tokens.indexOf(one), tokens.indexOf(other)].sort((a, b) => a - b);
  return /^[:.]?$/.test(tokens.slice(from + 1, to).reduce((text, { typed }) => text + typed, ''));
}

/** No Latin letter that is no field stands outside quotes. */
function judgeWord(
  { text, isBareWord }: Literal,
  previous: Field | undefined,
): Verdict | undefined {
  if (!isBareWord || text === 'UTC') return undefined;
  // The German "am 5. März" is a word; after a time, it is the half of the day.
  if (/^(?:[ap]m|AA?|tt)$/i.test(text) && /^[hHms]/.test(previous?.pattern ?? '')) {
    return error(`"${text}" is not the field for AM or PM.`, 'a');
  }
  const notField = `"${text}" is not a field here.`;
  if (Object.hasOwn(FOREIGN_FIELDS, text)) return error(notField, FOREIGN_FIELDS[text]);
  if (/^[DYMd]*[DY][DYMdy]*$/.test(text) && !/(.)\1{4}|DDD/.test(text)) {
    const meant = text.replace(/[DY]/g, (letter) => letter.toLowerCase());
    return error(
      `Write "${meant}", not "${text}": the day and the year have small letters.`,
      meant,
    );
  }
  if (/^(.)\1+$/.test(text)) return error(`${notField} Use d, M, y, H and m in any language.`);
  const remedy = 'Put a word in single quotes, and the format in double ones.';
  if (!FIELD_LETTER.test(text)) return warning(`${notField} It is sent as it stands. ${remedy}`);
  const message = `The letters of "${text}" would be read as parts of the date. ${remedy}`;
  return error(message, NO_PROSE.test(text) ? undefined : `'${text}'`);
}

function judgeField(field: Field, setting: Setting): Verdict | undefined {
  const verdict = RULES[field.unit]?.(field, setting);
  if (verdict || field.unit !== setting.previous?.unit || field.unit === 'named format')
    return verdict;
  return warning(`"${field.typed}" prints the ${field.unit} a second time.`);
}

const RULES: Readonly<
  Partial<Record<Unit, (field: Field, setting: Setting) => Verdict | undefined>>
> = {
  month({ typed, pattern }, { previous, next, joinsPrevious, joinsNext }) {
    const isInTime =
      (joinsPrevious && previous?.unit === 'hour') || (joinsNext && next?.unit === 'seconds');
    if (!isInTime || !/^MM?$/.test(pattern)) return undefined;
    return error(`"${typed}" is the month, not the minutes.`, pattern.toLowerCase());
  },

  hour(field, { all, previous, next }) {
    const { typed, pattern } = field;
    const isAfter24 = all.slice(0, all.indexOf(field)).some((each) => each.pattern[0] === 'H');
    const isOwnTime = next?.unit === 'minutes' || next?.unit === 'half of the day';
    // As in the French "H h mm" and the German "HH:mm h".
    if (pattern === 'h' && isAfter24 && (previous?.unit === 'hour' || !isOwnTime)) {
      return error(`This "${typed}" would print the hour again.`, "'h'");
    }
    if (pattern[0] !== 'h' || all.some((each) => /^[abBH]/.test(each.pattern))) return undefined;
    const remedy = typed[0] === '%' ? 'Write "%H", or add "%p"' : 'Write "HH", or add "a"';
    return warning(
      `This hour runs from 1 to 12, so 14:00 would read 02:00. ${remedy} for AM and PM.`,
    );
  },

  minutes({ typed, pattern }, { all, previous, next }) {
    if (previous?.unit === 'hour' || next?.unit === 'seconds') return undefined;
    const message = `"${typed}" is the minutes, not the month.`;
    if (DATE_UNITS.includes(previous?.unit) || DATE_UNITS.includes(next?.unit)) {
      return error(message, pattern.toUpperCase());
    }
    return has(all, 'hour') || has(all, 'seconds') ? undefined : warning(message);
  },

  fraction({ typed, pattern }, { all, previous, joinsPrevious }) {
    if (has(all, 'seconds')) return undefined;
    const message = `"${typed}" is a fraction of a second, and there are no seconds before it.`;
    if (!joinsPrevious) return warning(message);
    return error(
      message,
      pattern === 'SS' && previous?.pattern[0].toLowerCase() === 'm' ? 'ss' : undefined,
    );
  },

  'half of the day'(field, { all, next }) {
    const message = `This "${field.typed}" prints AM or PM, and has no hour.`;
    // As in the Spanish "a las HH:mm" and "dd/MM/aaaa".
    const isWord = next?.pattern[0] === 'H' && !has(all.slice(0, all.indexOf(field)), 'hour');
    if (isWord && field.typed === 'a') return error(message, "'a'");
    if (field.typed === 'aaaa' && all.length > 1 && (isWord || !has(all, 'hour')))
      return error(message);
    return has(all, 'hour') ? undefined : warning(message);
  },
};

function has(fields: readonly Field[], unit: Unit): boolean {
  return fields.some((field) => field.unit === unit);
}

function error(message: string, meant?: string): Verdict {
  return { message, isError: true, meant };
}

function warning(message: string): Verdict {
  return { message, isError: false };
}
