import { remember } from '../../../values/remember';
import { ArgumentError } from '../library-pipe';
import { NAMED_FORMAT, Token, fieldFor, isField } from './fields';
import { Fault, findFaults } from './format-rules';
import { readLetters } from './read-letters';
import { PATTERNS, isPercentFormat, readPercents } from './read-percents';

/** A format that has no error. */
export interface DateFormat {
  readonly tokens: readonly Token[];
  readonly warning: string | undefined;
}

/** In PHP, which these fields give away, a lone `M` is "Mar" and a lone `D` is "Wed". */
const PHP_FIELD = /\b[YjiF]\b/;
const OTHER_IN_PHP = /\b[MD]\b/;
const NO_FIELD = 'This format prints no part of the date. Use d, M, y, H and m in any language.';
/** One mistake can hide the next, as in `DD/mm`. */
const MOST_CORRECTIONS = 3;

/** @throws ArgumentError for a format with an error. It has the right one, if that is sure. */
export const readFormat = /* @__PURE__ */ remember((format): DateFormat => {
  const tokens = readTokens(format);
  const faults = findFaults(tokens);
  const error = faults.find(({ isError }) => isError);
  if (!error) return { tokens, warning: tokens.some(isField) ? faults[0]?.message : NO_FIELD };

  const named = findNamed(format);
  const isUnclear = !isPercentFormat(format) && PHP_FIELD.test(format) && OTHER_IN_PHP.test(format);
  const meant = named ?? (isUnclear ? undefined : correct(format, MOST_CORRECTIONS));
  const advice = meant ? `The format should be: ${meant}` : "Write one such as 'd MMMM y, HH:mm'.";
  const message = named ? advice : `${error.message} ${advice}`;
  throw new ArgumentError(message, meant ? { typed: format, meant } : undefined);
});

function readTokens(format: string): Token[] {
  if (NAMED_FORMAT.test(format)) return [fieldFor(format)];
  return isPercentFormat(format) ? readPercents(format) : readLetters(format);
}

function findNamed(format: string): string | undefined {
  const bare = format.toLowerCase().replace(/[\s_-]/g, '');
  const named = bare.replace('date', 'Date').replace('time', 'Time');
  return NAMED_FORMAT.test(named) ? named : undefined;
}

/** The format with its faults mended, if it then keeps every rule and still prints a date. */
function correct(format: string, rounds: number): string | undefined {
  const tokens = readTokens(format);
  const faults = findFaults(tokens);
  if (!faults.length) return tokens.some(isField) ? format : undefined;
  const errors = faults.filter(({ isError }) => isError);
  if (!rounds || !errors.length || errors.some(({ meant }) => !meant)) return undefined;
  // Words first: until they are fields, the fields beside them are misjudged.
  const words = errors.filter(({ token }) => !isField(token));
  const mended = words.length ? words : errors;
  const spell = (token: Token): string =>
    respell(
      token,
      mended.find((each) => each.token === token),
    );
  return correct(tokens.map(spell).join(''), rounds - 1);
}

function respell({ typed }: Token, fault: Fault | undefined): string {
  if (!fault?.meant || typed[0] !== '%') return fault?.meant ?? typed;
  const name = Object.keys(PATTERNS).find((each) => PATTERNS[each] === fault.meant);
  return name ? typed.slice(0, -1) + name : typed;
}
