import { DATE_PIPE_DEFAULT_OPTIONS } from '@angular/common';
import { inject } from '@angular/core';
import { Message, msg } from '../../../errors/message';
import { DateValue } from '../../../kinds/dates/date-value';
import { findTimeZone } from '../../../kinds/dates/time-zone';
import { CallOptions } from '../../../values/call-options';
import { FormatPipe } from '../format-pipe';
import { toDateInput, toTextArgument } from '../library-pipe';
import { resolveLocale } from '../locales/locale';
import { getDatePrinter } from './date-printer';
import { isField } from './format-tokens';
import { parseDateFormat } from './parse-format';

/** Matches the field for an hour, or a named format that includes one. */
const TIME_PATTERN = /^(?:[hH]|(?:short|medium|long|full)(?:Time)?$)/;

/** `date: format : zone : locale`. */
export class DateInZone extends FormatPipe<DateValue> {
  readonly input = 'date';
  readonly parameters = [
    { name: msg`format`, affectsResult: true },
    { name: msg`time zone`, affectsResult: true },
    { name: msg`language`, affectsResult: true },
  ];
  private readonly defaultFormat =
    inject(DATE_PIPE_DEFAULT_OPTIONS, { optional: true })?.dateFormat ?? 'mediumDate';
  protected readonly toInput = toDateInput;

  protected prepare(args: unknown[], options: CallOptions): (date: DateValue) => string {
    const format = toTextArgument(args[0], msg`format`, 'd MMMM y') ?? this.defaultFormat;
    const zone = findTimeZone(
      toTextArgument(args[1], msg`time zone`, 'Europe/Paris') ?? options.timeZone,
    );
    const print = getDatePrinter(resolveLocale(args[2], options), format);
    return (date) => print(date.clockIn(zone));
  }

  showsTime(format: unknown): boolean {
    try {
      const { tokens } = parseDateFormat(
        toTextArgument(format, msg`format`, '') ?? this.defaultFormat,
      );
      return tokens.some((token) => isField(token) && TIME_PATTERN.test(token.pattern));
    } catch {
      // An invalid format is reported later, by `check` or by the render.
      return false;
    }
  }

  getWarning(_: CallOptions, format: unknown): Message | undefined {
    return typeof format === 'string' ? parseDateFormat(format).warning : undefined;
  }
}
