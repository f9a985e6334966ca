import { Message, msg } from '../../../errors/message';
import { ArgumentError } from '../library-pipe';
import { TokenDiagnostic, checkTokens } from './format-rules';
import {
  NAMED_FORMAT,
  PERCENT_PATTERNS,
  Token,
  createField,
  isField,
  isPercentFormat,
  tokenizeLetterFormat,
  tokenizePercentFormat,
} from './format-tokens';

/** A valid date format. */
export interface DateFormat {
  readonly tokens: readonly Token[];
  readonly warning: Message | undefined;
}

/**
 * These fields show that a format is PHP's. There, `M` means "Mar" and `D` means "Wed", so the
 * usual corrections for those two letters would be wrong.
 */
const PHP_FIELD = /\b[YjiF]\b/;
const OTHER_IN_PHP = /\b[MD]\b/;
const describeNoField = (): Message =>
  msg`This format prints no part of the date. Use d, M, y, H and m in any language.`;
/** Correcting one error can reveal another, as in `DD/mm`, so there are several rounds. */
const MAX_CORRECTION_ROUNDS = 3;

/**
 * Parses and validates a date format.
 *
 * @throws ArgumentError if the format is invalid. It has the corrected format, if that is clear.
 */
export function parseDateFormat(format: string): DateFormat {
  const tokens = tokenizeFormat(format);
  const diagnostics = checkTokens(tokens);
  const error = diagnostics.find(({ isError }) => isError);
  if (!error)
    return { tokens, warning: tokens.some(isField) ? diagnostics[0]?.message : describeNoField() };

  const named = findNamedFormat(format);
  const isUnclear = !isPercentFormat(format) && PHP_FIELD.test(format) && OTHER_IN_PHP.test(format);
  const replacement = named ?? (isUnclear ? undefined : correct(format, MAX_CORRECTION_ROUNDS));
  const advice = replacement
    ? msg`The format should be: ${replacement}`
    : msg`Write one such as 'd MMMM y, HH:mm'.`;
  const message = named ? advice : msg`${error.message} ${advice}`;
  throw new ArgumentError(message, replacement ? { typed: format, meant: replacement } : undefined);
}

function tokenizeFormat(format: string): Token[] {
  if (NAMED_FORMAT.test(format)) return [createField(format)];
  return isPercentFormat(format) ? tokenizePercentFormat(format) : tokenizeLetterFormat(format);
}

/** Finds the named format that was meant: `long date` gives `longDate`. */
function findNamedFormat(format: string): string | undefined {
  const bare = format.toLowerCase().replace(/[\s_-]/g, '');
  const named = bare.replace('date', 'Date').replace('time', 'Time');
  return NAMED_FORMAT.test(named) ? named : undefined;
}

/** Corrects the errors of a format. Returns `undefined` unless the result passes every rule. */
function correct(format: string, rounds: number): string | undefined {
  const tokens = tokenizeFormat(format);
  const diagnostics = checkTokens(tokens);
  if (!diagnostics.length) return tokens.some(isField) ? format : undefined;
  const errors = diagnostics.filter(({ isError }) => isError);
  if (!rounds || !errors.length || errors.some(({ replacement }) => !replacement)) return undefined;
  // Words are corrected first. Until they are fields, the rules misread the fields beside them.
  const words = errors.filter(({ token }) => !isField(token));
  const toCorrect = words.length ? words : errors;
  const toText = (token: Token): string =>
    correctToken(
      token,
      toCorrect.find((each) => each.token === token),
    );
  return correct(tokens.map(toText).join(''), rounds - 1);
}

/** Returns a token's text with its correction applied. A `%` field stays a `%` field. */
function correctToken({ source }: Token, diagnostic: TokenDiagnostic | undefined): string {
  if (!diagnostic?.replacement || source[0] !== '%') return diagnostic?.replacement ?? source;
  const name = Object.keys(PERCENT_PATTERNS).find(
    (each) => PERCENT_PATTERNS[each] === diagnostic.replacement,
  );
  return name ? source.slice(0, -1) + name : source;
}
