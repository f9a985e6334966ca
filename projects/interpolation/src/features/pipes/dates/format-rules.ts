// Angular prints something for every format, even a wrong one: `dd/mm/yyyy` shows the minutes as
// the month, and the word `at` becomes "PMt". These rules find such formats. If a format could
// still be what the author wants, they give a warning instead of an error.

import { Message, msg } from '../../../errors/message';
import { Field, Literal, Token, Unit, isField } from './format-tokens';

/** An error or a warning about one token of a format. */
export interface TokenDiagnostic {
  readonly token: Token;
  readonly message: Message;
  readonly isError: boolean;
  /** The text that should replace the token, if that is clear. */
  readonly replacement?: string;
}

/** The fields around the one that is being checked. */
interface Neighbors {
  readonly all: readonly Field[];
  readonly previous: Field | undefined;
  readonly next: Field | undefined;
  /** Whether at most a colon or a dot stands between it and the previous field, or the next. */
  readonly joinsPrevious: boolean;
  readonly joinsNext: boolean;
}

type RuleResult = Omit<TokenDiagnostic, 'token'>;

/** The fields of other libraries, such as Moment and PHP, with their equivalents in Angular. */
const OTHER_LIBRARIES_FIELDS: Readonly<Record<string, string>> = {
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
/**
 * Words that were meant as a part of the date, such as `Day` or `DDMM`. Putting them in quotes
 * would not fix the format. A time zone such as `CET` is ordinary text.
 */
const MEANT_AS_FIELD =
  /([DYyMdhHm])\1|^(?![A-Z]{2,3}T$)\p{Lu}{2,}$|^(?:[Mm](?:on|in)|[Dd]ay|[Yy]ear|[Hh]our|[Ss]ec)/u;
/** Matches what other libraries, or an author's guess, write for "5th": `do`, `jS` or `dth`. */
const ORDINAL = /^(?:[dDM]{1,3}|[jQw])(?:o|S|st|nd|rd|th)$/;
/** Matches what looks like fields in another alphabet, such as `гггг` or `ддмм`. */
const REPEATED_LETTERS = /^(?:(.)\1+(?!\1))+$/u;
const DATE_UNITS: readonly (Unit | undefined)[] = ['year', 'month', 'day', 'weekday'];

export function checkTokens(tokens: readonly Token[]): TokenDiagnostic[] {
  const all = tokens.filter(isField);
  return tokens.flatMap((token, index) => {
    const previous = tokens.slice(0, index).filter(isField).at(-1);
    const next = tokens.slice(index + 1).find(isField);
    const joins = (other: Field | undefined): boolean => !!other && areJoined(tokens, token, other);
    const neighbors = {
      all,
      previous,
      next,
      joinsPrevious: joins(previous),
      joinsNext: joins(next),
    };
    const result = isField(token) ? checkField(token, neighbors) : checkLiteral(token, previous);
    return result ? { ...result, token } : [];
  });
}

function areJoined(tokens: readonly Token[], one: Token, other: Token): boolean {
  const [from, to] = [tokens.indexOf(one), tokens.indexOf(other)].sort((a, b) => a - b);
  return /^[:.]?$/.test(tokens.slice(from + 1, to).reduce((text, { source }) => text + source, ''));
}

/** Checks a literal. A word in Latin letters has to be in quotes. */
function checkLiteral(
  { text, isBareWord }: Literal,
  previous: Field | undefined,
): RuleResult | undefined {
  if (!isBareWord || text === 'UTC') return undefined;
  if (!/[a-z]/i.test(text)) {
    // After a year, the Russian `гг.` is an abbreviation.
    const isAbbreviation = text.length === 2 && previous?.unit === 'year';
    if (!REPEATED_LETTERS.test(text) || isAbbreviation) return undefined;
    return warning(msg`"${text}" is sent as it is. Use d, M, y, H and m in any language.`);
  }
  // In German, "am 5. März" has the word "am". Only after a time is it meant as AM or PM.
  if (/^(?:[ap]m|AA?|tt)$/i.test(text) && /^[hHms]/.test(previous?.pattern ?? '')) {
    return error(msg`"${text}" is not the field for AM or PM.`, 'a');
  }
  if (Object.hasOwn(OTHER_LIBRARIES_FIELDS, text))
    return error(msg`"${text}" is not a field here.`, OTHER_LIBRARIES_FIELDS[text]);
  if (ORDINAL.test(text))
    return error(msg`"${text}" is not a field here. A date has no endings such as "5th".`);
  if (/^[DYMd]*[DY][DYMdy]*$/.test(text) && !/(.)\1{4}|DDD/.test(text)) {
    const replacement = text.replace(/[DY]/g, (letter) => letter.toLowerCase());
    return error(
      msg`Write "${replacement}", not "${text}": the day and the year have small letters.`,
      replacement,
    );
  }
  if (/^(.)\1+$/.test(text))
    return error(msg`"${text}" is not a field here. Use d, M, y, H and m in any language.`);
  const hint = msg`Put a word in single quotes, and the format in double ones.`;
  if (!FIELD_LETTER.test(text))
    return warning(msg`"${text}" is not a field here. It is sent as it is. ${hint}`);
  const message = msg`The letters of "${text}" would be read as parts of the date. ${hint}`;
  return error(message, MEANT_AS_FIELD.test(text) ? undefined : `'${text}'`);
}

function checkField(field: Field, neighbors: Neighbors): RuleResult | undefined {
  const result = RULES[field.unit]?.(field, neighbors);
  if (result || field.unit !== neighbors.previous?.unit || field.unit === 'named format')
    return result;
  return warning(msg`"${field.source}" prints the ${nameUnit(field.unit)} a second time.`);
}

const RULES: Readonly<
  Partial<Record<Unit, (field: Field, neighbors: Neighbors) => RuleResult | undefined>>
> = {
  month({ source, pattern }, { previous, next, joinsPrevious, joinsNext }) {
    const isInTime =
      (joinsPrevious && previous?.unit === 'hour') || (joinsNext && next?.unit === 'seconds');
    if (!isInTime || !/^MM?$/.test(pattern)) return undefined;
    return error(msg`"${source}" is the month, not the minutes.`, pattern.toLowerCase());
  },

  hour(field, { all, previous, next }) {
    const { source, pattern } = field;
    const isAfter24 = all.slice(0, all.indexOf(field)).some((each) => each.pattern[0] === 'H');
    const isOwnTime = next?.unit === 'minutes' || next?.unit === 'half of the day';
    // As in the French "H h mm" and the German "HH:mm h".
    if (pattern === 'h' && isAfter24 && (previous?.unit === 'hour' || !isOwnTime)) {
      return error(msg`This "${source}" would print the hour again.`, "'h'");
    }
    if (pattern[0] !== 'h' || all.some((each) => /^[abBH]/.test(each.pattern))) return undefined;
    const [hour, amPm] = source[0] === '%' ? ['%H', '%p'] : ['HH', 'a'];
    return warning(
      msg`This hour runs from 1 to 12, so 14:00 would read 02:00. Write "${hour}", or add "${amPm}" for AM and PM.`,
    );
  },

  minutes({ source, pattern }, { all, previous, next }) {
    if (previous?.unit === 'hour' || next?.unit === 'seconds') return undefined;
    const message = msg`"${source}" is the minutes, not the month.`;
    if (DATE_UNITS.includes(previous?.unit) || DATE_UNITS.includes(next?.unit)) {
      return error(message, pattern.toUpperCase());
    }
    return has(all, 'hour') || has(all, 'seconds') ? undefined : warning(message);
  },

  fraction({ source, pattern }, { all, previous, joinsPrevious }) {
    if (has(all, 'seconds')) return undefined;
    const message = msg`"${source}" is a fraction of a second, and there are no seconds before it.`;
    if (!joinsPrevious) return warning(message);
    return error(
      message,
      pattern === 'SS' && previous?.pattern[0].toLowerCase() === 'm' ? 'ss' : undefined,
    );
  },

  'half of the day'(field, { all, next }) {
    const message = msg`This "${field.source}" prints AM or PM, and has no hour.`;
    // As in the Spanish "a las HH:mm" and "dd/MM/aaaa".
    const isWord = next?.pattern[0] === 'H' && !has(all.slice(0, all.indexOf(field)), 'hour');
    if (isWord && field.source === 'a') return error(message, "'a'");
    if (field.source === 'aaaa' && all.length > 1 && (isWord || !has(all, 'hour')))
      return error(message);
    return has(all, 'hour') ? undefined : warning(message);
  },
};

function nameUnit(unit: Exclude<Unit, 'named format'>): Message {
  return {
    era: msg`era`,
    year: msg`year`,
    month: msg`month`,
    week: msg`week`,
    'week of the month': msg`week of the month`,
    day: msg`day`,
    'day of the year': msg`day of the year`,
    weekday: msg`weekday`,
    'half of the day': msg`half of the day`,
    'time of day': msg`time of day`,
    hour: msg`hour`,
    minutes: msg`minutes`,
    seconds: msg`seconds`,
    fraction: msg`fraction`,
    zone: msg`zone`,
  }[unit];
}

function has(fields: readonly Field[], unit: Unit): boolean {
  return fields.some((field) => field.unit === unit);
}

function error(message: Message, replacement?: string): RuleResult {
  return { message, isError: true, replacement };
}

function warning(message: Message): RuleResult {
  return { message, isError: false };
}
