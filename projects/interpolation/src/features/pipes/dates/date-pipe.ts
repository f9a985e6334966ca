import { DATE_PIPE_DEFAULT_OPTIONS } from '@angular/common';
import { inject } from '@angular/core';
import { ValueSettings } from '../../../values/value-settings';
import { findTimeZone } from '../../kinds/dates/time-zone';
import { readLanguage } from '../languages/language';
import { LibraryPipe } from '../library-pipe';
import { readDate, readText } from '../pipe-input';
import { prepareFormat } from './prepare-format';
import { readFormat } from './read-format';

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

  transform(settings: ValueSettings, value: unknown, ...args: unknown[]): string | undefined {
    const date = readDate(value);
    if (!date) return undefined;
    const format = readText(args[0], 'format', 'd MMMM y') ?? this.defaultFormat;
    const zone = findTimeZone(readText(args[1], 'time zone', 'Europe/Paris') ?? settings.timeZone);
    return prepareFormat(readLanguage(args[2], settings), format)(date.clockIn(zone));
  }

  doubt(_: ValueSettings, format: unknown): string | undefined {
    return typeof format === 'string' ? readFormat(format).warning : undefined;
  }
}
