import { DATE_PIPE_DEFAULT_OPTIONS } from '@angular/common';
import { inject } from '@angular/core';
import { CallOptions } from '../../../values/call-options';
import { findTimeZone } from '../../kinds/dates/time-zone';
import { readLanguage } from '../languages/language';
import { LibraryPipe } from '../library-pipe';
import { readDate, readText } from '../pipe-input';
import { isField } from './fields';
import { prepareFormat } from './prepare-format';
import { readFormat } from './read-format';

/** An hour, or a named format that has one. */
const TIME_PATTERN = /^(?:[hH]|(?:short|medium|long|full)(?:Time)?$)/;

/** `date: format : zone : locale`. */
export class DateInZone extends LibraryPipe {
  readonly input = 'date';
  readonly parameters = [
    { name: 'format', isNeeded: true },
    { name: 'time zone', isNeeded: true },
    { name: 'language', isNeeded: true },
  ];
  private readonly defaultFormat =
    inject(DATE_PIPE_DEFAULT_OPTIONS, { optional: true })?.dateFormat ?? 'mediumDate';

  transform(options: CallOptions, value: unknown, ...args: unknown[]): string | undefined {
    const date = readDate(value);
    if (!date) return undefined;
    const format = readText(args[0], 'format', 'd MMMM y') ?? this.defaultFormat;
    const zone = findTimeZone(readText(args[1], 'time zone', 'Europe/Paris') ?? options.timeZone);
    return prepareFormat(readLanguage(args[2], options), format)(date.clockIn(zone));
  }

  showsTime(format: unknown): boolean {
    try {
      const { tokens } = readFormat(readText(format, 'format', '') ?? this.defaultFormat);
      return tokens.some((token) => isField(token) && TIME_PATTERN.test(token.pattern));
    } catch {
      // `check` and the render report a format that is refused.
      return false;
    }
  }

  doubt(_: CallOptions, format: unknown): string | undefined {
    return typeof format === 'string' ? readFormat(format).warning : undefined;
  }
}
