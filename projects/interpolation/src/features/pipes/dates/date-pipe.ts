import { DATE_PIPE_DEFAULT_OPTIONS } from '@angular/common';
import { inject } from '@angular/core';
import { remember } from '../../../values/remember';
import { ValueSettings } from '../../../values/value-settings';
import { findTimeZone } from '../../kinds/dates/time-zone';
import { readLanguage } from '../languages/language';
import { LibraryPipe } from '../library-pipe';
import { readDate, readText } from '../pipe-input';
import { formatField } from './format-field';
import { lacksHalfOfDay, refuseMistakes } from './format-mistakes';
import { formatPercents, isPercentFormat, lacksPercentHalfOfDay } from './percent-format';
import { NAMED_FORMAT, formatFields, showing, tokensFor } from './wall-clock';

const FIELDS = /* @__PURE__ */ tokensFor(
  /G{1,5}|y{1,4}|M{1,5}|L{1,5}|ww?|W|dd?|E{1,6}|c{1,6}|a{1,5}|b{1,5}|B{1,5}|hh?|HH?|mm?|ss?|S{1,3}|z{1,4}|Z{1,5}|O{1,4}/,
);
/** An editor curls the quotes around a word in a format. */
const CURLED_QUOTES = /[‘‚]([^‘’]*)[‘’]/g;

/** A format of letters, once it is known to have no mistake. */
const readLetters = /* @__PURE__ */ remember((format) => {
  const straight = format.replace(CURLED_QUOTES, "'$1'");
  refuseMistakes(straight);
  return straight;
});

/** `date: format : zone : locale`. */
export class DateInZone extends LibraryPipe {
  readonly input = 'date';
  readonly parameters = [
    { name: 'format' },
    { name: 'time zone', isNeeded: true },
    { name: 'language', isNeeded: true },
  ];
  private readonly defaultFormat =
    inject(DATE_PIPE_DEFAULT_OPTIONS, { optional: true })?.dateFormat ?? 'mediumDate';

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): string | undefined {
    const [formatArgument, zoneArgument, localeArgument] = args;
    const given = readDate(value);
    if (!given) return undefined;
    const zone = readText(zoneArgument, 'time zone', 'Europe/Paris') ?? settings.timeZone;
    const date = showing(given.clockIn(findTimeZone(zone)));
    const format = readText(formatArgument, 'format', 'd MMMM y') ?? this.defaultFormat;
    const language = readLanguage(localeArgument, settings.locale);
    const print = (field: string): string => formatField(date, field, language);

    if (NAMED_FORMAT.test(format)) return print(format);
    if (isPercentFormat(format)) return formatPercents(date, format, print);
    return formatFields(readLetters(format), FIELDS, print);
  }

  doubt(_: ValueSettings, format: unknown): string | undefined {
    if (typeof format !== 'string' || NAMED_FORMAT.test(format)) return undefined;
    const isPercent = isPercentFormat(format);
    if (!(isPercent ? lacksPercentHalfOfDay(format) : lacksHalfOfDay(readLetters(format)))) {
      return undefined;
    }
    const remedy = isPercent ? 'Write "%H", or add "%p"' : 'Write "HH", or add "a"';
    return `This hour runs from 1 to 12, so 14:00 would read 02:00. ${remedy} for AM and PM.`;
  }
}
